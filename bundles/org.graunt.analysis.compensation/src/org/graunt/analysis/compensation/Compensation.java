package org.graunt.analysis.compensation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.GompertzTerms;
import org.graunt.core.law.Mixture;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Column;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The compensation law: where the Gompertz trajectories of different years meet. */
public final class Compensation implements Analysis {
  private static final Option<Regression> REGRESSION =
      Option.of(
              "regression",
              "Regression",
              OptionType.choice(Regression.class),
              "The errors that the line allows for: in both coordinates and correlated (york), in"
                  + " both but independent (reed), or in the level alone (ordinary).")
          .withDefault("york");

  private static final Column SUBPOPULATION =
      Column.text("subpopulation", "Its number, or the name of the law's Gompertz term").asKey();

  private static final List<Column> LINE =
      List.of(
          SUBPOPULATION,
          Column.text("regression", "york, reed or ordinary").asKey(),
          Column.number("target_lifespan", "X, the age at which the trajectories meet, in years"),
          Column.number("target_lifespan_se", "Its standard error"),
          Column.number("target_mortality", "M, the death rate there, per year"),
          Column.number("target_mortality_se", "Its standard error, from that of ln M"),
          Column.number("scatter", "Standard deviation of the years' log rates at the target age"),
          Column.number("n", "Years used"),
          Column.number("omitted", "Years in which the level or the slope has no standard error"));

  private static final TableLayout TARGETS =
      new TableLayout("targets", "The target of each subpopulation", LINE);
  private static final TableLayout REGRESSIONS =
      new TableLayout("regressions", "The targets under each regression", LINE);

  private static final TableLayout POINTS =
      TableLayout.of(
          "points",
          "The points that the lines go through",
          SUBPOPULATION,
          Column.number("beta", "Rate of aging, per year"),
          Column.number("beta_se", "Its standard error"),
          Column.number("log_m0", "Log of the level at age 0"),
          Column.number("log_m0_se", "Its standard error"),
          Column.number("correlation", "Of the two errors"));

  @Override
  public About about() {
    return About.of(
            "Compensation law",
            "The Strehler-Mildvan line, and the age and rate at which the trajectories of different"
                + " years meet.")
        .withEquation("ln m0 = ln M - beta X")
        .withNote(
            "A fit's errors in ln m0 and beta are strongly correlated, and by themselves would draw"
                + " a line whose target is the mean age fitted. Only york allows for that. The"
                + " table regressions has all three lines.")
        .withNote(
            "Real years scatter about the line more than their errors allow, so york adds the"
                + " variance that makes up the difference. Standard errors take the years as"
                + " independent. A year in which the level or the slope is fixed, on a bound or"
                + " undetermined is left out.")
        .withCitation(
            "Avraam, D., Arnold, S., Jones, D. and Vasiev, B. Time-evolution of age-dependent"
                + " mortality patterns in mathematical model of heterogeneous human population.")
        .withCitation(
            "York, D., Evensen, N. M., Martinez, M. L. and De Basabe Delgado, J. (2004). Unified"
                + " equations for the slope, intercept, and standard errors of the best straight"
                + " line. American Journal of Physics 72, 367-375.");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(REGRESSION);
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(TARGETS, REGRESSIONS, POINTS);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    if (model
        .filter(one -> one.offers(FittedLaws.class) && one.offers(GompertzTerms.class))
        .isEmpty()) {
      return Optional.of(
          "It needs a model whose hazard has a Gompertz term, or is a mixture of them.");
    }
    return data.surfaces().values().stream()
            .anyMatch(series -> series.size() >= TargetLine.FEWEST_POINTS)
        ? Optional.empty()
        : Optional.of("It needs data for three or more years or cohorts.");
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    List<FittedLaw> laws = fit.flatMap(one -> one.as(FittedLaws.class)).orElseThrow().laws();
    Regression chosen = options.get(REGRESSION);
    TableBuilder targets = Table.builder(TARGETS);
    TableBuilder regressions = Table.builder(REGRESSIONS);
    TableBuilder points = Table.builder(POINTS);
    List<Chart> charts = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Remarks unlike = new Remarks();
    ScheduleKey.byStratum(laws, FittedLaw::key)
        .forEach(
            (stratum, years) -> {
              List<FittedLaw> alike = withUsualParts(FittedLaws.alike(years));
              years.stream()
                  .filter(law -> !alike.contains(law))
                  .forEach(
                      law ->
                          unlike.add(
                              law.key(),
                              "the subpopulations differ from those of most years in their number,"
                                  + " the order in which they die, or which is the largest, so"
                                  + " these years are left out; the model's options can fix their"
                                  + " number and bound them"));
              CompensationCharts drawn = new CompensationCharts();
              for (TermSeries series : TermSeries.of(alike)) {
                Optional<TargetLine> line = series.line(chosen);
                addLine(targets, series, chosen, line);
                Stream.of(Regression.values())
                    .forEach(
                        regression ->
                            addLine(regressions, series, regression, series.line(regression)));
                addPoints(points, series);
                line.ifPresent(one -> drawn.add(series, one));
                doubt(line)
                    .ifPresent(
                        clause ->
                            warnings.add(stratum + ", " + series.label() + ": " + clause + "."));
              }
              charts.addAll(drawn.charts(stratum));
            });
    return Result.of(List.of(targets.build(), regressions.build(), points.build()))
        .withCharts(charts)
        .withWarnings(unlike.sentences())
        .withWarnings(warnings);
  }

