package org.graunt.fitting.internal;

import java.util.stream.IntStream;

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
    double weight =
        STIFFNESS
            * IntStream.of(axes)
                .filter(axis -> normal[axis] != 0)
                .mapToDouble(axis -> information[axis][axis] / (normal[axis] * normal[axis]))
                .min()
                .orElse(0);
    for (int a = 0; a < axes.length; a++) {
      gradient[axes[a]] += weight * offset * normal[axes[a]];
      for (int b = 0; b < axes.length; b++) {
        curvature[a][b] += weight * normal[axes[a]] * normal[axes[b]];
      }
    }
  }
}
