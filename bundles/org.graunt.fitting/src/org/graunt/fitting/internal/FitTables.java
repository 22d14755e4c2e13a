package org.graunt.fitting.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.fit.Score;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The tables of a law's fit: its parameters and statistics, and its fitted values. */
public final class FitTables {
  private static final List<Column> STATISTICS =
      List.of(
          Column.number("n", "Age groups used"),
          Column.number("deviance", "Poisson deviance over every age group with exposure"),
          Column.number("rss", "Sum of squared residuals of the log rates, unweighted"),
          Column.number("aic", "Akaike's information criterion under the objective"),
          Column.number("bic", "The Bayesian information criterion under the objective"),
          Column.text("status", "converged, boundary, unidentified or failed"),
          Column.text("objective", "What was optimised"),
          Column.number("loss", "The objective's minimum: its deviance or its sum of squares"),
          Column.number("log_likelihood", "With its constants; empty under least squares"),
          Column.number(
              "dispersion", "The loss over its degrees of freedom; near 1 if a likelihood fits"),
          Column.number(
              "omitted",
              "Age groups left out: missing, no exposure, or no deaths under a log objective"));

  private static final Column PEARSON =
      Column.number(
          "pearson_dispersion",
          "Pearson's chi-square over its degrees of freedom; empty under least squares");

  public static final TableLayout CANDIDATES =
      TableLayout.of(
          "candidates",
          "The laws among which BIC chose",
          Column.number("parts", "The number of the law's parts, such as subpopulations").asKey(),
          Column.number("parameters", "Free parameters"),
          statistic("loss"),
          statistic("aic"),
          statistic("bic"),
          statistic("status"));

  private static final TableLayout SURFACES =
      new TableLayout(
          "summary",
          "The fit of each whole surface",
          Stream.of(
                  Stream.of(
                      Column.number("parameters", "Free parameters: two for each of the law's")),
                  Stream.of(
                          "n",
                          "deviance",
                          "rss",
                          "aic",
                          "bic",
                          "status",
                          "objective",
                          "loss",
                          "log_likelihood",
                          "dispersion")
                      .map(FitTables::statistic),
                  Stream.of(PEARSON))
              .flatMap(columns -> columns)
              .toList());

  private final Law law;

  public FitTables(Law law) {
    this.law = law;
  }

  public List<TableLayout> layouts() {
    return List.of(parameterLayout(), fittedLayout());
  }

  public List<TableLayout> trendLayouts() {
    return List.of(SURFACES, estimateLayout(), fittedLayout());
  }

  public List<Table> of(List<ScheduleFit> fits) {
    TableBuilder parameters = Table.builder(parameterLayout());
    boolean withPearson = hasRoomForPearson();
    for (ScheduleFit fit : fits) {
      addEstimates(parameters.row(fit.schedule().key()), fit);
      Optional<Score> score = fit.score();
      int n = fit.criterion().objective().used(fit.cells()).size();
      addStatistics(parameters.add(n), List.of(fit), score, fit.criterion().id());
      parameters.add(fit.schedule().size() - n);
      if (withPearson) {
        parameters.add(pearsonDispersion(List.of(fit), score));
      }
    }
    return List.of(parameters.build(), fitted(fits));
  }

  /** The years are those of the surfaces that did not fail. */
  List<Table> ofTrends(List<TrendFit> surfaces, List<ScheduleFit> years) {
    TableBuilder summary = Table.builder(SURFACES);
    for (TrendFit surface : surfaces) {
      Optional<Score> score = surface.score();
      summary
          .row(surface.stratum())
          .add(surface.estimated())
          .add(number(score, one -> one.cells().size()));
      addStatistics(
          summary,
          surface.years(),
          score,
          score.map(one -> surface.years().get(0).criterion().id()).orElse(""));
      summary.add(pearsonDispersion(surface.years(), score));
    }
    TableBuilder estimates = Table.builder(estimateLayout());
    years.forEach(year -> addEstimates(estimates.row(year.schedule().key()), year));
    return List.of(summary.build(), estimates.build(), fitted(years));
  }

  public static Table candidates(List<List<ScheduleFit>> ladders) {
    TableBuilder table = Table.builder(CANDIDATES);
    for (List<ScheduleFit> ladder : ladders) {
      for (int i = 0; i < ladder.size(); i++) {
        Optional<Score> score = ladder.get(i).score();
        table
            .row(ladder.get(i).schedule().key())
            .add(i + 1)
            .add(ladder.get(i).estimated())
            .add(number(score, Score::loss))
            .add(number(score, Score::aic))
            .add(number(score, Score::bic))
            .add(status(score));
      }
    }
    return table.build();
  }

  public Table of(FittedLaw given) {
    TableBuilder table =
        Table.builder(
                new TableLayout("parameters", "Given parameters", parameterColumns().toList()))
            .row(given.key());
    Arrays.stream(given.theta()).forEach(table::add);
    return table.build();
  }

