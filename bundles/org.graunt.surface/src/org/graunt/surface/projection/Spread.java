package org.graunt.surface.projection;

import java.util.Arrays;

/** Percentiles of a figure over the simulated paths. All are NaN if any path has no value. */
public record Spread(
    double lower, double p10, double p25, double median, double p75, double p90, double upper) {
  /** Of a figure that is certain. */
  public static Spread at(double value) {
    return new Spread(value, value, value, value, value, value, value);
  }

  /** Sorts the values in place. */
  public static Spread of(double[] values, double interval) {
    Arrays.sort(values);
    return new Spread(
        quantile(values, (1 - interval) / 2),
        quantile(values, 0.1),
        quantile(values, 0.25),
        quantile(values, 0.5),
        quantile(values, 0.75),
        quantile(values, 0.9),
        quantile(values, (1 + interval) / 2));
  }

  /** The definition under which a new path falls below it with just that probability. */
  private static double quantile(double[] sorted, double share) {
    int last = sorted.length - 1;
    if (Double.isNaN(sorted[last])) {
      return Double.NaN;
    }
    double place = Math.max(0, Math.min(last, share * (sorted.length + 1) - 1));
    int below = Math.min((int) place, last - 1);
    return sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
  }
}
