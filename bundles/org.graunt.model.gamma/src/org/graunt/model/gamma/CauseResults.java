package org.graunt.model.gamma;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.aging.AgingRate;
import org.graunt.aging.ByCause;
import org.graunt.aging.GroupRate;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.fit.Score;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The tables and charts of the multiple-decrement model. */
final class CauseResults {
  private static final int YEARS_SHOWN = 3;

  private static final TableLayout PARAMETERS =
      new TableLayout(
          "parameters",
          "Parameters and fit of each cause, which is named in the column cause",
          Stream.of(
                  GammaHazard.PARAMETERS.stream()
                      .map(one -> Column.number(one.name(), one.description())),
                  GammaHazard.PARAMETERS.stream()
                      .map(
                          one ->
                              Column.number(one.name() + "_se", "Standard error of " + one.name())),
                  Stream.of(
                      Column.number("n", "Age groups used"),
                      Column.number(
                          "loss", "The objective's minimum: its deviance or its sum of squares"),
                      Column.number("aic", "Akaike's information criterion under the objective"),
                      Column.number(
                          "bic", "The Bayesian information criterion under the objective"),
                      Column.text("status", "converged, boundary, unidentified or failed"),
                      Column.text("objective", "What was optimised"),
                      Column.number(
                          "dispersion",
                          "The loss over its degrees of freedom; near 1 if a likelihood fits"),
                      Column.number(
                          "pearson_dispersion",
                          "Pearson's chi-square over its degrees of freedom; empty under least"
                              + " squares")))
              .flatMap(columns -> columns)
              .toList());
  private static final TableLayout FITTED =
      TableLayout.of(
          "fitted",
          "Observed and fitted rates of each cause by age",
          Column.AGE,
          Column.WIDTH,
          Column.number("deaths", "Observed deaths from the cause"),
          Column.number("rate", "Observed death rate from the cause"),
          Column.number("fitted", "The model's rate"));
  private static final TableLayout AGING =
      TableLayout.of(
          "lar",
          "Observed and fitted aging rate of each cause",
          AgingRate.AGE,
          AgingRate.VALUE,
          AgingRate.ERROR,
          Column.number("lar_fitted", "From the model's rates for the same two groups"),
          Column.number("lar_law", "The model's own d ln mu / dx at this exact age"));

  private CauseResults() {}

  static List<TableLayout> layouts() {
    return List.of(PARAMETERS, FITTED, AGING, FrailtyByAge.LAYOUT);
  }

  static Result of(List<CauseFit> fits) {
    TableBuilder parameters = Table.builder(PARAMETERS);
    TableBuilder rates = Table.builder(FITTED);
    TableBuilder aging = Table.builder(AGING);
    for (CauseFit fit : fits) {
      addParameters(parameters.row(fit.key()), fit);
      if (fit.law().isPresent()) {
        addRates(rates, fit);
        addAgingRates(aging, fit);
      }
    }
    List<CauseFit> succeeded = fits.stream().filter(fit -> fit.law().isPresent()).toList();
    Table frailty =
        FrailtyByAge.table(succeeded.stream().flatMap(fit -> fit.law().stream()).toList());
    return Result.of(List.of(parameters.build(), rates.build(), aging.build(), frailty))
        .withCharts(charts(succeeded));
  }

  private static void addParameters(TableBuilder row, CauseFit fit) {
    int count = GammaHazard.PARAMETERS.size();
    IntStream.range(0, count)
        .forEach(j -> row.add(fit.law().map(law -> law.theta()[j]).orElse(Double.NaN)));
    IntStream.range(0, count)
        .forEach(j -> row.add(fit.law().map(law -> law.standardError(j)).orElse(Double.NaN)));
    Stream.<Function<Score, Double>>of(
            score -> (double) score.cells().size(), Score::loss, Score::aic, Score::bic)
        .forEach(statistic -> row.add(fit.score().map(statistic).orElse(Double.NaN)));
    row.add(fit.law().map(FittedLaw::status).orElse(FitStatus.FAILED).id())
        .add(fit.law().isPresent() ? fit.summary().text(fit.row(), "objective") : "")
        .add(fit.summary().number(fit.row(), "dispersion"))
        .add(fit.summary().number(fit.row(), "pearson_dispersion"));
  }

  private static void addRates(TableBuilder table, CauseFit fit) {
    List<GroupRate> observed = fit.observed();
    List<GroupRate> fitted = fit.fitted();
    for (int i = 0; i < observed.size(); i++) {
      GroupRate group = observed.get(i);
      table
          .row(fit.key())
          .add(group.age().start())
          .add(group.age().width())
          .add(group.deaths())
          .add(group.rate())
          .add(fitted.get(i).rate());
    }
  }

  private static void addAgingRates(TableBuilder table, CauseFit fit) {
    List<AgingRate> observed = AgingRate.along(fit.observed());
    List<AgingRate> fitted = AgingRate.along(fit.fitted());
    for (int i = 0; i < observed.size(); i++) {
      AgingRate rate = observed.get(i);
      table
          .row(fit.key())
          .add(rate.age())
          .add(rate.value())
          .add(rate.standardError())
          .add(fitted.get(i).value())
          .add(fit.agingRate(rate.age()));
    }
  }

  private static List<Chart> charts(List<CauseFit> fits) {
    List<Chart> charts = new ArrayList<>();
    ScheduleKey.byStratum(fits, fit -> ByCause.people(fit.key()))
        .forEach(
            (people, all) -> {
              charts.add(
                  Chart.of(
                      "lar-by-cause",
                      "Aging rate by cause",
                      people,
                      "Points are observed, with bars of two standard errors, and lines are the"
                          + " model's. It falls earlier for a cause with a larger variance of"
                          + " frailty.",
                      panels(all, AgingRate.AXIS, CauseResults::agingLayers)));
              charts.add(
                  Chart.of(
                      "rates-by-cause",
                      "Death rates by cause",
                      people,
                      "Points are observed, and lines are the model's.",
                      panels(all, Axis.DEATH_RATE, CauseResults::rateLayers)));
            });
    return charts;
  }

  private static List<Panel> panels(
      List<CauseFit> fits, Axis upward, Function<CauseFit, Stream<Layer>> layersOf) {
    return ScheduleKey.byStratum(fits, CauseFit::key).values().stream()
        .map(
            series ->
                new Panel(
                    ByCause.causeOf(series.get(0).key()),
                    Axis.AGE,
                    upward,
                    Chart.spread(series, YEARS_SHOWN).stream().flatMap(layersOf).toList()))
        .toList();
  }

  private static Stream<Layer> agingLayers(CauseFit fit) {
    String label = fit.key().label();
    List<AgingRate> observed = AgingRate.along(fit.observed());
    return Stream.of(
        Layer.Line.of(
            label,
            Values.of(observed, AgingRate::age),
            Values.of(observed, rate -> fit.agingRate(rate.age()))),
        AgingRate.pointsWithErrors(label, observed));
  }

  private static Stream<Layer> rateLayers(CauseFit fit) {
    String label = fit.key().label();
    Values ages = Values.of(fit.schedule().ages(), AgeGroup::position);
    return Stream.of(
        Layer.Line.of(label, ages, Values.of(fit.fitted(), GroupRate::rate)),
        Layer.Points.of(label, ages, Values.of(fit.observed(), GroupRate::rate)));
  }
}
