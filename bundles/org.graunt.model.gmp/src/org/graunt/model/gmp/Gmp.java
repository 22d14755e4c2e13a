package org.graunt.model.gmp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.aging.HoriuchiWilmoth;
import org.graunt.core.ComputationException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.fit.Estimate;
import org.graunt.core.fit.Estimates;
import org.graunt.core.fit.FrailtySurfaces;
import org.graunt.core.fit.Score;
import org.graunt.core.fit.Scores;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** Horiuchi and Wilmoth's gamma-Makeham model with period effects. */
public final class Gmp implements Model {
  private record GmpFit(List<SurfaceFit> fits, Result result)
      implements Fit, Estimates, Scores, FrailtySurfaces {
    @Override
    public List<Estimate> estimates() {
      return fits.stream()
          .flatMap(
              fit ->
                  Stream.concat(fit.background().stream(), fit.senescent().stream())
                      .sorted(Comparator.comparingInt(level -> level.key().year())))
          .toList();
    }

    @Override
    public List<Score> scores() {
      return fits.stream().map(SurfaceFit::score).toList();
    }

    @Override
    public List<Surface> surfaces() {
      return fits.stream().map(SurfaceFit::surface).toList();
    }
  }

  /** One stratum's fit, or the reason for its failure, in clauses. */
  private record Attempt(
      Stratum stratum, Optional<SurfaceFit> fit, List<String> warnings, List<String> failures) {
    Stream<String> sentences(List<String> clauses) {
      return clauses.stream().map(clause -> stratum + ": " + clause + ".");
    }
  }

  @Override
  public About about() {
    return About.of(
            "Gamma-Makeham with period effects",
            "Old-age mortality as background and senescent parts that change with the period, in"
                + " cohorts that lose their frail.")
        .withEquation(
            "m(x, t) = A(t) + z(x, t) B(t) exp(theta x), with 1 / z(x, t) = 1 + (integral from 0 to"
                + " x of B(t - x + y) exp(theta y) dy) / alpha")
        .withNote(
            "x counts from the middle of the first age group, where the mean frailty z is 1 in"
                + " every cohort. The integral follows the diagonal of age groups and periods,"
                + " which have one width, by the trapezoid rule (equation C1). The fit minimises"
                + " the squared log residuals weighted by deaths, with A at least 0.")
        .withNote(
            "Single ages and years are pooled by five, and if no ages are selected it takes 50-99,"
                + " as the paper does. Open and incomplete groups at the end are left out.")
        .withNote(
            "The oldest cohorts lived through periods before the first. With earlier-periods trend,"
                + " B in those follows the mean death rate at ages 60-79, and A that at 30-49."
                + " Select the earlier years too and set fit-from; without them, the trend of the"
                + " first 50 years is carried back. With estimated, A stays constant.")
        .withNote(
            "Each frailty has its own gamma distribution, independent of the others. Standard"
                + " errors are scaled by the residual variance, and take the residuals as"
                + " independent, which cohort effects make them not.")
        .withCitation(HoriuchiWilmoth.CITATION);
  }

  @Override
  public List<Option<?>> options() {
    return GmpOptions.declared();
  }

  @Override
  public List<TableLayout> tables() {
    return Stream.concat(Stream.of(SummaryTable.LAYOUT), DetailTables.layouts().stream()).toList();
  }

  @Override
  public Optional<String> obstacle(Dataset data) {
    if (data.obstacleToRates().isPresent()) {
      return data.obstacleToRates();
    }
    if (data.schedules().get(0).key().stratum().timeline() == Timeline.COHORT) {
      return Optional.of(
          "It follows the cohorts through period data itself; select years, not cohorts.");
    }
    return data.schedules().stream().allMatch(Schedule::hasCounts)
        ? Optional.empty()
        : Optional.of(
            "It weights by deaths, so it needs deaths and exposures, not rates alone; add the files"
                + " that hold them.");
  }

  @Override
  public boolean offers(Class<?> capability) {
    return capability.isAssignableFrom(GmpFit.class);
  }

  @Override
  public Fit fit(Dataset data, Options options, Context context) {
    GmpOptions chosen = GmpOptions.of(options);
    List<Attempt> attempts =
        context.map(
            "Fitting GMP",
            List.copyOf(data.surfaces().values()),
            series -> attempt(series, data, chosen, context));
    TableBuilder summary = Table.builder(SummaryTable.LAYOUT);
    attempts.forEach(
        attempt -> SummaryTable.add(summary.row(attempt.stratum()), attempt.fit(), chosen));
    List<SurfaceFit> fits = attempts.stream().flatMap(attempt -> attempt.fit().stream()).toList();
    return new GmpFit(
        fits,
        Result.of(List.of(summary.build()))
            .withTables(DetailTables.of(fits))
            .withCharts(fits.stream().flatMap(fit -> GmpCharts.of(fit).stream()).toList())
            .withWarnings(attempts.stream().flatMap(one -> one.sentences(one.warnings())).toList())
            .withFailures(
                attempts.stream().flatMap(one -> one.sentences(one.failures())).toList()));
  }

  private static Attempt attempt(
      List<Schedule> series, Dataset data, GmpOptions options, Context context) {
    Stratum stratum = series.get(0).key().stratum();
    List<String> warnings = new ArrayList<>();
    try {
      Grid grid = new Gridding(series, data, options, warnings).grid();
      Layout layout = new Layout(grid, options, new EarlierTrend(data, grid, warnings));
      SurfaceFit fit =
          SurfaceFit.of(grid, layout, new Search(grid, layout, options.frailty()).run(context));
      warnings.addAll(fit.doubts());
      return new Attempt(stratum, Optional.of(fit), warnings, List.of());
    } catch (ComputationException e) {
      return new Attempt(stratum, Optional.empty(), warnings, List.of(e.getMessage()));
    }
  }
}
