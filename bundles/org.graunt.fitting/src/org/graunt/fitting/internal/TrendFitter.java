package org.graunt.fitting.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.plugin.Context;
import org.graunt.fitting.NestedLaw;

/** Fits a law to all of one stratum's schedules at once, with parameters that follow trends. */
public final class TrendFitter {
  private static final int FEWEST_YEARS = 3;

  /** These many years are fitted by themselves, to start from. */
  private static final int ANCHORS = 5;

  /** Starts compete on these many years, and only the leaders meet them all. */
  private static final int TRIAL_YEARS = 9;

  private final NestedLaw law;
  private final FitSettings settings;
  private final Context context;
  private final Stratum stratum;
  private final List<ScheduleLoss> years;
  private final Coordinates coordinates;

  /** The schedules are in order of time. */
  public TrendFitter(NestedLaw law, List<Schedule> series, FitSettings settings, Context context) {
    this.law = law;
    this.settings = settings;
    this.context = context;
    stratum = series.get(0).key().stratum();
    coordinates = new Coordinates(settings.parameters());
    years =
        series.stream()
            .map(schedule -> new ScheduleLoss(law, schedule, settings))
            .filter(year -> year.cells().stream().anyMatch(cell -> cell.rate() > 0))
            .toList();
  }

  public TrendFit fit() {
    int spare = years.stream().mapToInt(year -> year.cells().size()).sum() - 2 * coordinates.size();
    if (years.size() < FEWEST_YEARS || spare <= 0) {
      return failure(
          "a trend needs three or more years with deaths, and more cells than parameters");
    }
    TrendLoss surface = new TrendLoss(years);
    Optional<Descent> best =
        Descent.bestOf(
                leaders().stream()
                    .map(
                        leader ->
                            new Minimiser(surface, ordered(surface, leader.site().point()), context)
                                .run()))
            .map(
                descent ->
                    new Minimiser(surface, ordered(surface, descent.site().point()), context)
                        .run());
    Optional<String> failure = Verdict.failure(surface, best);
    if (failure.isPresent()) {
      return failure(failure.get());
    }
    LossSurface.Site site = best.orElseThrow().site();
    Verdict verdict = Verdict.on(surface, site, settings.criterion(), spare);
    return outcome(
        year -> Optional.of(surface.fitted(year, site.point(), verdict)),
        verdict.remarks(axis -> coordinates.parameter(axis % coordinates.size()).name()));
  }

  /** From each anchor's own optimum held constant, from each pair of them, and from restarts. */
  private List<Descent> leaders() {
    List<double[]> anchors =
        Chart.spread(years, ANCHORS).stream()
            .map(year -> ScheduleFitter.ladder(law, year.schedule(), settings, context))
            .flatMap(ladder -> ladder.get(ladder.size() - 1).law().stream())
            .map(fitted -> coordinates.pointOf(fitted.theta()))
            .toList();
    TrendLoss trial = new TrendLoss(Chart.spread(years, TRIAL_YEARS));
    List<double[]> starts =
        anchors.stream()
            .flatMap(first -> anchors.stream().map(last -> TrendLoss.between(first, last)))
            .toList();
    List<Descent> leaders = Race.run(trial, starts, context);
    if (leaders.isEmpty()) {
      return leaders;
    }
    Stream<double[]> restarts =
        law
            .restarts(
                years.get(years.size() / 2).schedule(),
                coordinates.thetaOf(trial.after(0.5, leaders.get(0).site().point())))
            .stream()
            .map(coordinates::pointOf)
            .map(point -> TrendLoss.between(point, point));
    return Race.run(
        trial,
        Stream.concat(leaders.stream().map(leader -> leader.site().point()), restarts).toList(),
        context);
  }

  /**
   * With the parts in their canonical order halfway through, unless the user's bounds name them.
   */
  private double[] ordered(TrendLoss surface, double[] point) {
    double[] example = coordinates.thetaOf(surface.after(0.5, point));
    DoubleFunction<double[]> end =
        share ->
            coordinates.pointOf(
                law.orderedLike(coordinates.thetaOf(surface.after(share, point)), example));
    double[] ordered = TrendLoss.between(end.apply(0), end.apply(1));
    return surface.at(ordered).loss() <= surface.at(point).loss() * (1 + 1e-6) ? ordered : point;
  }

  private TrendFit failure(String clause) {
    return outcome(year -> Optional.empty(), List.of(clause));
  }

  private TrendFit outcome(
      Function<ScheduleLoss, Optional<FittedLaw>> lawOf, List<String> remarks) {
    return new TrendFit(
        stratum,
        years.stream()
            .map(
                year ->
                    new ScheduleFit(
                        year.schedule(),
                        settings.criterion(),
                        lawOf.apply(year),
                        0,
                        settings.objective().omissions(year.schedule())))
            .toList(),
        2 * coordinates.size(),
        remarks);
  }
}
