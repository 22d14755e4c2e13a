package org.graunt.model.renshawhaberman;

/** E(u) = (exp(rate u) - 1) / rate, which is u at a rate of 0, and its derivatives by the rate. */
record Growth(double value, double slope, double curvature) {
  private static final int TERMS = 20;

  static Growth of(double rate, double u) {
    double z = rate * u;
    if (Math.abs(z) > 1) {
      double value = Math.expm1(z) / rate;
      double slope = (u * Math.exp(z) - value) / rate;
      return new Growth(value, slope, (u * u * Math.exp(z) - 2 * slope) / rate);
    }
    // Those forms cancel near 0, where the series converges fast.
    double[] sums = new double[3];
    double term = 1;
    for (int n = 0; n < TERMS; n++) {
      for (int order = 0; order < sums.length; order++) {
        sums[order] += term / (n + order + 1);
      }
      term *= z / (n + 1);
    }
    return new Growth(u * sums[0], u * u * sums[1], u * u * u * sums[2]);
  }
}
