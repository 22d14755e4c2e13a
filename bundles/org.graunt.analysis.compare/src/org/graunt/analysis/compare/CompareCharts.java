package org.graunt.analysis.compare;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.fit.Score;

/** The models' curves, residuals and BICs for one stratum. */
final class CompareCharts {
  private static final int YEARS_SHOWN = 6;

  private CompareCharts() {}

  static List<Chart> fits(List<Schedule> series, List<Entrant> entrants) {
    Stratum stratum = series.get(0).key().stratum();
    List<Schedule> shown = Chart.spread(series, YEARS_SHOWN);
    return List.of(
        Chart.of(
            "curves",
            "The models and the observed rates",
            stratum,
            "Observed central death rates, and each model's rates in the cells that it used.",
            shown.stream().map(schedule -> curves(schedule, entrants)).toList()),
        Chart.of(
            "residuals",
            "Residuals of the models",
            stratum,
            "The signed root of each cell's loss, which is positive where more people died than the"
                + " model says.",
            shown.stream()
                .map(
                    schedule ->
                        new Panel(
                            schedule.key().label(),
                            Axis.AGE,
                            Axis.linear("Residual"),
                            lines(schedule, entrants, Score.Cell::residual)))
                .toList()));
  }

  static Chart criterion(
      List<ScheduleKey> years, Map<ScheduleKey, Contest> contests, List<Entrant> entrants) {
    Stratum stratum = years.get(0).stratum();
    return Chart.of(
        "bic",
        "BIC over time",
        stratum,
        "How far each model's BIC lies above the lowest, plus one, so that the best model lies at"
            + " 1.",
        List.of(
            new Panel(
                "",
                Axis.of(stratum.timeline()),
                Axis.log("1 + BIC above the lowest"),
                entrants.stream()
                    .<Layer>map(
                        one ->
                            Layer.Line.overTime(
                                one.label(),
                                years,
                                key -> key,
                                key -> 1 + contests.get(key).deltaBic(one.label())))
                    .toList())));
  }

  private static Panel curves(Schedule schedule, List<Entrant> entrants) {
    Layer observed =
        Layer.Points.of(
            "Observed",
            Values.of(schedule.ages(), AgeGroup::position),
            Values.of(schedule.values(Measure.RATE)));
    return new Panel(
        schedule.key().label(),
        Axis.AGE,
        Axis.DEATH_RATE,
        Stream.concat(lines(schedule, entrants, Score.Cell::fitted).stream(), Stream.of(observed))
            .toList());
  }

  private static List<Layer> lines(
      Schedule schedule, List<Entrant> entrants, ToDoubleFunction<Score.Cell> value) {
    return entrants.stream()
        .<Layer>map(
            one ->
                Layer.Line.of(
                    one.label(),
                    Values.of(one.cells(schedule.key()), cell -> cell.age().position()),
                    Values.of(one.cells(schedule.key()), value)))
        .toList();
  }
}
