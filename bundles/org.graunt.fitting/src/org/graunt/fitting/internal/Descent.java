package org.graunt.fitting.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a search from one start ended. */
record Descent(LossSurface.Site site, boolean converged) {
  /** A basin is trusted up to this share above its optimum's loss. */
  private static final double RIM = 0.25;

  /** How far a basin's slope may be from a paraboloid's, as a share. */
  private static final double WARP = 0.2;

  /**
   * Whether a site lies in the bowl around this optimum. In a paraboloid, the rise in the loss
   * equals the offset times the gradient of half the loss, and the information at either end
   * foretells it.
   */
  boolean attracts(LossSurface.Site other) {
    double rise = other.loss() - loss();
    if (!converged || !(rise >= 0 && rise < RIM * loss())) {
      return false;
    }
    double[] offset = new double[site.point().length];
    Arrays.setAll(offset, axis -> other.point()[axis] - site.point()[axis]);
    return Math.abs(Symmetric.dot(offset, other.gradient()) - rise) <= WARP * rise
        && Symmetric.quadratic(site.information(), offset) <= 2 * rise
        && Symmetric.quadratic(other.information(), offset) <= 2 * rise;
  }

  double loss() {
    return site.loss();
  }

  /** A later descent must be clearly better, so that rounding never picks among equal optima. */
  static Optional<Descent> bestOf(Stream<Descent> descents) {
    return descents
        .filter(descent -> Double.isFinite(descent.loss()))
        .reduce(
            (best, next) -> {
              double margin =
                  best.converged == next.converged ? 1e-9 : next.converged ? -1e-7 : 1e-7;
              return next.loss() < best.loss() * (1 - margin) - 1e-18 ? next : best;
            });
  }
}
