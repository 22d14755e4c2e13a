package org.graunt.core.law;

import java.util.ArrayList;
import java.util.List;
import org.graunt.core.data.AgeGroup;

/** Judges a law that is used beyond the ages it was fitted to. */
final class Extrapolation {
  /** Fits to human data that stop here or later leave little of the life table to extrapolation. */
  private static final int OLD_AGE = 85;

  /** A 95% interval that reaches from half the rate to twice it. */
  private static final double VAGUE_LOG_RATE = Math.log(2) / 1.96;

  /** Observed rates at 105 and over lie near 0.7, and Gompertz fits run up to a few times that. */
  private static final double LOWEST_CREDIBLE_RATE = 0.1;

  private static final double HIGHEST_CREDIBLE_RATE = 10;
  private static final int EXTREME_AGE = 105;

  private Extrapolation() {}

  static List<String> doubts(FittedLaw law, int firstAge, int lastAge) {
    List<String> doubts = new ArrayList<>();
    List<AgeGroup> fitted = law.ages();
    AgeGroup last = AgeGroup.of(lastAge, 1);
    if (!fitted.isEmpty()) {
      if (firstAge < fitted.get(0).start()) {
        doubts.add(
            "the law was fitted from age "
                + fitted.get(0).start()
                + ", so its values at younger ages are extrapolated");
      }
      double end = fitted.get(fitted.size() - 1).end();
      if (end < Math.min(OLD_AGE, lastAge)) {
        doubts.add(
            "the law was fitted only below age "
                + (int) end
                + ", so the results rest on its extrapolation to age "
                + lastAge);
      }
      if (law.logRateError(last) > VAGUE_LOG_RATE) {
        doubts.add(
            "the fit leaves the death rate at age "
                + lastAge
                + " undetermined by more than a factor of two");
      }
    }
    double rate = law.rate(last);
    if (lastAge >= EXTREME_AGE && (rate < LOWEST_CREDIBLE_RATE || rate > HIGHEST_CREDIBLE_RATE)) {
      doubts.add(
          "the law's death rate at age "
              + lastAge
              + " is "
              + (rate > HIGHEST_CREDIBLE_RATE ? "above 10" : "below 0.1")
              + ", which is absurd for humans");
    } else if (lastAge >= EXTREME_AGE
        && law.rate(AgeGroup.openFrom(lastAge)) < LOWEST_CREDIBLE_RATE) {
      doubts.add(
          "by the law, those who reach age "
              + lastAge
              + " live on for over ten years, which is absurd for humans");
    }
    return doubts;
  }
}
