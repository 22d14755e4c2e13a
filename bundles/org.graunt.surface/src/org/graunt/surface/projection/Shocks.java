package org.graunt.surface.projection;

import java.util.Random;

/** Standard normal numbers for one path: as drawn, mirrored, or all 0 for the central path. */
final class Shocks {
  private final Random random;
  private final int sign;

  /** Random's algorithm is part of Java's specification, so a seed means the same everywhere. */
  Shocks(long seed, int sign) {
    random = new Random(seed);
    this.sign = sign;
  }

  double next() {
    return sign * random.nextGaussian();
  }

  /** A draw of the true standard deviation over its estimate: the root of n over chi-squared. */
  double volatilityRatio(int freedom) {
    double squares = 0;
    for (int i = 0; i < freedom; i++) {
      double normal = random.nextGaussian();
      squares += normal * normal;
    }
    return Math.sqrt(freedom / squares);
  }
}
