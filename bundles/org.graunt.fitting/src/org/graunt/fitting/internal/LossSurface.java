package org.graunt.fitting.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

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

  private Optional<Uncertainty> lastJudged = Optional.empty();

  abstract Box box();

  abstract Site at(double[] point);

  /** How far other points' rates are from this one's, in the metric of the information here. */
  abstract ToDoubleFunction<double[]> separationFrom(double[] point);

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

  /** The search and then the verdict ask about the same optimum, so the last answer is kept. */
  final Uncertainty uncertainty(Site site, double dispersion) {
    Uncertainty uncertainty =
        lastJudged
            .filter(last -> last.isAt(site))
            .orElseGet(() -> new Uncertainty(this, site, dispersion));
    lastJudged = Optional.of(uncertainty);
    return uncertainty;
  }

  /** The site, if its loss is below the ceiling. A surface may save the derivatives if not. */
  Optional<Site> below(double ceiling, double[] point) {
    return Optional.of(at(point)).filter(site -> site.loss() < ceiling);
  }

  /** Of half the loss; not finite where the law gives no usable rate. */
  double[] gradient(double[] point) {
    Site site = at(point);
    return Double.isFinite(site.loss()) ? site.gradient() : noGradient();
  }

  final double[] noGradient() {
    double[] gradient = new double[box().size()];
    Arrays.fill(gradient, Double.NaN);
    return gradient;
  }

  /**
   * The Hessian of half the loss, filled in for some axes, by differences of the gradient. Each
   * step is a thousandth of the distance that raises the loss by {@code unit}.
   */
  double[][] hessian(Site site, int[] axes, double unit) {
    double[][] hessian = new double[box().size()][box().size()];
    for (int a : axes) {
      double step = 1e-3 * Math.sqrt(unit / site.information()[a][a]);
      double[] high = moved(site, a, step);
      double[] low = moved(site, a, -step);
      double[] above = gradient(high);
      double[] below = gradient(low);
      for (int b : axes) {
        double half = (above[b] - below[b]) / (high[a] - low[a]) / 2;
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
    for (int axis = 0; axis < box().size(); axis++) {
      double step = Math.min(LONGEST_NUDGE, 1e-3 / Math.sqrt(site.information()[axis][axis]));
      for (double slope :
          gradient(moved(site, axis, Math.copySign(step, -site.gradient()[axis])))) {
        if (!Double.isFinite(slope)) {
          return true;
        }
      }
    }
    return false;
  }

  private double[] moved(Site site, int axis, double step) {
    double[] point = site.point().clone();
    point[axis] = box().clamp(axis, point[axis] + step);
    return point;
  }
}
