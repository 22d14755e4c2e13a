package org.graunt.model.twoprocess;

import org.apache.commons.math3.special.Erf;

/**
 * M(z) = (1 - Phi(z)) / phi(z), which stays near 1 / z where the normal tail itself underflows.
 *
 * @param slope its derivative, z M(z) - 1
 */
record MillsRatio(double value, double slope) {

  static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  /** From here on the continued fraction is the shorter way, and the slope would cancel. */
  private static final double TAIL = 3;

  static MillsRatio at(double z) {
    if (z >= TAIL) {
      // Laplace: M = 1 / (z + 1 / (z + 2 / (z + ...))), deep enough for every digit.
      double rest = 0;
      for (int n = 8 + (int) (60 / z + 300 / (z * z)); n > 0; n--) {
        rest = n / (z + rest);
      }
      return new MillsRatio(1 / (z + rest), -rest / (z + rest));
    }
    double reciprocalDensity = ROOT_TWO_PI * Math.exp(z * z / 2);
    double value =
        z <= -TAIL
            ? reciprocalDensity - at(-z).value()
            : reciprocalDensity * Erf.erfc(z / Math.sqrt(2)) / 2;
    return new MillsRatio(value, z * value - 1);
  }
}
