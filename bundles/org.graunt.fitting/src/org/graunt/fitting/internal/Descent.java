package org.graunt.fitting.internal;

import java.util.Optional;
import java.util.stream.Stream;

/** Where a search from one start ended. */
record Descent(LossSurface.Site site, boolean converged) {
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
