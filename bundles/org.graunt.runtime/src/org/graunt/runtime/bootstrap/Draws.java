package org.graunt.runtime.bootstrap;

import java.util.SplittableRandom;
import org.apache.commons.math3.special.Gamma;

/** Random counts that are the same on every Java and processor. */
final class Draws {
  /** From this mean on, rejection is valid and faster than multiplying uniform numbers. */
  private static final double LARGE_MEAN = 10;

  private final SplittableRandom random;

  /** A stream of its own for each seed, replicate and subject. */
  Draws(int seed, int replicate, long subject) {
    long mixed = new SplittableRandom((long) seed << Integer.SIZE | replicate).nextLong();
    random = new SplittableRandom(new SplittableRandom(mixed ^ subject).nextLong());
  }

  /** From 0 up to the bound. */
  int index(int bound) {
    return (int) (random.nextDouble() * bound);
  }

  /**
   * A count with this mean, and a variance of dispersion times the mean. Sums of such counts are
   * such counts, so it does not matter whether cells are pooled before or after the draw.
   */
  double count(double mean, double dispersion) {
    if (mean == 0) {
      return 0;
    }
    double excess = dispersion - 1;
    return poisson(excess > 0 ? excess * gamma(mean / excess) : mean);
  }

  private double poisson(double mean) {
    if (mean >= LARGE_MEAN) {
      return poissonByRejection(mean);
    }
    double limit = StrictMath.exp(-mean);
    int count = 0;
    for (double product = random.nextDouble(); product > limit; product *= random.nextDouble()) {
      count++;
    }
    return count;
  }

  /** Hörmann (1993): transformed rejection with a squeeze. */
  private double poissonByRejection(double mean) {
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / edge + b) * u + mean + 0.43);
      if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) {
        return k;
      }
      double envelope = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
      if (k >= 0
          && StrictMath.log(envelope) <= k * StrictMath.log(mean) - mean - Gamma.logGamma(k + 1)) {
        return k;
      }
    }
  }

  /** With a scale of 1, by Marsaglia and Tsang (2000). */
  private double gamma(double shape) {
    if (shape < 1) {
      return gamma(shape + 1) * StrictMath.pow(random.nextDouble(), 1 / shape);
    }
    double d = shape - 1.0 / 3;
    while (true) {
      double z = normal();
      double root = 1 + z / Math.sqrt(9 * d);
      double cube = root * root * root;
      if (cube > 0
          && StrictMath.log(random.nextDouble())
              < z * z / 2 + d * (1 - cube + StrictMath.log(cube))) {
        return d * cube;
      }
    }
  }

  /** Box and Muller's, since Java's own method differs between releases. */
  private double normal() {
    return Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
        * StrictMath.cos(2 * Math.PI * random.nextDouble());
  }
}
