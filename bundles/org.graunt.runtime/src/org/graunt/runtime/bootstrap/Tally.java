package org.graunt.runtime.bootstrap;

import java.util.function.IntToDoubleFunction;
import org.graunt.core.ComputationException;

/**
 * What the replicates have shown of each figure. It keeps only the values that can become an end of
 * an interval, which at 95% is a twentieth of them.
 */
final class Tally {
  private static final double USABLE_MEMORY = 0.7;

  /** Differences of this relative size are rounding. */
  private static final double ROUNDING = 1e-9;

  private final double[] estimates;
  private final int replicates;
  private final double tail;
  private final int kept;
  private final int[] counts;
  private final double[] means;
  private final double[] squares;

  /** For each figure its smallest values, and the negatives of its largest, both ascending. */
  private final double[] smallest;

  private final double[] negatedLargest;

  /** The tail is the share that an interval leaves out on each side. */
  Tally(double[] estimates, int replicates, double tail) {
    this.estimates = estimates.clone();
    this.replicates = replicates;
    this.tail = tail;
    kept = (int) ((replicates + 1) * tail) + 1;
    long values = (long) estimates.length * kept;
    double bytes = Double.BYTES * (2.0 * values + 4.0 * estimates.length);
    if (values > Integer.MAX_VALUE - 8
        || bytes > USABLE_MEMORY * Runtime.getRuntime().maxMemory()) {
      throw new ComputationException(
          "Intervals on "
              + estimates.length
              + " figures need about "
              + (long) Math.ceil(bytes / USABLE_MEMORY / 1e6)
              + " MB of memory; name fewer tables with the option bootstrap-tables, or allow more"
              + " with GRAUNT_OPTS=-Xmx8g.");
    }
    counts = new int[estimates.length];
    means = new double[estimates.length];
    squares = new double[estimates.length];
    smallest = new double[(int) values];
    negatedLargest = new double[(int) values];
  }

  /** Rounding depends on the order, so replicates are added in that of their numbers. */
  void add(IntToDoubleFunction values) {
    for (int figure = 0; figure < counts.length; figure++) {
      double value = values.applyAsDouble(figure);
      if (!Double.isNaN(value) && hasEstimate(figure)) {
        insert(smallest, figure, value);
        insert(negatedLargest, figure, -value);
        // Welford's update.
        double step = value - means[figure];
        counts[figure]++;
        means[figure] += step / counts[figure];
        squares[figure] += step * (value - means[figure]);
      }
    }
  }

  boolean hasEstimate(int figure) {
    return !Double.isNaN(estimates[figure]);
  }

  int count(int figure) {
    return counts[figure];
  }

  /** Of all the replicates, those that have the figure. */
  double share(int figure) {
    return (double) counts[figure] / replicates;
  }

  double lower(int figure) {
    return percentile(smallest, figure);
  }

  double upper(int figure) {
    return -percentile(negatedLargest, figure);
  }

  double standardError(int figure) {
    return hasEnough(figure) ? Math.sqrt(squares[figure] / (counts[figure] - 1)) : Double.NaN;
  }

  boolean missesEstimate(int figure) {
    double estimate = estimates[figure];
    double slack = ROUNDING * (1 + Math.abs(estimate));
    return estimate < lower(figure) - slack || estimate > upper(figure) + slack;
  }

  private boolean hasEnough(int figure) {
    return counts[figure] >= 2 && share(figure) >= 0.5;
  }

  /** The value of rank (n + 1) p, interpolated, as in Davison and Hinkley (1997) and R's type 6. */
  private double percentile(double[] sorted, int figure) {
    if (!hasEnough(figure)) {
      return Double.NaN;
    }
    double rank = Math.max(1, (counts[figure] + 1) * tail);
    int below = figure * kept + (int) rank - 1;
    double fraction = rank - (int) rank;
    return fraction == 0
        ? sorted[below]
        : sorted[below] + fraction * (sorted[below + 1] - sorted[below]);
  }

  private void insert(double[] sorted, int figure, double value) {
    int start = figure * kept;
    int end = start + kept;
    int at = Math.min(start + counts[figure], end);
    for (; at > start && sorted[at - 1] > value; at--) {
      if (at < end) {
        sorted[at] = sorted[at - 1];
      }
    }
    if (at < end) {
      sorted[at] = value;
    }
  }
}
