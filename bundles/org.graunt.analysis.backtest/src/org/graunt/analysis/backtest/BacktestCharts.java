package org.graunt.analysis.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.surface.projection.Simulation;

/** Errors and coverage by horizon, and the forecasts themselves. */
final class BacktestCharts {
  private static final Axis HORIZON = Axis.linear("Horizon (years)");
  private static final int ORIGINS_SHOWN = 3;

  private BacktestCharts() {}

  static List<Chart> of(Contest contest, Simulation simulation) {
    List<Panel> errors = new ArrayList<>();
    List<Panel> coverage = new ArrayList<>();
    List<Panel> forecasts = new ArrayList<>();
    contest
        .results()
        .forEach(
            (measure, models) -> {
              boolean rates = measure.equals(Check.LOG_RATE);
              String title = rates ? "Log rates" : measure;
              errors.add(
                  new Panel(
                      title,
                      HORIZON,
                      Axis.linear(rates ? "RMSE" : "RMSE (years)"),
                      byHorizon(models, Accuracy::rmse)));
              List<Layer> covered = byHorizon(models, accuracy -> 100 * accuracy.coverage());
              covered.add(nominal(models.values().iterator().next(), simulation));
              coverage.add(new Panel(title, HORIZON, Axis.linear("Covered (%)"), covered));
              if (!rates) {
                forecasts.add(
                    new Panel(
                        title,
                        Axis.of(Timeline.PERIOD),
                        Axis.linear(measure + " (years)"),
                        medians(models)));
              }
            });
    List<Chart> charts = new ArrayList<>();
    Stratum stratum = contest.stratum();
    if (!errors.isEmpty()) {
      charts.add(
          Chart.of(
              "errors",
              "Forecast errors",
              stratum,
              "The root mean squared error of the median, over all origins.",
              errors));
      charts.add(
          Chart.of(
              "coverage",
              "Interval coverage",
              stratum,
              "The share of the observed figures inside each model's interval. Below the dashed"
                  + " line, the intervals are too narrow.",
              coverage));
    }
    if (!forecasts.isEmpty()) {
      charts.add(
          Chart.of(
              "forecasts",
              "Past forecasts",
              stratum,
              "Each model's median from the first, the middle and the last origin, and what was"
                  + " then observed.",
              forecasts));
    }
    return charts;
  }

  private static List<Layer> byHorizon(
      Map<String, Accuracy> models, ToDoubleFunction<Accuracy> figure) {
    List<Layer> layers = new ArrayList<>();
    models.forEach(
        (model, all) -> {
          SortedMap<Integer, Accuracy> horizons = all.by(Check.Target::horizon);
          layers.add(
              curve(
                  model,
                  Values.of(List.copyOf(horizons.keySet()), years -> years),
                  Values.of(List.copyOf(horizons.values()), figure)));
        });
    return layers;
  }

  private static Layer nominal(Accuracy any, Simulation simulation) {
    double percent = 100 * simulation.interval();
    return new Layer.Line(
        "Nominal " + simulation.intervalLabel(),
        Values.of(0, any.by(Check.Target::horizon).lastKey()),
        Values.of(percent, percent),
        true);
  }

  private static List<Layer> medians(Map<String, Accuracy> models) {
    List<Layer> layers = new ArrayList<>();
    models.forEach(
        (model, all) -> {
          for (Accuracy origin :
              Chart.spread(List.copyOf(all.by(Check.Target::origin).values()), ORIGINS_SHOWN)) {
            layers.add(
                curve(model, years(origin.checks()), Values.of(origin.checks(), Check::median)));
          }
        });
    List<Check> eachYear =
        models.values().iterator().next().by(target -> target.period().year()).values().stream()
            .map(year -> year.checks().get(0))
            .toList();
    layers.add(Layer.Points.of("Observed", years(eachYear), Values.of(eachYear, Check::observed)));
    return layers;
  }

  private static Values years(List<Check> checks) {
    return Values.of(checks, check -> check.target().period().year());
  }

  private static Layer curve(String label, Values x, Values y) {
    return x.size() == 1 ? Layer.Points.of(label, x, y) : Layer.Line.of(label, x, y);
  }
}
