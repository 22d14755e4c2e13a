package org.graunt.fitting.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The bounds of the optimiser's coordinates. */
final class Box {
  private final double[] lower;
  private final double[] upper;

  Box(int size, IntToDoubleFunction lowerOf, IntToDoubleFunction upperOf) {
    lower = IntStream.range(0, size).mapToDouble(lowerOf).toArray();
    upper = IntStream.range(0, size).mapToDouble(upperOf).toArray();
  }

  int size() {
    return lower.length;
  }

  double lower(int axis) {
    return lower[axis];
  }

  double upper(int axis) {
    return upper[axis];
  }

  boolean isOnBound(int axis, double[] point) {
    return point[axis] == lower[axis] || point[axis] == upper[axis];
  }

  double clamp(int axis, double value) {
    return Math.max(lower[axis], Math.min(upper[axis], value));
  }
}
