package org.graunt.analysis.lar;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.aging.AgingRate;
import org.graunt.aging.GroupRate;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;

/** The aging rates of a fitted law. */
final class LawRates {
  private static final int OLDEST_AGE = 110;

  /** In years. A central difference over it is good to about ten digits at adult ages. */
  private static final double STEP = 1e-4;

  private LawRates() {}

  /** From the law's rates for these groups, as the observed ones are from the observed rates. */
  static List<AgingRate> between(FittedLaw law, List<AgeGroup> groups) {
    double[] theta = law.theta();
    double[] rates =
        law.law().rates(groups, law.agePoint(), theta, new double[groups.size()][theta.length]);
    return AgingRate.along(
        IntStream.range(0, rates.length)
            .mapToObj(i -> GroupRate.withoutCounts(groups.get(i), rates[i]))
            .toList());
  }

  /** Between the law's one-year rates, over the ages that it was fitted to or is meant for. */
  static List<AgingRate> yearly(FittedLaw law) {
    List<AgeGroup> fitted = law.ages();
    int first = fitted.isEmpty() ? law.law().youngestAge() : fitted.get(0).start();
    int last = fitted.isEmpty() ? OLDEST_AGE : lastAge(fitted.get(fitted.size() - 1));
    return between(
        law, IntStream.rangeClosed(first, last).mapToObj(age -> AgeGroup.of(age, 1)).toList());
  }

  /**
   * Equation 1 at each whole age. A law in whole years has no derivative, and gives {@link
   * #yearly}.
   */
  static List<AgingRate> exact(FittedLaw law) {
    List<AgingRate> yearly = yearly(law);
    if (law.law().isInWholeYears()) {
      return yearly;
    }
    double[] theta = law.theta();
    return yearly.stream().map(rate -> derivative(law.law(), theta, rate.age())).toList();
  }

  private static AgingRate derivative(Law law, double[] theta, int age) {
    double slope =
        (Math.log(law.hazard(age + STEP, theta)) - Math.log(law.hazard(age - STEP, theta)))
            / (2 * STEP);
    return Double.isFinite(slope)
        ? new AgingRate(age, slope, Double.NaN)
        : AgingRate.unknownAt(age);
  }

  private static int lastAge(AgeGroup group) {
    return group.isOpen() ? group.start() : (int) group.end() - 1;
  }
}
