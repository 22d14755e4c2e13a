package org.graunt.fitting.internal;

import java.util.Arrays;
import java.util.List;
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
  private static final int MOST_STEPS = 300;
  private static final int ATTEMPTS = 6;
  private static final double FIRST_DAMPING = 1e-3;
  private static final double LEAST_DAMPING = 1e-14;
  private static final double MOST_DAMPING = 1e14;
  private static final double MOST_CREASE_DAMPING = 100;

  /** The search ends when it expects to gain less than this share of the loss. */
  private static final double PRECISION = 1e-13;

  /** A search that can go no further is at an optimum if no axis offers more than this share. */
  private static final double STATIONARY = 1e-8;

  /** Losses are told apart down to this size, below which a fit is exact. */
  private static final double SMALLEST_LOSS = 1e-10;

  /** An approach ends when a step gains less than this share of the loss, with little damping. */
  private static final double ROUGH_PRECISION = 1e-6;

  private final LossSurface surface;
  private final Box box;
  private final Context context;

  /**
   * The largest curvature yet seen on each axis (More 1978), so that a fading term cannot run off.
   */
  private final double[] scale;

  private LossSurface.Site site;
  private double damping = FIRST_DAMPING;
  private double creaseDamping = FIRST_DAMPING;
  private boolean near;

  Minimiser(LossSurface surface, double[] start, Context context) {
    this.surface = surface;
    this.context = context;
    box = surface.box();
    scale = new double[start.length];
    site = surface.at(start);
  }

  double loss() {
    return site.loss();
  }

  /** Takes up to so many cheap steps, to show roughly how low this start leads. */
  void approach(int steps) {
    context.checkCancelled();
    for (int step = 0; step < steps && !near && Double.isFinite(site.loss()); step++) {
      double before = site.loss();
      int[] axes = movableAxes();
      near =
          !(followCreases(axes) || advance(Symmetric.select(site.information(), axes), axes))
              || before - site.loss() < ROUGH_PRECISION * before && damping < ROUGH_PRECISION;
    }
  }

  Descent run() {
    for (int attempt = 0; attempt < ATTEMPTS && Double.isFinite(site.loss()); attempt++) {
      Optional<LossSurface.Site> lower = descend() ? Optional.empty() : lowerAlongAnAxis();
      if (lower.isEmpty()) {
        return new Descent(site, true);
      }
      // What the search had learnt of the surface now only holds it back.
      site = lower.get();
      damping = FIRST_DAMPING;
      creaseDamping = FIRST_DAMPING;
      Arrays.fill(scale, 0);
    }
    return new Descent(site, false);
  }

  /** True if it ends where a Newton step promises nothing more. */
  private boolean descend() {
    for (int step = 0; step < MOST_STEPS; step++) {
      context.checkCancelled();
      int[] axes = movableAxes();
      double[][] expected = Symmetric.select(site.information(), axes);
      if (promise(expected, axes) <= PRECISION * size()) {
        return true;
      }
      double before = site.loss();
      if (followCreases(axes)) {
        continue;
      }
      boolean moved =
          step >= SCORING_STEPS
                  && step % 2 == 0
                  && advance(surface.hessian(site, axes, size() / 100), axes)
              || advance(expected, axes);
      if (!moved
          || site.loss() > before * (1 - PRECISION)
              && !surface.creases(site.point(), Crease.ON).isEmpty()) {
        break;
      }
    }
    return false;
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
    return site.point()[axis] == (direction < 0 ? box.lower(axis) : box.upper(axis));
  }

  /** The fall in the loss that a full Newton step predicts. */
  private double promise(double[][] curvature, int[] axes) {
    return step(curvature, site.gradient(), axes, 0)
        .map(
            step ->
                -IntStream.of(axes).mapToDouble(axis -> step[axis] * site.gradient()[axis]).sum())
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Takes the least damped step that lowers the loss, if there is one. */
  private boolean advance(double[][] curvature, int[] axes) {
    rescale(axes);
    for (double trial = damping; trial < MOST_DAMPING; trial *= 4) {
      Optional<LossSurface.Site> next =
          step(curvature, site.gradient(), axes, trial)
              .flatMap(step -> surface.below(site.loss(), after(step)));
      if (next.isPresent()) {
        site = next.get();
        damping = Math.max(LEAST_DAMPING, trial / 6);
        return true;
      }
    }
    return false;
  }

  /** Steps onto the creases nearby and along them, where free steps would only zigzag. */
  private boolean followCreases(int[] axes) {
    List<Crease> nearby = surface.creases(site.point(), Crease.NEAR);
    // A crease that the optimum is not on would hold the search, so each is also let go in turn.
    return follow(nearby, axes)
        || nearby.stream()
            .anyMatch(
                free -> follow(nearby.stream().filter(other -> other != free).toList(), axes));
  }

  private boolean follow(List<Crease> creases, int[] axes) {
    if (creases.isEmpty()) {
      return false;
    }
    double[][] curvature = Symmetric.select(site.information(), axes);
    rescale(axes);
    double[] gradient = site.gradient().clone();
    creases.forEach(crease -> crease.bind(curvature, gradient, axes, site.information()));
    for (double trial = creaseDamping; trial < MOST_CREASE_DAMPING; trial *= 4) {
      Optional<LossSurface.Site> next =
          step(curvature, gradient, axes, trial)
              .flatMap(step -> surface.below(site.loss() * (1 - PRECISION), after(step)));
      if (next.isPresent()) {
        site = next.get();
        creaseDamping = Math.max(LEAST_DAMPING, trial / 6);
        return true;
      }
    }
    return false;
  }

  private void rescale(int[] axes) {
    for (int axis : axes) {
      scale[axis] = Math.max(scale[axis], site.information()[axis][axis]);
    }
  }

  private Optional<double[]> step(
      double[][] curvature, double[] gradient, int[] axes, double weight) {
    double[][] damped = new double[axes.length][];
    double[] solution = new double[axes.length];
    for (int a = 0; a < axes.length; a++) {
      damped[a] = curvature[a].clone();
      damped[a][a] += weight * scale[axes[a]] + LEAST_DAMPING * curvature[a][a];
      solution[a] = -gradient[axes[a]];
    }
    if (!Symmetric.solve(damped, solution)) {
      return Optional.empty();
    }
    double[] step = new double[scale.length];
    int blocked = -1;
    for (int a = 0; a < axes.length; a++) {
      step[axes[a]] = solution[a];
      blocked = leavesBounds(axes[a], solution[a]) ? a : blocked;
    }
    if (blocked < 0) {
      return Optional.of(step);
    }
    // The others' steps counted on this axis moving, so they are found again without it.
    int held = blocked;
    int[] rest = IntStream.range(0, axes.length).filter(a -> a != held).toArray();
    return step(
        Symmetric.select(curvature, rest),
        gradient,
        IntStream.of(rest).map(a -> axes[a]).toArray(),
        weight);
  }

  private double[] after(double[] step) {
    double[] point = new double[step.length];
    Arrays.setAll(point, axis -> box.clamp(axis, site.point()[axis] + step[axis]));
    return point;
  }

  /** A move along one axis, short or long, that lowers the loss by an amount that matters. */
  private Optional<LossSurface.Site> lowerAlongAnAxis() {
    for (int axis : movableAxes()) {
      double gradient = site.gradient()[axis];
      for (double distance = -gradient / site.information()[axis][axis];
          Double.isFinite(distance) && -distance * gradient > STATIONARY * size();
          distance /= 4) {
        double[] step = new double[scale.length];
        step[axis] = distance;
        Optional<LossSurface.Site> lower =
            surface.below(site.loss() - STATIONARY * size(), after(step));
        if (lower.isPresent()) {
          return lower;
        }
      }
    }
    return Optional.empty();
  }

  private double size() {
    return Math.max(site.loss(), SMALLEST_LOSS);
  }
}
