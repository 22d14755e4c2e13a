package org.graunt.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;

/** The terms of a fit, and its residuals over age and time. */
final class SurfaceCharts {
  private SurfaceCharts() {}

  static List<Chart> of(String title, Design design, StratumFit fit) {
    return List.of(terms(title, design, fit), residuals(title, fit));
  }

  private static Chart terms(String title, Design design, StratumFit fit) {
    Grid grid = fit.grid();
    Solution solution = fit.solution();
    List<Panel> panels = new ArrayList<>();
    Values ages = Values.of(grid.ages(), AgeGroup::position);
    for (int i = 0; i < design.ageTerms().size(); i++) {
      panels.add(
          panel(
              "Age term",
              design.ageTerms().get(i).name(),
              Axis.AGE,
              Layer.Line.of("", ages, solution.ageTerms().get(i))));
    }
    List<Integer> periods = IntStream.range(0, grid.periods().size()).boxed().toList();
    for (int i = 0; i < design.indexes().size(); i++) {

      Layer.Line line =
          Layer.Line.overTime("", periods, grid.periods()::get, solution.periodTerms().get(i)::get);
      panels.add(
          panel(
              "Period index",
              design.indexes().get(i).name(),
              Axis.of(fit.stratum().timeline()),
              line));
    }
    if (design.cohortTerms()) {
      Layer.Line line =
          Layer.Line.of("", Values.of(grid.cohorts(), cohort -> cohort), solution.cohortTerms());
      panels.add(panel("Cohort effect", "g", Axis.of(Timeline.COHORT), line));
    }
    return Chart.of(
        "terms",
        title + ", terms",
        fit.stratum(),
        "The estimated terms of the log death rate.",
        panels);
  }

  private static Panel panel(String kind, String name, Axis across, Layer.Line line) {
    Layer layer = line.x().size() == 1 ? Layer.Points.of("", line.x(), line.y()) : line;
    return new Panel(kind + " " + name, across, Axis.linear(name), List.of(layer));
  }

  private static Chart residuals(String title, StratumFit fit) {
    Grid grid = fit.grid();
    Map<YearSpan, Map<AgeGroup, Double>> surface = new HashMap<>();
    List<Cell> cells = grid.observed();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      surface
          .computeIfAbsent(grid.periods().get(cell.period()).years(), years -> new HashMap<>())
          .put(grid.ages().get(cell.age()), fit.residual(i));
    }
    String label = grid.objective() == Objective.POISSON ? "Deviance residual" : "Log residual";
    return Chart.of(
        "residuals",
        title + ", residuals",
        fit.stratum(),
        "Red where more died than the model says, and blue where fewer did. Diagonal streaks are"
            + " cohort effects that it lacks.",
        List.of(
            new Panel(
                "",
                Axis.of(fit.stratum().timeline()),
                Axis.AGE,
                List.of(Layer.HeatMap.lexis(label, surface, Layer.Colouring.DIFFERENCE)))));
  }
}
