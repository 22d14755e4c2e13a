package org.graunt.fitting.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A loss as a function of the optimiser's coordinates. */
abstract class LossSurface {
  /**
   * The surface at one point.
   *
   * @param loss infinite where the law gives no usable rate
   * @param gradient of half the loss
   * @param information the expected Hessian of half the loss
   */
  record Site(double[] point, double loss, double[] gradient, double[][] information) {}

  /** A term that has faded has a huge standard error, and a step of that size would overflow. */
  private static final double LONGEST_NUDGE = 1e-6;

  abstract Box box();

  abstract Site at(double[] point);

  /** How far apart two points' rates are, in the metric of the information at the first. */
  abstract double separation(double[] from, double[] to);

  abstract Pearson pearson(double[] point);

  /** Those whose offset is less than this. */
  abstract List<Crease> creases(double[] point, double within);

  /** Whether the loss cannot be differentiated along an axis: on a bound, or across a crease. */
  IntPredicate pinned(double[] point) {
    List<Crease> creases = creases(point, Crease.ON);
    return axis ->
        box().isOnBound(axis, point)
            || creases.stream().anyMatch(crease -> crease.normal()[axis] != 0);
  }

  /** The site, if its loss is below the ceiling. A surface may save the derivatives if not. */
  Optional<Site> below(double ceiling, double[] point) {
    return Optional.of(at(point)).filter(site -> site.loss() < ceiling);
  }

  /**
   * The Hessian of half the loss along some axes, by differences of the gradient. Each step is a
   * thousandth of the distance that raises the loss by {@code unit}.
   */
  double[][] hessian(Site site, int[] axes, double unit) {
    double[][] hessian = new double[axes.length][axes.length];
    for (int a = 0; a < axes.length; a++) {
      double step = 1e-3 * Math.sqrt(unit / site.information()[axes[a]][axes[a]]);
      Site above = moved(site, axes[a], step);
      Site below = moved(site, axes[a], -step);
      double distance = above.point()[axes[a]] - below.point()[axes[a]];
      for (int b = 0; b < axes.length; b++) {
        double half = (above.gradient()[axes[b]] - below.gradient()[axes[b]]) / distance / 2;
        hessian[a][b] += half;
        hessian[b][a] += half;
      }
    }
    return hessian;
  }

  /**
   * Whether the smallest step downhill leaves some age group without a rate. A search ends against
   * such an edge as it does at an optimum, but only because it cannot pass.
   */
  boolean isAgainstEdge(Site site) {
    return IntStream.range(0, site.point().length)
        .anyMatch(
            axis -> {
              double step =
                  Math.min(LONGEST_NUDGE, 1e-3 / Math.sqrt(site.information()[axis][axis]));
              return Double.isInfinite(
                  moved(site, axis, Math.copySign(step, -site.gradient()[axis])).loss());
            });
  }

  private Site moved(Site site, int axis, double step) {
    double[] point = site.point().clone();
    point[axis] = box().clamp(axis, point[axis] + step);
    return at(point);
  }
}
