package org.graunt.analysis.kaplanmeier;

import java.util.function.DoubleFunction;
import org.graunt.survival.Confidence;
import org.graunt.survival.ProductLimit;
import org.graunt.survival.Spells;
import org.graunt.survival.StepCurve;

/** One group's survival with its confidence band. */
record GroupCurve(String label, ProductLimit estimate, StepCurve lower, StepCurve upper) {
  private static final double ROUNDING = 1e-9;

  static GroupCurve of(String label, Spells spells, Band band, Confidence confidence) {
    ProductLimit estimate = ProductLimit.of(spells);
    StepCurve survival = estimate.survival();
    DoubleFunction<StepCurve> end =
        errors ->
            survival.withValues(
                1,
                step ->
                    band.end(survival.value(step), errors * Math.sqrt(estimate.logVariance(step))));
    return new GroupCurve(
        label, estimate, end.apply(-confidence.reach()), end.apply(confidence.reach()));
  }

  /**
   * When a curve falls to a half, or the middle of a stretch on which it is exactly that; NaN if
   * never.
   */
  double median(StepCurve curve) {
    for (int step = 0; step < curve.size(); step++) {
      if (curve.value(step) < 0.5 - ROUNDING) {
        return curve.time(step);
      } else if (curve.value(step) < 0.5 + ROUNDING) {
        return (curve.time(step)
                + (step + 1 < curve.size() ? curve.time(step + 1) : estimate.spells().end()))
            / 2;
      }
    }
    return Double.NaN;
  }
}
