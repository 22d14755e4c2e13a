package org.graunt.analysis.difference;

/**
 * What becomes of someone who enters a run of ages.
 *
 * @param years the sum, over the deaths in it, of their probability times their time from an origin
 * @param squares the same with the squared time
 */
record Stretch(double survival, double years, double squares) {
  static final Stretch EMPTY = new Stretch(1, 0, 0);

  /** One age group, whose deaths all fall at one time. */
  static Stretch of(double qx, double time) {
    return new Stretch(1 - qx, qx * time, qx * time * time);
  }

  Stretch then(Stretch later) {
    return survival == 0
        ? this
        : new Stretch(
            survival * later.survival,
            years + survival * later.years,
            squares + survival * later.squares);
  }
}
