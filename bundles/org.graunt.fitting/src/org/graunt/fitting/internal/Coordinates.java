package org.graunt.fitting.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.law.Parameter;

/**
 * The space that the optimiser moves in: the parameters that are not fixed, positive ones as logs.
 */
final class Coordinates {
  private final List<Parameter> parameters;
  private final int[] free;

  Coordinates(List<Parameter> parameters) {
    this.parameters = parameters;
    free =
        IntStream.range(0, parameters.size())
            .filter(j -> parameters.get(j).lower() < parameters.get(j).upper())
            .toArray();
  }

  int size() {
    return free.length;
  }

  /** The index of an axis's parameter among all the law's. */
  int index(int axis) {
    return free[axis];
  }

  Parameter parameter(int axis) {
    return parameters.get(free[axis]);
  }

  double lower(int axis) {
    return scaled(axis, parameter(axis).lower());
  }

  double upper(int axis) {
    return scaled(axis, parameter(axis).upper());
  }

  boolean isOnBound(int axis, double[] point) {
    return point[axis] == lower(axis) || point[axis] == upper(axis);
  }

  double clamp(int axis, double value) {
    return Math.max(lower(axis), Math.min(upper(axis), value));
  }

  /** The nearest point within the bounds. */
  double[] pointOf(double[] theta) {
    double[] point = new double[size()];
    Arrays.setAll(point, axis -> clamp(axis, scaled(axis, theta[free[axis]])));
    return point;
  }

  double[] thetaOf(double[] point) {
    double[] theta = new double[parameters.size()];
    Arrays.setAll(theta, j -> parameters.get(j).lower());
    for (int axis = 0; axis < size(); axis++) {
      Parameter parameter = parameter(axis);
      if (point[axis] == upper(axis)) {
        theta[free[axis]] = parameter.upper();
      } else if (point[axis] != lower(axis)) {
        theta[free[axis]] = parameter.isPositive() ? Math.exp(point[axis]) : point[axis];
      }
    }
    return theta;
  }

  /** The derivative of a parameter by its coordinate. */
  double stretch(int axis, double[] theta) {
    return parameter(axis).isPositive() ? theta[free[axis]] : 1;
  }

  private double scaled(int axis, double value) {
    return parameter(axis).isPositive() ? Math.log(value) : value;
  }
}
