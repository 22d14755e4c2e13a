package org.graunt.model.twoprocess;

import java.util.List;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Values;

/** A value and its standard error. */
record Measured(double value, double error) {

  private static final double NORMAL_95 = 1.959963984540054;

  /** A count over a known amount, with its Poisson error; NaN if the amount is zero. */
  static Measured countOver(double count, double amount) {
    return new Measured(count, count > 0 ? Math.sqrt(count) : Double.NaN)
        .over(new Measured(amount, 0));
  }

  /** The ratio to an independent value, by the delta method; NaN if that is zero. */
  Measured over(Measured other) {
    double ratio = other.value > 0 ? value / other.value : Double.NaN;
    return new Measured(ratio, Math.hypot(error, ratio * other.error) / other.value);
  }

  /** Markers with 95% intervals that are symmetric on a log scale. */
  static Layer points(String label, Values x, List<Measured> values) {
    return new Layer.Points(
        label,
        x,
        Values.of(values, Measured::value),
        Values.of(values, one -> one.limit(-NORMAL_95)),
        Values.of(values, one -> one.limit(NORMAL_95)));
  }

  private double limit(double deviations) {
    return value * Math.exp(deviations * error / value);
  }
}
