package org.graunt.analysis.modalvariance;

/**
 * A local maximum of the density of deaths.
 *
 * @param variance of the normal curve that has the same curvature there
 */
record Peak(double age, double density, double variance) {
  static final Peak NONE = new Peak(Double.NaN, Double.NaN, Double.NaN);

  /** Equation 9. */
  double normalDensity(double at) {
    return density * Math.exp(-Math.pow(at - age, 2) / (2 * variance));
  }
}
