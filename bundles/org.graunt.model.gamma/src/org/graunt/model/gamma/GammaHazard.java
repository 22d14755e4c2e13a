package org.graunt.model.gamma;

import java.util.List;
import org.graunt.core.law.Parameter;

/**
 * The hazard of a population in which a person's is z m0 exp(beta x), and the frailty z is gamma
 * distributed at birth with a mean of 1.
 *
 * <p>It is written as 1 / (exp(-beta x) / m0 + variance (1 - exp(-beta x)) / beta), which does not
 * overflow, and holds at a variance or a beta of 0.
 */
record GammaHazard(double m0, double beta, double variance) {
  /** Sparse data can ask for a step. This is one, and still leaves m0 within a double's range. */
  private static final double STEEPEST = 3;

  static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.positive(
              "m0", "Senescent hazard at age 0 of a person with frailty 1 (per year)"),
          Parameter.of("beta", "A person's rate of aging (per year)").within(0, STEEPEST),
          Parameter.of("variance", "Variance of frailty at age 0, which is 1 / alpha").atLeast(0));

  /** Below this beta x, a series replaces a difference that would lose its digits. */
  private static final double SERIES = 1e-3;

  /** From the three {@link #PARAMETERS} that start at this index. */
  static GammaHazard of(double[] theta, int first) {
    return new GammaHazard(theta[first], theta[first + 1], theta[first + 2]);
  }

  double at(double age) {
    return 1 / (inverseStandard(age) + variance * discounted(age));
  }

  /** Returns the hazard, and puts its three derivatives into the gradient from this index. */
  double at(double age, double[] gradient, int first) {
    double inverse = inverseStandard(age);
    double years = discounted(age);
    double hazard = 1 / (inverse + variance * years);
    double frailty = hazard * inverse;
    double rise = beta * age;
    double yearsByBeta =
        Math.abs(rise) < SERIES
            ? -age * age * (0.5 - rise / 3 + rise * rise / 8)
            : (age * inverse * m0 - years) / beta;
    gradient[first] = hazard * frailty / m0;
    gradient[first + 1] = hazard * (age * frailty - variance * hazard * yearsByBeta);
    gradient[first + 2] = -hazard * hazard * years;
    return hazard;
  }

  /** The hazard of a person with frailty 1. */
  double standard(double age) {
    return 1 / inverseStandard(age);
  }

  /** Of those alive at this age. */
  double meanFrailty(double age) {
    return at(age) * inverseStandard(age);
  }

  /** d ln mu / dx, which is equation A3 of Horiuchi and Wilmoth. */
  double agingRate(double age) {
    return beta - variance * at(age);
  }

  /**
   * ln(1 + variance H) / variance, with H the cumulative hazard of the mean survivor at the start.
   */
  double cumulative(double from, double to) {
    double years = to - from;
    double unselected = at(from) * (beta == 0 ? years : Math.expm1(beta * years) / beta);
    if (variance == 0 || variance * unselected < Double.MIN_NORMAL) {
      return unselected;
    }
    return Double.isFinite(variance * unselected)
        ? Math.log1p(variance * unselected) / variance
        : (beta * years + Math.log(at(from)) - Math.log(at(to))) / variance;
  }

  private double inverseStandard(double age) {
    return Math.exp(-beta * age) / m0;
  }

  private double discounted(double age) {
    return beta == 0 ? age : -Math.expm1(-beta * age) / beta;
  }
}
