package org.graunt.model.gmp;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.aging.AgingRate;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Stratum;
import org.graunt.core.fit.Estimate;
import org.graunt.core.fit.FrailtySurfaces;

/** The levels over time, and the fit and the mean frailty of some periods. */
final class GmpCharts {
  private static final int PERIODS_SHOWN = 5;

  private GmpCharts() {}

  static List<Chart> of(SurfaceFit fit) {
    Stratum stratum = fit.grid().stratum();
    List<List<FrailtySurfaces.Cell>> shown = Chart.spread(fit.periods(), PERIODS_SHOWN);
    Panel levels =
        new Panel(
            "",
            Axis.linear("First year of the period"),
            Axis.DEATH_RATE,
            List.of(
                Layer.Line.overTime("Background", fit.background(), Estimate::key, Estimate::value),
                Layer.Line.overTime("Senescent", fit.senescent(), Estimate::key, Estimate::value),
                withErrors("Background", fit.background()),
                withErrors("Senescent", fit.senescent())));
    return List.of(
        Chart.of(
            "levels",
            "Background and senescent mortality",
            stratum,
            "The two parts of the death rate at ages "
                + fit.grid().ages().get(0)
                + ", with bars of two standard errors unless they reach 0. A background of 0 leaves"
                + " a gap. After Horiuchi and Wilmoth, Figure 5.",
            List.of(levels)),
        Chart.of(
            "lar",
            "Observed and fitted aging rates",
            stratum,
            "Points are observed, and lines are the model's. After Horiuchi and Wilmoth, Figure 4.",
            List.of(
                panel(
                    "",
                    AgingRate.AXIS,
                    shown,
                    period ->
                        Stream.of(
                            AgingRate.line(label(period), SurfaceFit.fittedAging(period)),
                            AgingRate.points(label(period), SurfaceFit.observedAging(period)))))),
        Chart.of(
            "rates",
            "Death rates and mean frailty",
            stratum,
            "Points are observed, and lines are the model's. Mean frailty falls with age as the"
                + " frail die.",
            List.of(
                panel(
                    "Death rate",
                    Axis.DEATH_RATE,
                    shown,
                    period ->
                        Stream.of(
                            line(period, FrailtySurfaces.Cell::fitted),
                            Layer.Points.of(
                                label(period),
                                ages(period),
                                Values.of(period, FrailtySurfaces.Cell::rate)))),
                panel(
                    "Selection",
                    Axis.linear("Mean frailty"),
                    shown,
                    period -> Stream.of(line(period, cell -> cell.senescent().frailty()))))));
  }

  /** A level within two standard errors of 0 gets no bar, which would have no lower end. */
  private static Layer withErrors(String label, List<Estimate> levels) {
    ToDoubleFunction<Estimate> margin =
        level -> 2 * level.standardError() < level.value() ? 2 * level.standardError() : Double.NaN;
    return new Layer.Points(
        label,
        Values.of(levels, level -> level.key().year()),
        Values.of(levels, Estimate::value),
        Values.of(levels, level -> level.value() - margin.applyAsDouble(level)),
        Values.of(levels, level -> level.value() + margin.applyAsDouble(level)));
  }

  private static Panel panel(
      String title,
      Axis upward,
      List<List<FrailtySurfaces.Cell>> periods,
      Function<List<FrailtySurfaces.Cell>, Stream<Layer>> layersOf) {
    return new Panel(title, Axis.AGE, upward, periods.stream().flatMap(layersOf).toList());
  }

  private static Layer line(
      List<FrailtySurfaces.Cell> period, ToDoubleFunction<FrailtySurfaces.Cell> valueOf) {
    return Layer.Line.of(label(period), ages(period), Values.of(period, valueOf));
  }

  private static Values ages(List<FrailtySurfaces.Cell> period) {
    return Values.of(period, cell -> cell.age().position());
  }

  private static String label(List<FrailtySurfaces.Cell> period) {
    return period.get(0).key().label();
  }
}
