package org.graunt.importer.who;

import java.math.BigDecimal;
import java.util.Arrays;

/** Arithmetic on arrays that are laid out as {@link AgeFormat} says. */
final class Counts {
  private Counts() {}

  static double[] zeros() {
    return new double[AgeFormat.COLUMNS];
  }

  static double[] missing() {
    double[] counts = zeros();
    Arrays.fill(counts, Double.NaN);
    return counts;
  }

  static void add(double[] sum, double[] counts, int sign) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += sign * counts[i];
    }
  }

  static double[] plus(double[] first, double[] second, int sign) {
    double[] sum = first.clone();
    add(sum, second, sign);
    return sum;
  }

  static double ofKnownAge(double[] counts) {
    double sum = 0;
    for (int i = 1; i < AgeFormat.UNKNOWN_AGE; i++) {
      sum += counts[i];
    }
    return sum;
  }

  static double total(double[] counts) {
    return ofKnownAge(counts) + counts[AgeFormat.UNKNOWN_AGE];
  }

  /**
   * Spreads those of unknown age in proportion to the rest or, if there are none, to the fallback.
   */
  static double[] spread(double[] counts, double[] fallback) {
    double[] pattern = ofKnownAge(counts) > 0 ? counts : fallback;
    double unknown = counts[AgeFormat.UNKNOWN_AGE];
    double share = unknown == 0 ? 0 : unknown / ofKnownAge(pattern);
    double[] spread = zeros();
    for (int i = 1; i < AgeFormat.UNKNOWN_AGE; i++) {
      spread[i] = counts[i] + share * pattern[i];
    }
    return spread;
  }

  static String text(double count) {
    return BigDecimal.valueOf(Math.rint(count * 100) / 100).stripTrailingZeros().toPlainString();
  }
}
