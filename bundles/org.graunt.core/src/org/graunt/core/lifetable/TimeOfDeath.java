package org.graunt.core.lifetable;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Sex;

/** The years lived in an age group by those who die in it, ax, from the death rates alone. */
final class TimeOfDeath {

  private TimeOfDeath() {}

  static double[] of(List<AgeGroup> ages, double[] rates, Sex sex) {
    double[] ax = new double[ages.size()];
    Arrays.setAll(ax, index -> at(ages, rates, sex, index));
    return ax;
  }

  /** Andreev and Kingkade (2015), as the HMD's Methods Protocol uses it. */
  static double infant(double m0, Sex sex) {
    return switch (sex) {
      case FEMALE ->
          m0 < 0.01724 ? 0.14903 - 2.05527 * m0 : m0 < 0.06891 ? 0.04667 + 3.88089 * m0 : 0.31411;
      case MALE ->
          m0 < 0.0230 ? 0.14929 - 1.99545 * m0 : m0 < 0.08307 ? 0.02832 + 3.26021 * m0 : 0.29915;
      case TOTAL -> (infant(m0, Sex.FEMALE) + infant(m0, Sex.MALE)) / 2;
    };
  }

  private static double at(List<AgeGroup> ages, double[] rates, Sex sex, int index) {
    AgeGroup age = ages.get(index);
    double rate = rates[index];
    if (Double.isNaN(rate)) {
      return Double.NaN;
    }
    if (age.isOpen()) {
      return rate > 0 ? 1 / rate : Double.NaN;
    }
    if (age.isSingleYear()) {
      if (rate > 1) {
        return atExtremeRate(rate);
      }
      return age.start() == 0 ? infant(rate, sex) : 0.5;
    }
    if (age.start() == 0 && rate < 0.5) {
      // Most of these deaths are infants': about one year in the group 0-4.
      return age.width() / 5;
    }
    if (age.equals(AgeGroup.of(1, 4)) && index > 0 && !Double.isNaN(rates[0]) && rate < 0.5) {
      return child(rates[0], sex);
    }
    return underSlope(age.width(), rate, slope(ages, rates, index));
  }

  /**
   * With a = 1/2, q would reach 1 at m = 2. So above m = 1, where p is 1/3, survival falls on
   * exponentially instead; a follows from L = d / m.
   */
  private static double atExtremeRate(double rate) {
    double survival = Math.exp(1 - rate) / 3;
    return 1 / rate - survival / (1 - survival);
  }

  /** Coale and Demeny's rule for ages 1-4 (Preston, Heuveline and Guillot 2001, table 3.3). */
  private static double child(double m0, Sex sex) {
    return switch (sex) {
      case FEMALE -> m0 >= 0.107 ? 1.361 : 1.522 - 1.518 * m0;
      case MALE -> m0 >= 0.107 ? 1.352 : 1.651 - 2.816 * m0;
      case TOTAL -> (child(m0, Sex.FEMALE) + child(m0, Sex.MALE)) / 2;
    };
  }

  /**
   * Greville (1943): -ln p = n m + k n^3 m^2 / 12 for a log slope k. Unlike his formula for ax,
   * this one keeps q below 1 at any rate.
   */
  private static double underSlope(double width, double rate, double slope) {
    double hazard = width * rate;
    double tilt = Math.max(hazard > 0.5 ? 0 : -2, Math.min(2, slope * width));
    if (hazard < 1e-6) {
      return width * (0.5 + tilt / 12);
    }
    // The correction is only the first term of a series, and unchecked would leave no survivors.
    return 1 / rate - width / Math.expm1(hazard * (1 + Math.min(0.5, tilt * hazard / 12)));
  }

  /** The slope of the log rate between the nearest closed groups that have deaths. */
  private static double slope(List<AgeGroup> ages, double[] rates, int index) {
    IntPredicate usable = i -> i >= 0 && i < rates.length && rates[i] > 0 && !ages.get(i).isOpen();
    int below = usable.test(index - 1) ? index - 1 : index;
    int above = usable.test(index + 1) ? index + 1 : index;
    if (below == above || !usable.test(index)) {
      return 0;
    }
    return Math.log(rates[above] / rates[below])
        / (ages.get(above).position() - ages.get(below).position());
  }
}