  private Stream<Column> parameterColumns() {
    return law.parameters().stream()
        .map(parameter -> Column.number(parameter.name(), parameter.description()));
  }

  private TableLayout estimateLayout() {
    Stream<Column> errors =
        law.parameters().stream()
            .map(
                parameter ->
                    Column.number(
                        parameter.name() + "_se", "Standard error of " + parameter.name()));
    return new TableLayout(
        "parameters",
        "Parameters of each schedule",
        Stream.concat(parameterColumns(), errors).toList());
  }

  private TableLayout parameterLayout() {
    return new TableLayout(
        "parameters",
        "Parameters and fit of each schedule",
        Stream.of(
                estimateLayout().columns(),
                STATISTICS,
                hasRoomForPearson() ? List.of(PEARSON) : List.<Column>of())
            .flatMap(List::stream)
            .toList());
  }

  /** A law may have a parameter of that name, which then keeps its column. */
  private boolean hasRoomForPearson() {
    return law.parameters().stream().map(Parameter::name).noneMatch(PEARSON.name()::equals);
  }

  private TableLayout fittedLayout() {
    Stream<Column> common =
        Stream.of(
            Column.AGE,
            Column.WIDTH,
            Column.number("deaths", "Observed deaths"),
            Column.number("exposure", "Person-years"),
            Column.number("rate", "Observed central death rate"),
            Column.number("fitted", "The law's rate"),
            Column.number(
                "residual",
                "Signed root of the age's loss: a deviance or log residual; empty if left out"));
    Stream<Column> parts =
        law.components().stream()
            .map(
                name ->
                    Column.number(
                        name + "_hazard", "This part of the hazard, for single years of age"));
    return new TableLayout(
        "fitted", "Observed and fitted rates by age", Stream.concat(common, parts).toList());
  }

  /** A simpler law that was chosen in place of this one lacks some of the parameters. */
  private void addEstimates(TableBuilder row, ScheduleFit fit) {
    List<String> own =
        fit.law().stream()
            .flatMap(one -> one.law().parameters().stream())
            .map(Parameter::name)
            .toList();
    int[] places =
        law.parameters().stream().mapToInt(parameter -> own.indexOf(parameter.name())).toArray();
    IntStream.of(places)
        .forEach(j -> row.add(j < 0 ? Double.NaN : fit.law().orElseThrow().theta()[j]));
    IntStream.of(places)
        .forEach(j -> row.add(j < 0 ? Double.NaN : fit.law().orElseThrow().standardError(j)));
  }

  private static void addStatistics(
      TableBuilder row, List<ScheduleFit> fits, Optional<Score> score, String objective) {
    boolean counts = fits.stream().allMatch(fit -> fit.schedule().hasCounts());
    row.add(counts ? number(score, one -> total(Objective.POISSON, fits)) : Double.NaN)
        .add(number(score, one -> total(Objective.LOG_LS, fits)))
        .add(number(score, Score::aic))
        .add(number(score, Score::bic))
        .add(status(score))
        .add(objective)
        .add(number(score, Score::loss))
        .add(number(score, Score::logLikelihood))
        .add(number(score, one -> one.loss() / (one.cells().size() - one.parameters())));
  }

  private static double total(Objective objective, List<ScheduleFit> fits) {
    return fits.stream().mapToDouble(fit -> fit.loss(objective)).sum();
  }

  private static double pearsonDispersion(List<ScheduleFit> fits, Optional<Score> score) {
    return number(
        score.filter(one -> fits.get(0).criterion().objective().isLikelihood()),
        one ->
            fits.stream()
                .map(ScheduleFit::pearson)
                .reduce(Pearson::plus)
                .orElseThrow()
                .dispersion(one.cells().size() - one.parameters()));
  }

  private static double number(Optional<Score> score, ToDoubleFunction<Score> valueOf) {
    return score.map(valueOf::applyAsDouble).orElse(Double.NaN);
  }

  private static String status(Optional<Score> score) {
    return score.map(Score::status).orElse(FitStatus.FAILED).id();
  }

  private static Column statistic(String name) {
    return STATISTICS.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Table fitted(List<ScheduleFit> fits) {
    TableBuilder table = Table.builder(fittedLayout());
    fits.forEach(fit -> fit.law().ifPresent(fitted -> addFitted(table, fit, fitted)));
    return table.build();
  }

  private void addFitted(TableBuilder table, ScheduleFit fit, FittedLaw fitted) {
    double[] theta = fitted.theta();
    for (int i = 0; i < fit.cells().size(); i++) {
      Cell cell = fit.cells().get(i);
      table
          .row(fitted.key())
          .add(cell.age().start())
          .add(cell.age().width())
          .add(cell.deaths())
          .add(cell.exposure())
          .add(cell.rate())
          .add(fit.rate(i))
          .add(fit.residual(i));
      for (double hazard : law.componentHazards(fitted.agePoint().of(cell.age().start()), theta)) {
        table.add(cell.age().isSingleYear() ? hazard : Double.NaN);
      }
    }
  }
}
