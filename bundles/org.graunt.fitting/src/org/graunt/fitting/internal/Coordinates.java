package org.graunt.fitting.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.law.Parameter;
import org.graunt.fitting.grid.Gridded;

/**
 * The space that the optimiser moves in: the parameters that are not fixed, positive ones as logs,
 * and shares as the logs of their ratios to the remainder.
 */
final class Coordinates {
  /** A remainder is found by subtraction, so one below exp(-this) would be mostly rounding. */
  private static final double LARGEST_LOG_RATIO = 23;

  /** A parameter does not feel an axis that changes it by less than this share of itself. */
  private static final double NEGLIGIBLE = 1e-6;

  private final List<Parameter> parameters;
  private final int[] free;
  private final int[] shareAxes;
  private final int[] fixedShares;
  private final double[] lowest;
  private final boolean[] logarithmic;
  private final double freeShare;
  private final Box box;

  Coordinates(List<Parameter> parameters) {
    this.parameters = parameters;
    free = IntStream.range(0, parameters.size()).filter(j -> !isFixed(parameters.get(j))).toArray();
    shareAxes = IntStream.range(0, size()).filter(axis -> parameter(axis).isShare()).toArray();
    logarithmic = new boolean[size()];
    IntStream.range(0, size()).forEach(axis -> logarithmic[axis] = parameter(axis).isPositive());
    lowest = parameters.stream().mapToDouble(Parameter::lower).toArray();
    fixedShares =
        IntStream.range(0, lowest.length)
            .filter(j -> parameters.get(j).isShare() && isFixed(parameters.get(j)))
            .toArray();
    freeShare = 1 - IntStream.of(fixedShares).mapToDouble(j -> lowest[j]).sum();
    box =
        new Box(
            size(),
            axis -> scaled(axis, parameter(axis).lower()),
            axis ->
                parameter(axis).isShare()
                    ? LARGEST_LOG_RATIO
                    : scaled(axis, parameter(axis).upper()));
  }

  int size() {
    return free.length;
  }

  Box box() {
    return box;
  }

  /** The index of an axis's parameter among all the law's. */
  int index(int axis) {
    return free[axis];
  }

  Parameter parameter(int axis) {
    return parameters.get(free[axis]);
  }

  /** The nearest point within the bounds. */
  double[] pointOf(double[] theta) {
    double remainder = 1;
    for (int j = 0; j < theta.length; j++) {
      remainder -= parameters.get(j).isShare() ? theta[j] : 0;
    }
    double[] point = new double[size()];
    for (int axis = 0; axis < point.length; axis++) {
      double unit = parameter(axis).isShare() ? Math.max(remainder, Double.MIN_NORMAL) : 1;
      point[axis] = box.clamp(axis, scaled(axis, theta[free[axis]] / unit));
    }
    return point;
  }

  double[] thetaOf(double[] point) {
    double[] theta = lowest.clone();
    for (int axis = 0; axis < size(); axis++) {
      if (point[axis] == box.upper(axis) && !parameter(axis).isShare()) {
        theta[free[axis]] = parameter(axis).upper();
      } else if (point[axis] != box.lower(axis)) {
        theta[free[axis]] = logarithmic[axis] ? Math.exp(point[axis]) : point[axis];
      }
    }
    double ratios = 1;
    for (int axis : shareAxes) {
      ratios += theta[free[axis]];
    }
    for (int axis : shareAxes) {
      theta[free[axis]] *= freeShare / ratios;
    }
    return theta;
  }

  /** The chain rule: turns a gradient by the parameters into one by the coordinates. */
  void toAxes(double[] theta, double[] byTheta, double[] byAxis) {
    for (int axis = 0; axis < free.length; axis++) {
      byAxis[axis] =
          logarithmic[axis] ? byTheta[free[axis]] * theta[free[axis]] : byTheta[free[axis]];
    }
    double together = 0;
    for (int axis : shareAxes) {
      together += byAxis[axis];
    }
    together /= freeShare;
    for (int axis : shareAxes) {
      byAxis[axis] -= theta[free[axis]] * together;
    }
  }

  /**
   * Makes a {@link Gridded.Grid}'s slopes by the free parameters those by their axes. They differ
   * only if some shares are fixed, and so do not give way.
   */
  void keepFixedShares(double[] theta, double[][] slopes) {
    for (int fixed : fixedShares) {
      for (int axis : shareAxes) {
        double[] own = slopes[free[axis]];
        for (int i = 0; i < own.length; i++) {
          own[i] += theta[free[axis]] / freeShare * slopes[fixed][i];
        }
      }
    }
  }

  /** The parameters that move with any of these axes. */
  Set<Integer> parametersOn(Set<Integer> axes, double[] theta) {
    if (axes.isEmpty()) {
      return Set.of();
    }
    double[][] jacobian = jacobian(theta);
    return IntStream.range(0, size())
        .filter(
            own ->
                axes.contains(own)
                    || axes.stream()
                        .anyMatch(
                            axis ->
                                Math.abs(jacobian[free[own]][axis])
                                    > NEGLIGIBLE * Math.abs(theta[free[own]])))
        .mapToObj(this::index)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The parameters' covariance from the axes'. NaN marks what has no variance, in both. */
  double[][] covariance(double[] theta, double[][] ofAxes, Set<Integer> undetermined) {
    int[] known =
        IntStream.range(0, size()).filter(axis -> !Double.isNaN(ofAxes[axis][axis])).toArray();
    double[][] jacobian = jacobian(theta);
    int[] reported =
        IntStream.of(known).map(this::index).filter(j -> !undetermined.contains(j)).toArray();
    double[][] covariance = Symmetric.unknown(theta.length);
    for (int first : reported) {
      for (int second : reported) {
        double sum = 0;
        for (int a : known) {
          for (int b : known) {
            sum += jacobian[first][a] * ofAxes[a][b] * jacobian[second][b];
          }
        }
        covariance[first][second] = sum;
      }
    }
    return covariance;
  }

  private double[][] jacobian(double[] theta) {
    double[][] jacobian = new double[theta.length][size()];
    for (int j = 0; j < theta.length; j++) {
      double[] unit = new double[theta.length];
      unit[j] = 1;
      toAxes(theta, unit, jacobian[j]);
    }
    return jacobian;
  }

  private double scaled(int axis, double value) {
    return logarithmic[axis] ? Math.log(value) : value;
  }

  private static boolean isFixed(Parameter parameter) {
    return parameter.lower() == parameter.upper();
  }
}
