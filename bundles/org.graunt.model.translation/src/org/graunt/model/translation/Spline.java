package org.graunt.model.translation;

import java.util.Arrays;
import org.graunt.core.chart.Values;

/**
 * A natural cubic spline on equally spaced knots, which is a line beyond the outer ones. Each
 * coefficient is near the value at its knot. Commons Math has splines through points, but no basis.
 */
record Spline(double first, double spacing, int size) {
  /** The coefficients that count at one point, from the one at {@code offset}. */
  record Basis(int offset, double[] weights, double[] slopes) {}

  double knot(int index) {
    return first + index * spacing;
  }

  Basis at(double x) {
    double place = (x - first) / spacing;
    int interval = (int) Math.max(0, Math.min(size - 2, Math.floor(place)));
    double u = Math.max(0, Math.min(1, place - interval));
    double v = 1 - u;
    double[] weights = {
      v * v * v / 6, 2.0 / 3 - u * u * (1 - u / 2), 2.0 / 3 - v * v * (1 - v / 2), u * u * u / 6
    };
    double[] slopes = {-v * v / 2, u * (1.5 * u - 2), v * (2 - 1.5 * v), u * u / 2};
    for (int i = 0; i < weights.length; i++) {
      weights[i] += slopes[i] * (place - interval - u);
      slopes[i] /= spacing;
    }
    return new Basis(
        Math.max(0, interval - 1), folded(weights, interval), folded(slopes, interval));
  }

  double value(double x, Values coefficients) {
    Basis basis = at(x);
    double sum = 0;
    for (int i = 0; i < basis.weights().length; i++) {
      sum += basis.weights()[i] * coefficients.get(basis.offset() + i);
    }
    return sum;
  }

  /** A coefficient beyond either end continues the line through the two before it. */
  private double[] folded(double[] four, int interval) {
    boolean atStart = interval == 0;
    boolean atEnd = interval == size - 2;
    if (atStart) {
      four[1] += 2 * four[0];
      four[2] -= four[0];
    }
    if (atEnd) {
      four[2] += 2 * four[3];
      four[1] -= four[3];
    }
    return atStart || atEnd ? Arrays.copyOfRange(four, atStart ? 1 : 0, atEnd ? 3 : 4) : four;
  }
}
