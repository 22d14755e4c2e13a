package org.graunt.fitting.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.core.plugin.Context;

/**
 * Levenberg and Marquardt's damped descent within bounds. It uses the expected Hessian at first,
 * and the observed one if that is slow, as it is when a law fits badly. Commons Math's optimiser
 * has neither bounds nor likelihoods.
 */
final class Minimiser {
  private static final int SCORING_STEPS = 40;
  private static final int MOST_STEPS = 600;
  private static final double LEAST_DAMPING = 1e-14;
  private static final double MOST_DAMPING = 1e14;

  /** The search ends when it expects to gain less than this share of the loss. */
  private static final double PRECISION = 1e-13;

  /** A search that can go no further is at an optimum if no axis offers more than this share. */
  private static final double STATIONARY = 1e-8;

  /** Losses are told apart down to this size, below which a fit is exact. */
  private static final double SMALLEST_LOSS = 1e-10;

  record Descent(LossSurface.Site site, boolean converged) {}

  private final LossSurface surface;
  private final Coordinates coordinates;
  private final Context context;

  /**
   * The largest curvature yet seen on each axis (More 1978), so that a fading term cannot run off.
   */
  private final double[] scale;

  private LossSurface.Site site;
  private double damping = 1e-3;

  Minimiser(LossSurface surface, double[] start, Context context) {
    this.surface = surface;
    this.context = context;
    coordinates = surface.coordinates();
    scale = new double[start.length];
    site = surface.at(start);
  }

  Descent run() {
    if (Double.isInfinite(site.loss())) {
      return new Descent(site, false);
    }
    for (int step = 0; step < MOST_STEPS; step++) {
      context.checkCancelled();
      int[] axes = movableAxes();
      double[][] expected = Symmetric.select(site.information(), axes);
      if (promise(expected, axes) <= PRECISION * size()) {
        return new Descent(site, true);
      }
      boolean moved =
          step >= SCORING_STEPS
                  && step % 2 == 0
                  && advance(surface.hessian(site, axes, size() / 100), axes)
              || advance(expected, axes);
      if (!moved) {
        break;
      }
    }
    return new Descent(site, isStationary());
  }

  /** The axes that the law responds to, but for those that press against their bound. */
  private int[] movableAxes() {
    return IntStream.range(0, scale.length)
        .filter(
            axis ->
                site.information()[axis][axis] > 0 && !leavesBounds(axis, -site.gradient()[axis]))
        .toArray();
  }

  private boolean leavesBounds(int axis, double direction) {
    return site.point()[axis]
        == (direction < 0 ? coordinates.lower(axis) : coordinates.upper(axis));
  }

  /** The fall in the loss that a full Newton step predicts. */
  private double promise(double[][] curvature, int[] axes) {
    return step(curvature, axes, 0)
        .map(
            step ->
                -IntStream.of(axes).mapToDouble(axis -> step[axis] * site.gradient()[axis]).sum())
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Takes the least damped step that lowers the loss, if there is one. */
  private boolean advance(double[][] curvature, int[] axes) {
    for (int axis : axes) {
      scale[axis] = Math.max(scale[axis], site.information()[axis][axis]);
    }
    for (double trial = damping; trial < MOST_DAMPING; trial *= 4) {
      Optional<LossSurface.Site> next = step(curvature, axes, trial).map(this::siteAfter);
      if (next.isPresent() && next.get().loss() < site.loss()) {
        site = next.get();
        damping = Math.max(LEAST_DAMPING, trial / 6);
        return true;
      }
    }
    return false;
  }

  private Optional<double[]> step(double[][] curvature, int[] axes, double weight) {
    double[][] damped = new double[axes.length][];
    for (int a = 0; a < axes.length; a++) {
      damped[a] = curvature[a].clone();
      damped[a][a] += weight * scale[axes[a]];
    }
    return Symmetric.inverse(damped, LEAST_DAMPING)
        .map(
            inverse -> {
              double[] step = new double[scale.length];
              for (int a = 0; a < axes.length; a++) {
                for (int b = 0; b < axes.length; b++) {
                  step[axes[a]] -= inverse[a][b] * site.gradient()[axes[b]];
                }
              }
              return step;
            });
  }

  private LossSurface.Site siteAfter(double[] step) {
    double[] point = new double[step.length];
    Arrays.setAll(point, axis -> coordinates.clamp(axis, site.point()[axis] + step[axis]));
    return surface.at(point);
  }

  /** Whether no move along one axis, short or long, lowers the loss by an amount that matters. */
  private boolean isStationary() {
    for (int axis : movableAxes()) {
      double gradient = site.gradient()[axis];
      for (double distance = -gradient / site.information()[axis][axis];
          Double.isFinite(distance) && -distance * gradient > STATIONARY * size();
          distance /= 4) {
        double[] step = new double[scale.length];
        step[axis] = distance;
        if (siteAfter(step).loss() < site.loss() - STATIONARY * size()) {
          return false;
        }
      }
    }
    return true;
  }

  private double size() {
    return Math.max(site.loss(), SMALLEST_LOSS);
  }
}
