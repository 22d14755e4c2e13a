package org.graunt.analysis.subgroupvariance;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.graunt.survival.ProductLimit;
import org.graunt.survival.StepCurve;

/**
 * A distribution of the age at death among those alive at a start.
 *
 * @param steps survival up to the end, or empty if the law holds from the start
 * @param law a cumulative hazard, of which only differences count
 */
record Lifetime(double start, double end, Optional<StepCurve> steps, DoubleUnaryOperator law) {
  private static final int PANELS = 200;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

  /**
   * Past the end each panel is this much wider than the last, so that a heavy tail is crossed too.
   */
  private static final double GROWTH = 1.05;

  private static final double NEGLIGIBLE = 1e-12;
  private static final double ENDLESS = 1e150;

  /** NaN in both if the variance is infinite. */
  record Moments(double mean, double deviation) {
    static final Moments NONE = new Moments(Double.NaN, Double.NaN);
  }

  /**
   * The integrals of S(t) and of 2 (t - start) S(t): the first two moments of the life that
   * remains.
   */
  private record Integrals(double first, double second) {
    Integrals plus(Integrals other) {
      return new Integrals(first + other.first, second + other.second);
    }
  }

  double survival(double time) {
    return steps.map(curve -> curve.at(time)).orElseGet(() -> byLaw(start, time));
  }

  private double byLaw(double from, double to) {
    return Math.exp(law.applyAsDouble(from) - law.applyAsDouble(to));
  }

  /** Of the age at death, with all who reach the end counted there. */
  Moments restricted() {
    return moments(upToEnd());
  }

  /** Of the whole age at death, by the law after the end. */
  Moments extrapolated() {
    Integrals total = upToEnd();
    double surviving = survival(end);
    double from = end;
    double width = (end - start) / PANELS;
    while (surviving > 0
        && !(surviving * byLaw(end, from) * (from - start) * (from - start)
            < NEGLIGIBLE * total.second())) {
      if (from > ENDLESS) {
        return Moments.NONE;
      }
      total = total.plus(panel(from, from + width, time -> surviving * byLaw(end, time)));
      from += width;
      width *= GROWTH;
    }
    return moments(total);
  }

  private Moments moments(Integrals integrals) {
    return new Moments(
        start + integrals.first(),
        Math.sqrt(Math.max(0, integrals.second() - integrals.first() * integrals.first())));
  }

  private Integrals upToEnd() {
    Integrals total = new Integrals(0, 0);
    if (steps.isPresent()) {
      for (int step = -1; step < steps.get().size(); step++) {
        total = total.plus(tread(steps.get(), step));
      }
    } else {
      double width = (end - start) / PANELS;
      for (int i = 0; i < PANELS; i++) {
        total =
            total.plus(
                panel(start + i * width, start + (i + 1) * width, time -> byLaw(start, time)));
      }
    }
    return total;
  }

  /** From one step to the next, as far as that lies before the end. Step -1 is the start. */
  private Integrals tread(StepCurve curve, int step) {
    double from = (step < 0 ? start : Math.min(end, curve.time(step))) - start;
    double to = (step + 1 < curve.size() ? Math.min(end, curve.time(step + 1)) : end) - start;
    double height = step < 0 ? 1 : curve.value(step);
    return new Integrals(height * (to - from), height * (to * to - from * from));
  }

  private Integrals panel(double from, double to, DoubleUnaryOperator survival) {
    double half = (to - from) / 2;
    double first = 0;
    double second = 0;
    for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
      double time = from + half * (1 + RULE.getPoint(node));
      double area = half * RULE.getWeight(node) * survival.applyAsDouble(time);
      first += area;
      second += 2 * (time - start) * area;
    }
    return new Integrals(first, second);
  }

  /**
   * The standard errors of a Kaplan-Meier curve's restricted moments, by the delta method: an error
   * in one step scales all the curve after it, and the steps' errors are Greenwood's.
   */
  Moments standardErrors(ProductLimit estimate) {
    Moments moments = restricted();
    Integrals after = new Integrals(0, 0);
    double ofMean = 0;
    double ofDeviation = 0;
    for (int step = estimate.survival().size() - 1; step >= 0; step--) {
      after = after.plus(tread(estimate.survival(), step));
      if (after.first() > 0) {
        double variance =
            (double) estimate.deaths(step)
                / estimate.atRisk(step)
                / (estimate.atRisk(step) - estimate.deaths(step));
        double slope =
            (after.second() / 2 - (moments.mean() - start) * after.first()) / moments.deviation();
        ofMean += variance * after.first() * after.first();
        ofDeviation += variance * slope * slope;
      }
    }
    return new Moments(Math.sqrt(ofMean), Math.sqrt(ofDeviation));
  }
}
