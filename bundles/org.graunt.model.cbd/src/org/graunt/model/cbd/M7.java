package org.graunt.model.cbd;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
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
        .withNote(
            "A cubic trend of g stands for a fixed bend over age, which the parabola lacks, and"
                + " curves the indexes so that a random walk misleads. So a forecast first rewrites"
                + " the same rates with that bend as an age term.")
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
    Terms terms = model.terms(optimum);
    return Solution.of(grid, DESIGN, optimum, withoutCohortTrend(grid, ages, terms, 2))
        .withSurface(
            Solution.of(grid, DESIGN, optimum, withoutCohortTrend(grid, ages, terms, 3)).surface());
  }

  /**
   * Moves a polynomial p of the centred cohort, of degree 2 or 3, from g to the other terms. That
   * cohort is u - v, where v = x - xbar and u is the one at the mean age, so p(u - v) = p(u) - v
   * p'(u) + v^2 p''(u) / 2 - p3 v^3.
   */
  private static Terms withoutCohortTrend(Grid grid, List<AgeGroup> ages, Terms terms, int degree) {
    double centre = grid.cohorts().stream().mapToInt(cohort -> cohort).average().orElseThrow();
    OLSMultipleLinearRegression trend = new OLSMultipleLinearRegression();
    trend.newSampleData(
        terms.cohort().stream().toArray(),
        grid.cohorts().stream()
            .map(
                cohort ->
                    IntStream.rangeClosed(1, degree)
                        .mapToDouble(power -> Math.pow(cohort - centre, power))
                        .toArray())
            .toArray(double[][]::new));
    double[] coefficients = Arrays.copyOf(trend.estimateRegressionParameters(), 4);
    PolynomialFunction p = new PolynomialFunction(coefficients);
    PolynomialFunction slope = p.polynomialDerivative();
    PolynomialFunction curvature = slope.polynomialDerivative();
    double meanStart = AgePolynomials.mean(ages) - ages.get(0).width() / 2;
    double variance = AgePolynomials.variance(ages);
    Values u = Values.of(grid.periods(), period -> period.year() - meanStart - centre);
    Values v = terms.loadings().get(1);
    List<Values> k = terms.indexes();
    return new Terms(
        Values.of(v.size(), x -> -coefficients[3] * Math.pow(v.get(x), 3)),
        terms.loadings(),
        List.of(
            Values.of(
                u.size(),
                t ->
                    k.get(0).get(t) + p.value(u.get(t)) + variance * curvature.value(u.get(t)) / 2),
            Values.of(u.size(), t -> k.get(1).get(t) - slope.value(u.get(t))),
            Values.of(u.size(), t -> k.get(2).get(t) + curvature.value(u.get(t)) / 2)),
        Values.of(trend.estimateResiduals()));
  }
}
