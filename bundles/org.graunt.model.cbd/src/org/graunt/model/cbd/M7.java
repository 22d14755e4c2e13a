package org.graunt.model.cbd;

import java.util.List;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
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

/** The Cairns-Blake-Dowd model with a quadratic term and a cohort effect. */
public final class M7 extends SurfaceModel {
  private static final Design DESIGN =
      new Design(
          List.of(
              AgePolynomials.LEVEL,
              AgePolynomials.SLOPE,
              Column.number("k3", "The curvature of the log rate, per year of age squared")),
          List.of(),
          true,
          true);

  @Override
  public About about() {
    return About.of(
            "M7", "Log death rates at older ages as a changing parabola, with a cohort effect.")
        .withEquation(
            "ln m(x, t) = k1(t) + (x - xbar) k2(t) + ((x - xbar)^2 - s^2) k3(t) + g(t - x)")
        .withNote(
            AgePolynomials.CONVENTIONS
                + " s^2 is the mean of (x - xbar)^2. The cohort effect has no constant, linear or"
                + " quadratic trend, since the indexes can absorb them.")
        .withNote("Age groups and periods must be equally wide. " + THIN_DATA)
        .withCitation(
            "Cairns, A. and others (2009). A quantitative comparison of stochastic mortality models"
                + " using data from England and Wales and the United States.");
  }

  @Override
  protected Design design() {
    return DESIGN;
  }

  @Override
  protected int youngestAge() {
    return AgePolynomials.YOUNGEST_AGE;
  }

  @Override
  protected Solution solve(Grid grid, Dataset data, Options options, Context context) {
    // A short last group counts as a full one, or age would not be the year less the cohort.
    int width = (int) grid.ages().get(0).width();
    List<AgeGroup> ages = grid.ages().stream().map(age -> AgeGroup.of(age.start(), width)).toList();
    Linear model = new Linear(grid, DESIGN, AgePolynomials.of(ages));
    Optimum optimum = model.fit(context);
    return Solution.of(grid, DESIGN, optimum, withoutCohortTrend(grid, ages, model.terms(optimum)));
  }

  /**
   * Moves p0 + p1 c + p2 c^2 from g to the indexes. The centred cohort c is u - (x - xbar), where u
   * is the one at the mean age in that year.
   */
  private static Terms withoutCohortTrend(Grid grid, List<AgeGroup> ages, Terms terms) {
    double centre = grid.cohorts().stream().mapToInt(cohort -> cohort).average().orElseThrow();
    OLSMultipleLinearRegression trend = new OLSMultipleLinearRegression();
    trend.newSampleData(
        terms.cohort().stream().toArray(),
        grid.cohorts().stream()
            .map(cohort -> new double[] {cohort - centre, Math.pow(cohort - centre, 2)})
            .toArray(double[][]::new));
    double[] p = trend.estimateRegressionParameters();
    double meanStart = AgePolynomials.mean(ages) - ages.get(0).width() / 2;
    double variance = AgePolynomials.variance(ages);
    Values u = Values.of(grid.periods(), period -> period.year() - meanStart - centre);
    List<Values> k = terms.indexes();
    return new Terms(
        terms.level(),
        terms.loadings(),
        List.of(
            Values.of(
                u.size(),
                t ->
                    k.get(0).get(t)
                        + p[0]
                        + p[1] * u.get(t)
                        + p[2] * (u.get(t) * u.get(t) + variance)),
            Values.of(u.size(), t -> k.get(1).get(t) - p[1] - 2 * p[2] * u.get(t)),
            Values.of(u.size(), t -> k.get(2).get(t) + p[2])),
        Values.of(trend.estimateResiduals()));
  }
}
