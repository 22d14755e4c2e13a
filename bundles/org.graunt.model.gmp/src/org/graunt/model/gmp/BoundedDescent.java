package org.graunt.model.gmp;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.core.plugin.Context;

/** Levenberg and Marquardt's descent within bounds, which Commons Math's does not have. */
record BoundedDescent(
    Function<double[], NormalEquations> objective, double[] lower, double[] upper) {
  private static final int MOST_STEPS = 1000;
  private static final double LEAST_DAMPING = 1e-12;
  private static final double MOST_DAMPING = 1e10;

  /** The search ends when a step gains less than this share of the loss. */
  private static final double PRECISION = 1e-12;

  /** It has then found an optimum if no parameter by itself promises more than this share. */
  private static final double STATIONARY = 1e-8;

  /** Losses are told apart down to this size, below which a fit is exact. */
  private static final double SMALLEST_LOSS = 1e-10;

  /** Empty if it reaches no optimum. */
  Optional<NormalEquations> from(double[] start, Context context) {
    NormalEquations here = objective.apply(moved(start, new double[start.length]));
    double damping = 1e-3;
    for (int step = 0; step < MOST_STEPS && damping < MOST_DAMPING; step++) {
      context.checkCancelled();
      double[] point = here.point();
      double loss = here.loss();
      Optional<NormalEquations> next =
          stepWithinBounds(here, damping)
              .map(change -> objective.apply(moved(point, change)))
              .filter(there -> there.loss() < loss);
      damping = next.isPresent() ? Math.max(LEAST_DAMPING, damping / 5) : damping * 4;
      here = next.orElse(here);
      if (next.isPresent()
          && loss - here.loss() < PRECISION * Math.max(loss, SMALLEST_LOSS)
          && isStationary(here)) {
        break;
      }
    }
    return Optional.of(here).filter(this::isStationary);
  }

  boolean isFixed(int parameter) {
    return lower[parameter] >= upper[parameter];
  }

  boolean isOnBound(int parameter, double[] point) {
    return point[parameter] <= lower[parameter] || point[parameter] >= upper[parameter];
  }

  /**
   * Solves again without any parameter that is on a bound and that the step would take beyond it.
   */
  private Optional<double[]> stepWithinBounds(NormalEquations here, double damping) {
    int[] movable = movable(here);
    return here.step(movable, damping)
        .flatMap(
            step -> {
              int[] inside =
                  IntStream.of(movable).filter(j -> !leaves(j, here.point(), step[j])).toArray();
              return inside.length == movable.length
                  ? Optional.of(step)
                  : here.step(inside, damping);
            });
  }

  private boolean isStationary(NormalEquations here) {
    double negligible = STATIONARY * Math.max(here.loss(), SMALLEST_LOSS);
    return Double.isFinite(here.loss())
        && IntStream.of(movable(here))
            .allMatch(j -> Math.pow(here.downhill(j) / here.scale(j), 2) <= negligible);
  }

  private int[] movable(NormalEquations here) {
    return IntStream.range(0, lower.length)
        .filter(
            j -> !isFixed(j) && here.respondsTo(j) && !leaves(j, here.point(), here.downhill(j)))
        .toArray();
  }

  private boolean leaves(int parameter, double[] point, double direction) {
    return direction < 0
        ? point[parameter] <= lower[parameter]
        : point[parameter] >= upper[parameter];
  }

  private double[] moved(double[] point, double[] step) {
    return IntStream.range(0, point.length)
        .mapToDouble(j -> Math.max(lower[j], Math.min(upper[j], point[j] + step[j])))
        .toArray();
  }
}
