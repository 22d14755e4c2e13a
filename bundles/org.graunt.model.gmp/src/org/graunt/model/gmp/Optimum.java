package org.graunt.model.gmp;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graunt.core.law.FitStatus;

/**
 * The estimates, and how far each can be trusted.
 *
 * @param errors NaN for a parameter that is fixed, on a bound or undetermined
 * @param free how many parameters are not fixed
 */
record Optimum(
    double[] values,
    double[] errors,
    Set<Integer> bounded,
    Set<Integer> undetermined,
    int free,
    double loss) {
  private static final double RIDGE = 1e-13;

  /**
   * With its variance raised this many times by the others, a parameter lies on a ridge with them.
   */
  private static final double MOST_INFLATION = 1e8;

  /** The standard errors are Gauss and Newton's, scaled by the residual variance. */
  static Optimum of(NormalEquations equations, BoundedDescent descent, int cells) {
    double[] values = equations.point();
    Set<Integer> bounded = new TreeSet<>();
    Set<Integer> undetermined = new TreeSet<>();
    int[] free = IntStream.range(0, values.length).filter(j -> !descent.isFixed(j)).toArray();
    for (int j : free) {
      if (!equations.respondsTo(j)) {
        undetermined.add(j);
      } else if (descent.isOnBound(j, values)) {
        bounded.add(j);
      }
    }
    int[] inside =
        IntStream.of(free).filter(j -> !bounded.contains(j) && !undetermined.contains(j)).toArray();
    double[] inflation = equations.inflation(inside, RIDGE);
    double[] errors = new double[values.length];
    Arrays.fill(errors, Double.NaN);
    for (int a = 0; a < inside.length; a++) {
      if (inflation[a] < MOST_INFLATION) {
        errors[inside[a]] =
            Math.sqrt(inflation[a] * equations.loss() / (cells - free.length))
                / equations.scale(inside[a]);
      } else {
        undetermined.add(inside[a]);
      }
    }
    return new Optimum(values, errors, bounded, undetermined, free.length, equations.loss());
  }

  FitStatus status() {
    if (!undetermined.isEmpty()) {
      return FitStatus.UNIDENTIFIED;
    }
    return bounded.isEmpty() ? FitStatus.CONVERGED : FitStatus.BOUNDARY;
  }

  /** The shape of a gamma distribution, from its variance; NaN where that is 0. */
  double alpha(int variance) {
    return values[variance] > 0 ? 1 / values[variance] : Double.NaN;
  }

  double alphaError(int variance) {
    return errors[variance] * Math.pow(alpha(variance), 2);
  }
}
