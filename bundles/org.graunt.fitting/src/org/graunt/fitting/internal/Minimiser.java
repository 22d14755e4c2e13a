package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
  private static final double WARY_DAMPING = 1e-2;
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

  private final Cholesky factors;

  /** The last step that was worked out. */
  private final double[] step;

  private final double[] packed;
  private LossSurface.Site site;
  private double damping = FIRST_DAMPING;
  private double creaseDamping = FIRST_DAMPING;
  private boolean near;

  Minimiser(LossSurface surface, double[] start, Context context) {
    this.surface = surface;
    this.context = context;
    box = surface.box();
    scale = new double[start.length];
    factors = new Cholesky(start.length);
    step = new double[start.length];
    packed = new double[start.length];
    site = surface.at(start);
  }

  /** For a start that is only a rough guess, from which a bold first step mostly fails. */
  static Minimiser wary(LossSurface surface, double[] start, Context context) {
    Minimiser minimiser = new Minimiser(surface, start, context);
    minimiser.damping = WARY_DAMPING;
    return minimiser;
  }

  double loss() {
    return site.loss();
  }

  /** Takes up to so many cheap steps, to show roughly how low this start leads. */
  void approach(int steps) {
    context.checkCancelled();
    for (int taken = 0; taken < steps && !near && Double.isFinite(site.loss()); taken++) {
      double before = site.loss();
      int[] axes = movableAxes();
      near =
          !(followCreases(axes) || advance(site.information(), axes))
              || before - site.loss() < ROUGH_PRECISION * before && damping < ROUGH_PRECISION;
    }
  }

  Descent run() {
    return run(List.of());
  }

  /** Ends with one of the known optima as soon as it is plainly bound for it. */
  Descent run(List<Descent> known) {
    for (int attempt = 0; attempt < ATTEMPTS && Double.isFinite(site.loss()); attempt++) {
      if (descend(known) || !lowerAlongAnAxis()) {
        return new Descent(site, true);
      }
      // What the search had learnt of the surface now only holds it back.
      damping = FIRST_DAMPING;
      creaseDamping = FIRST_DAMPING;
      Arrays.fill(scale, 0);
    }
    return new Descent(site, false);
  }

  /** True if it ends where a Newton step promises nothing more, or at a known optimum. */
  private boolean descend(List<Descent> known) {
    for (int taken = 0; taken < MOST_STEPS; taken++) {
      context.checkCancelled();
      for (Descent optimum : known) {
        if (optimum.attracts(site)) {
          site = optimum.site();
          return true;
        }
      }
      int[] axes = movableAxes();
      double[][] expected = site.information();
      if (promise(expected, axes) <= PRECISION * size()) {
        return true;
      }
      double before = site.loss();
      if (followCreases(axes)) {
        continue;
      }
      boolean moved =
          taken >= SCORING_STEPS
                  && taken % 2 == 0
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
    int[] axes = new int[scale.length];
    int count = 0;
    for (int axis = 0; axis < scale.length; axis++) {
      if (site.information()[axis][axis] > 0 && !leavesBounds(axis, -site.gradient()[axis])) {
        axes[count++] = axis;
      }
    }
    return count == axes.length ? axes : Arrays.copyOf(axes, count);
  }

  private boolean leavesBounds(int axis, double direction) {
    return site.point()[axis] == (direction < 0 ? box.lower(axis) : box.upper(axis));
  }

  /** The fall in the loss that a full Newton step predicts. */
  private double promise(double[][] curvature, int[] axes) {
    return findStep(curvature, site.gradient(), axes, 0)
        ? -Symmetric.dot(step, site.gradient())
        : Double.POSITIVE_INFINITY;
  }

  /** Takes the least damped step that lowers the loss, if there is one. */
  private boolean advance(double[][] curvature, int[] axes) {
    rescale(axes);
    double before = site.loss();
    double growth = 4;
    for (double trial = damping; trial < MOST_DAMPING; trial *= growth, growth *= 1.5) {
      if (!findStep(curvature, site.gradient(), axes, trial)) {
        continue;
      }
      double predicted = predictedGain(curvature);
      if (takeStep(before)) {
        double kept = (before - site.loss()) / predicted;
        // The more of its promise the quadratic model kept, the more it is trusted.
        damping = Math.max(LEAST_DAMPING, trial * (kept > 0.75 ? 0.15 : kept > 0.25 ? 0.6 : 1.5));
        return true;
      }
      if (predicted >= 0 && predicted < Math.ulp(before)) {
        return false;
      }
    }
    return false;
  }

  /** Steps onto the creases nearby and along them, where free steps would only zigzag. */
  private boolean followCreases(int[] axes) {
    List<Crease> nearby = surface.creases(site.point(), Crease.NEAR);
    if (follow(nearby, axes)) {
      return true;
    }
    // A crease that the optimum is not on would hold the search, so each is also let go in turn.
    for (int free = 0; free < nearby.size(); free++) {
      List<Crease> others = new ArrayList<>(nearby);
      others.remove(free);
      if (follow(others, axes)) {
        return true;
      }
    }
    return false;
  }

  private boolean follow(List<Crease> creases, int[] axes) {
    if (creases.isEmpty()) {
      return false;
    }
    double[][] curvature = new double[scale.length][];
    Arrays.setAll(curvature, axis -> site.information()[axis].clone());
    rescale(axes);
    double[] gradient = site.gradient().clone();
    creases.forEach(crease -> crease.bind(curvature, gradient, axes, site.information()));
    for (double trial = creaseDamping; trial < MOST_CREASE_DAMPING; trial *= 4) {
      if (findStep(curvature, gradient, axes, trial) && takeStep(site.loss() * (1 - PRECISION))) {
        creaseDamping = Math.max(LEAST_DAMPING, trial / 6);
        return true;
      }
    }
    return false;
  }

  /** The fall in the loss that a quadratic model predicts for the step. */
  private double predictedGain(double[][] curvature) {
    return -2 * Symmetric.dot(step, site.gradient()) - Symmetric.quadratic(curvature, step);
  }

  private void rescale(int[] axes) {
    for (int axis : axes) {
      scale[axis] = Math.max(scale[axis], site.information()[axis][axis]);
    }
  }

  /** Works out the step with this damping; false if there is none. */
  private boolean findStep(double[][] curvature, double[] gradient, int[] axes, double weight) {
    for (int a = 0; a < axes.length; a++) {
      double own = curvature[axes[a]][axes[a]];
      packed[a] = own + (weight * scale[axes[a]] + LEAST_DAMPING * own);
    }
    if (!factors.factor(curvature, axes, packed)) {
      return false;
    }
    for (int a = 0; a < axes.length; a++) {
      packed[a] = -gradient[axes[a]];
    }
    if (!factors.solve(packed)) {
      return false;
    }
    Arrays.fill(step, 0);
    int blocked = -1;
    for (int a = 0; a < axes.length; a++) {
      step[axes[a]] = packed[a];
      blocked = leavesBounds(axes[a], packed[a]) ? a : blocked;
    }
    if (blocked < 0) {
      return true;
    }
    // The others' steps counted on this axis moving, so they are found again without it.
    int[] rest = Arrays.copyOf(axes, axes.length - 1);
    System.arraycopy(axes, blocked + 1, rest, blocked, rest.length - blocked);
    return findStep(curvature, gradient, rest, weight);
  }

  /** Takes the step if that brings the loss below the ceiling. */
  private boolean takeStep(double ceiling) {
    double[] point = new double[step.length];
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] = box.clamp(axis, site.point()[axis] + step[axis]);
    }
    Optional<LossSurface.Site> next = surface.below(ceiling, point);
    site = next.orElse(site);
    return next.isPresent();
  }

  /** Moves along one axis, short or long, if that lowers the loss by an amount that matters. */
  private boolean lowerAlongAnAxis() {
    for (int axis : movableAxes()) {
      double gradient = site.gradient()[axis];
      for (double distance = -gradient / site.information()[axis][axis];
          Double.isFinite(distance) && -distance * gradient > STATIONARY * size();
          distance /= 4) {
        Arrays.fill(step, 0);
        step[axis] = distance;
        if (takeStep(site.loss() - STATIONARY * size())) {
          return true;
        }
      }
    }
    return false;
  }

  private double size() {
    return Math.max(site.loss(), SMALLEST_LOSS);
  }
}