  /** A line through subpopulations that share only their number would mean nothing. */
  private static List<FittedLaw> withUsualParts(List<FittedLaw> laws) {
    return laws.stream()
        .collect(
            Collectors.groupingBy(
                law ->
                    law.law() instanceof Mixture mixture
                        ? mixture.arrangement(law.theta())
                        : List.<Integer>of(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .max(Comparator.comparingInt(List::size))
        .orElseThrow();
  }

  private static Optional<String> doubt(Optional<TargetLine> found) {
    if (found.isEmpty()) {
      return Optional.of(
          "fewer than three years have standard errors for both its level and its slope, or the"
              + " slope never changes, so there is no line");
    }
    TargetLine line = found.get();
    if (line.isExact()) {
      return Optional.of(
          "the model itself puts the years on a line, so they test nothing and give no standard"
              + " errors");
    }
    if (Double.isNaN(line.lifespanError())) {
      return Optional.of(
          "the rates of aging differ no more than their errors, so the target is undetermined");
    }
    return CompensationCharts.isAnAge(line.lifespan())
        ? Optional.empty()
        : Optional.of(
            "the trajectories meet at no human age, so the target is only a description of the"
                + " line");
  }

  private static void addLine(
      TableBuilder table, TermSeries series, Regression regression, Optional<TargetLine> line) {
    table.row(series.stratum()).add(series.name()).add(regression.id());
    Stream.<Function<TargetLine, Double>>of(
            TargetLine::lifespan,
            TargetLine::lifespanError,
            TargetLine::mortality,
            one -> one.mortality() * one.logMortalityError(),
            TargetLine::scatter)
        .forEach(column -> table.add(line.map(column).filter(Double::isFinite).orElse(Double.NaN)));
    table.add(series.points().size()).add(series.omitted());
  }

  private static void addPoints(TableBuilder table, TermSeries series) {
    for (Trajectory point : series.points()) {
      double slopeError = Math.sqrt(point.slopeVariance());
      double levelError = Math.sqrt(point.levelVariance());
      table
          .row(point.key())
          .add(series.name())
          .add(point.slope())
          .add(slopeError)
          .add(point.logLevel())
          .add(levelError)
          .add(point.covariance() / slopeError / levelError);
    }
  }
}
