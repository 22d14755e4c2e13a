package org.graunt.analysis.lardecomposition;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.fit.FrailtySurfaces;

/**
 * The panels of Horiuchi and Wilmoth's Figure D1, and the observed and fitted rates of their
 * Figures 3 and 4.
 */
final class DecompositionCharts {
  private static final int COURSES_SHOWN = 5;

  private DecompositionCharts() {}

  static List<Chart> of(FrailtySurfaces.Surface surface) {
    Chart periods =
        Chart.of(
            "period-terms",
            "Terms of the period aging rate",
            surface.stratum(),
            "Aging and selection add up to the fitted rate. After Horiuchi and Wilmoth, Figure D1.",
            panels(
                Course.periods(surface),
                Quantity.AGING,
                Quantity.SELECTION,
                Quantity.FITTED,
                Quantity.SHARE,
                Quantity.PERIOD_FRAILTY,
                Quantity.OBSERVED));
    List<Course> cohorts = Course.cohorts(surface);
    if (cohorts.isEmpty()) {
      return List.of(periods);
    }
    return List.of(
        periods,
        Chart.of(
            "cohort-terms",
            "Terms of the cohort aging rate",
            surface.stratum(),
            "Aging, selection and the two trends add up to the fitted rate of the quasi-cohorts"
                + " born around these years. After Horiuchi and Wilmoth, Figures 3 and D1.",
            panels(
                cohorts,
                Quantity.AGING,
                Quantity.SELECTION,
                Quantity.FITTED,
                Quantity.BACKGROUND_TREND,
                Quantity.SENESCENT_TREND,
                Quantity.OBSERVED)),
        Chart.of(
            "cohort-factors",
            "Factors of the cohort aging rate",
            surface.stratum(),
            "What the terms of the quasi-cohorts born around these years are made of. After"
                + " Horiuchi and Wilmoth, Figure D1.",
            panels(
                cohorts,
                Quantity.SHARE,
                Quantity.COHORT_FRAILTY,
                Quantity.BACKGROUND_CHANGE,
                Quantity.SENESCENT_CHANGE)));
  }

  private static List<Panel> panels(List<Course> courses, Quantity... quantities) {
    // The first and last cohorts are seen at only a few ages.
    int longest = courses.stream().mapToInt(course -> course.steps().size()).max().orElseThrow();
    List<Course> shown =
        Chart.spread(
            courses.stream().filter(course -> 2 * course.steps().size() > longest).toList(),
            COURSES_SHOWN);
    return Stream.of(quantities)
        .map(
            quantity ->
                new Panel(
                    quantity.title(),
                    Axis.AGE,
                    Axis.linear(quantity.equals(Quantity.SHARE) ? "Share" : "Per year"),
                    shown.stream().map(course -> line(course, quantity)).toList()))
        .toList();
  }

  private static Layer line(Course course, Quantity quantity) {
    return Layer.Line.of(
        course.key().label(),
        Values.of(course.steps(), Step::age),
        Values.of(course.steps(), quantity.valueOf()));
  }
}
