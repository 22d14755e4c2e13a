package org.graunt.survival;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.plugin.Context;

/**
 * Maximises a log-likelihood by Newton's method with step halving. Where the likelihood is
 * monotone, its gains vanish while the steps do not, and that tells which estimates are infinite.
 */
final class Newton {
  private static final int MOST_ITERATIONS = 200;
  private static final int MOST_HALVINGS = 40;
  private static final int MOST_RIDGES = 16;

  /** A step that moves the linear predictor by less than this is not worth taking. */
  private static final double SETTLED = 1e-7;

  /** A gain below this share of the log-likelihood is none. */
  private static final double FLAT = 1e-11;

  /** Near a finite maximum, so many steps without a gain shrink to nothing. */
  private static final int FLAT_STEPS = 3;

  private static final double STILL_MOVING = 1e-3;

  /** A ratio of exp(50) across a covariate's range is no estimate. */
  private static final double RUNAWAY = 50;

  private final Function<double[], Derivatives> likelihood;
  private final double[] reach;
  private double[] theta;
  private Derivatives here;

  private Newton(
      Function<double[], Derivatives> likelihood,
      double[] start,
      Derivatives atStart,
      double[] reach) {
    this.likelihood = likelihood;
    this.reach = reach;
    theta = start;
    here = atStart;
  }

  /**
   * Climbs from the start. Unless it fails, the last point evaluated is the maximum.
   *
   * @param reach how far a unit of each parameter can move the linear predictor
   */
  static Maximum maximise(
      Function<double[], Derivatives> likelihood,
      double[] start,
      Derivatives atStart,
      double[] reach,
      Context context) {
    return new Newton(likelihood, start, atStart, reach).climb(context);
  }

  private Maximum climb(Context context) {
    int flatSteps = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS && here.isFinite(); iteration++) {
      context.checkCancelled();
      Optional<Sweep> exact = Sweep.ofDefinite(here.information());
      Optional<Sweep> inverse = exact.or(this::ridged);
      if (inverse.isEmpty()) {
        break;
      }
      double[] step = inverse.get().solve(here.score());
      flatSteps = inverse.get().quadratic(here.score()) < noise() ? flatSteps + 1 : 0;
      if (exact.isPresent()
          && (flatSteps >= FLAT_STEPS
              || IntStream.of(signsBeyond(step, SETTLED)).allMatch(sign -> sign == 0))) {
        return new Maximum(theta, exact, here.logLikelihood(), signsBeyond(step, STILL_MOVING));
      }
      if (!advance(step)) {
        break;
      }
    }
    return new Maximum(theta, Optional.empty(), Double.NaN, signsBeyond(theta, RUNAWAY));
  }

  private double noise() {
    return FLAT * (1 + Math.abs(here.logLikelihood()));
  }

  private int[] signsBeyond(double[] vector, double limit) {
    return IntStream.range(0, vector.length)
        .map(j -> Math.abs(vector[j]) * reach[j] > limit ? (int) Math.signum(vector[j]) : 0)
        .toArray();
  }

  /**
   * Away from its maximum a likelihood need not be concave; a raised diagonal still leads uphill.
   */
  private Optional<Sweep> ridged() {
    Optional<Sweep> inverse = Optional.empty();
    for (int power = 0; power < MOST_RIDGES && inverse.isEmpty(); power++) {
      double[][] raised =
          Stream.of(here.information()).map(double[]::clone).toArray(double[][]::new);
      for (int j = 0; j < raised.length; j++) {
        raised[j][j] += 1e-3 * Math.pow(4, power) * Math.abs(raised[j][j]);
      }
      inverse = Sweep.ofDefinite(raised);
    }
    return inverse;
  }

  private boolean advance(double[] step) {
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double[] next = theta.clone();
      for (int j = 0; j < next.length; j++) {
        next[j] += Math.scalb(step[j], -halvings);
      }
      Derivatives there = likelihood.apply(next);
      if (there.isFinite() && there.logLikelihood() >= here.logLikelihood() - noise()) {
        theta = next;
        here = there;
        return true;
      }
    }
    return false;
  }
}
