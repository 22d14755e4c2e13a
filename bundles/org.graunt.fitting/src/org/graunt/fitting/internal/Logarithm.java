package org.graunt.fitting.internal;

/**
 * The natural logarithm, within a few units in the last place. A search takes one for every age at
 * every step, and Java's own is a call that cannot be inlined.
 */
final class Logarithm {
  private static final int TABLE_BITS = 8;
  private static final int FRACTION_BITS = 52;
  private static final int REST_BITS = FRACTION_BITS - TABLE_BITS;
  private static final int ENTRIES = 1 << TABLE_BITS;

  /** Numbers are scaled by a power of 2 to lie from here up, which leaves those near 1 alone. */
  private static final long FIRST = Double.doubleToRawLongBits(0.75);

  private static final double LN_2 = StrictMath.log(2);

  /** For each evenly spaced number from there up, its inverse and then its logarithm. */
  private static final double[] TABLE = new double[2 * ENTRIES];

  static {
    for (int i = 0; i < ENTRIES; i++) {
      double centre = Double.longBitsToDouble(FIRST + ((long) i << REST_BITS));
      TABLE[2 * i] = 1 / centre;
      TABLE[2 * i + 1] = StrictMath.log(centre);
    }
  }

  private Logarithm() {}

  static double of(double x) {
    if (!(x > 1e-300 && x < 1e300)) {
      return Math.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long steps = (bits - FIRST + (1L << REST_BITS - 1)) >> REST_BITS;
    long power = steps >> TABLE_BITS;
    int entry = 2 * ((int) steps & ENTRIES - 1);
    double scaled = Double.longBitsToDouble(bits - (power << FRACTION_BITS));
    double centre = Double.longBitsToDouble(FIRST + ((steps & ENTRIES - 1) << REST_BITS));
    double r = (scaled - centre) * TABLE[entry];
    double square = r * r;
    // The series of ln(1 + r), with r below 1 / 512.
    double rest = (r * (1.0 / 3) - 0.5) + square * ((r * 0.2 - 0.25) - square * (1.0 / 6));
    return ((int) power * LN_2 + TABLE[entry + 1]) + (r + square * rest);
  }
}
