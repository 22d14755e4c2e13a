package org.graunt.model.apc;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Column;
import org.graunt.surface.Design;
import org.graunt.surface.Grid;
import org.graunt.surface.Linear;
import org.graunt.surface.Optimum;
import org.graunt.surface.Solution;
import org.graunt.surface.SurfaceModel;
import org.graunt.surface.Terms;

/** The age-period-cohort model. */
public final class Apc extends SurfaceModel {
  private static final Design DESIGN =
      new Design(
          List.of(Column.number("k", "What the period adds to the log rate; sums to 0")),
          List.of(Column.number("a", "The log rate at k = 0 and g = 0")),
          true,
          false);

  @Override
  public About about() {
    return About.of(
            "Age-period-cohort",
            "Log death rates as the sum of an age, a period and a cohort effect.")
        .withEquation("ln m(x, t) = a(x) + k(t) + g(t - x)")
        .withNote(
            "A linear trend can pass between the three terms without changing a rate. Here k and g"
                + " sum to 0 and g has no linear trend, so the trend of k is a convention."
                + " Forecasts do not depend on it.")
        .withNote(
            "Age groups and periods must be equally wide, and an open group is left out. "
                + THIN_DATA)
        .withCitation(
            "Clayton, D. and Schifflers, E. (1987). Models for temporal variation in cancer rates."
                + " II: Age-period-cohort models.");
  }

  @Override
  protected Design design() {
    return DESIGN;
  }

  @Override
  protected Solution solve(Grid grid, Dataset data, Options options, Context context) {
    Linear model = new Linear(grid, DESIGN, List.of(Values.of(grid.ages(), age -> 1)));
    Optimum optimum = model.fit(context);
    return Solution.of(
        grid, DESIGN, optimum, withoutCohortTrend(grid, model.terms(optimum)).centred());
  }

  /** Since the cohort is t - x, its slope goes to k, and with the other sign to a. */
  private static Terms withoutCohortTrend(Grid grid, Terms terms) {
    List<Integer> cohorts = grid.cohorts();
    SimpleRegression trend = new SimpleRegression();
    for (int c = 0; c < cohorts.size(); c++) {
      trend.addData(cohorts.get(c), terms.cohort().get(c));
    }
    double slope = trend.getSlope();
    Values k = terms.indexes().get(0);
    return new Terms(
        Values.of(
            grid.ages().size(), x -> terms.level().get(x) - slope * grid.ages().get(x).start()),
        terms.loadings(),
        List.of(Values.of(k.size(), t -> k.get(t) + slope * grid.periods().get(t).year())),
        Values.of(cohorts.size(), c -> terms.cohort().get(c) - slope * cohorts.get(c)));
  }
}
