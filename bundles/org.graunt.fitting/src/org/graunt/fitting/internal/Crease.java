package org.graunt.fitting.internal;

/** A plane in the optimiser's coordinates across which the loss has a kink. */
record Crease(double[] normal, double offset) {
  /** Closer than this, the search tries steps along the crease. */
  static final double NEAR = 1e-3;

  /** Closer than this, an optimum counts as lying on it. */
  static final double ON = 1e-6;

  /** How much dearer it is made to leave the crease than to move along it. */
  private static final double STIFFNESS = 1e8;

  /** Adds a penalty on the offset to a quadratic model of the loss along some axes. */
  void bind(double[][] curvature, double[] gradient, int[] axes, double[][] information) {
    double weight = Double.POSITIVE_INFINITY;
    for (int axis : axes) {
      if (normal[axis] != 0) {
        weight =
            Math.min(weight, STIFFNESS * information[axis][axis] / (normal[axis] * normal[axis]));
      }
    }
    for (int a : axes) {
      if (normal[a] != 0) {
        gradient[a] += weight * offset * normal[a];
        for (int b : axes) {
          curvature[a][b] += weight * normal[a] * normal[b];
        }
      }
    }
  }
}
