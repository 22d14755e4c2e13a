package org.graunt.analysis.compensation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Stratum;

/** The counterparts of Avraam and others' Figures 4 and 11, for one stratum. */
final class CompensationCharts {
  private static final int YEARS_SHOWN = 6;
  private static final double OLDEST = 130;
  private static final double HIGHEST_RATE = 10;

  private final List<Panel> lines = new ArrayList<>();
  private final List<Panel> trajectories = new ArrayList<>();
  private final List<Layer> targets = new ArrayList<>();

  void add(TermSeries series, TargetLine line) {
    String title = Character.toUpperCase(series.label().charAt(0)) + series.label().substring(1);
    lines.add(line(title, series.points(), line));
    trajectories.add(trajectories(title, series.points(), line));
    if (isAnAge(line.lifespan())) {
      targets.add(target(title, line));
    }
  }

  List<Chart> charts(Stratum stratum) {
    List<Chart> charts = new ArrayList<>();
    if (!lines.isEmpty()) {
      charts.add(
          Chart.of(
              "strehler-mildvan",
              "The Strehler-Mildvan line",
              stratum,
              "Each year's level against its rate of aging, with a standard error of the level, and"
                  + " the fitted line. After Avraam and others, Figure 4A.",
              lines));
      charts.add(
          Chart.of(
              "trajectories",
              "Converging trajectories",
              stratum,
              "Each year's Gompertz term, and the target with a standard error of its mortality."
                  + " Under pure compensation all pass through it. After Avraam and others, Figure"
                  + " 4B.",
              trajectories));
    }
    if (targets.size() > 1) {
      charts.add(
          Chart.of(
              "targets",
              "Targets of the subpopulations",
              stratum,
              "Target lifespan and mortality, with a standard error of the mortality. After Avraam"
                  + " and others, Figure 11.",
              List.of(
                  new Panel(
                      "",
                      Axis.linear("Target lifespan (years)"),
                      Axis.log("Target mortality (per year)"),
                      targets))));
    }
    return charts;
  }

  private static Panel line(String title, List<Trajectory> points, TargetLine line) {
    DoubleFunction<Values> level =
        errors ->
            Values.of(
                points, point -> point.logLevel() + errors * Math.sqrt(point.levelVariance()));
    Values slopes = Values.of(points, Trajectory::slope);
    Values ends =
        Values.of(slopes.stream().min().orElseThrow(), slopes.stream().max().orElseThrow());
    return new Panel(
        title,
        Axis.linear("Rate of aging (per year)"),
        Axis.linear("Log of the level at age 0"),
        List.of(
            new Layer.Points("Years", slopes, level.apply(0), level.apply(-1), level.apply(1)),
            Layer.Line.of(
                "Fitted line",
                ends,
                Values.of(2, i -> line.logMortality() - line.lifespan() * ends.get(i)))));
  }

  private static Panel trajectories(String title, List<Trajectory> points, TargetLine line) {
    boolean inSight = isAnAge(line.lifespan());
    double oldest = inSight ? Math.max(5, 1.15 * line.lifespan()) : OLDEST;
    double highest = Math.max(Math.log(HIGHEST_RATE), inSight ? line.logMortality() + 1 : 0);
    List<Layer> layers = new ArrayList<>();
    for (Trajectory point : Chart.spread(points, YEARS_SHOWN)) {
      Values ages =
          Values.of(
              0,
              point.logRateAt(oldest) > highest
                  ? (highest - point.logLevel()) / point.slope()
                  : oldest);
      layers.add(
          Layer.Line.of(
              point.key().label(),
              ages,
              Values.of(2, i -> Math.exp(point.logRateAt(ages.get(i))))));
    }
    if (inSight) {
      layers.add(target("Target", line));
    }
    return new Panel(title, Axis.AGE, Axis.DEATH_RATE, layers);
  }

  static boolean isAnAge(double lifespan) {
    return lifespan >= 0 && lifespan <= OLDEST;
  }

  private static Layer target(String label, TargetLine line) {
    double factor = Math.exp(line.logMortalityError());
    return new Layer.Points(
        label,
        Values.of(line.lifespan()),
        Values.of(line.mortality()),
        Values.of(line.mortality() / factor),
        Values.of(line.mortality() * factor));
  }
}
