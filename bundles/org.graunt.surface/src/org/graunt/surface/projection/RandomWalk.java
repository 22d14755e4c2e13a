package org.graunt.surface.projection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.surface.FittedSurface;

/** A surface's indexes as a random walk with drift and correlated steps, seen at any intervals. */
public final class RandomWalk {
  /** The first two give the drift, and the third a variance. */
  static final int FEWEST_PERIODS = 3;

  private final double[] last;
  private final double[] drift;
  private final double span;
  private final int freedom;

  /** Its transpose times itself is the covariance of a year's step, even if that is singular. */
  private final double[][] root;

  RandomWalk(FittedSurface surface) {
    List<ScheduleKey> periods = surface.periods();
    int steps = periods.size() - 1;
    double[] first = surface.indexes(0);
    last = surface.indexes(steps);
    span = time(periods.get(steps)) - time(periods.get(0));
    freedom = steps - 1;
    drift = new double[last.length];
    Arrays.setAll(drift, i -> (last[i] - first[i]) / span);
    double[][] residuals = new double[steps][last.length];
    for (int t = 0; t < steps; t++) {
      double years = time(periods.get(t + 1)) - time(periods.get(t));
      double[] before = surface.indexes(t);
      double[] after = surface.indexes(t + 1);
      Arrays.setAll(
          residuals[t],
          i -> (after[i] - before[i] - drift[i] * years) / Math.sqrt(years * freedom));
    }
    double[][] triangle = new QRDecomposition(new Array2DRowRealMatrix(residuals)).getR().getData();
    root = Arrays.copyOf(triangle, Math.min(steps, last.length));
  }

  /** The middle of a period. */
  static double time(ScheduleKey key) {
    return (key.years().first() + key.years().last()) / 2.0;
  }

  /** Per year. */
  public double drift(int index) {
    return drift[index];
  }

  public double driftError(int index) {
    return volatility(index) / Math.sqrt(span);
  }

  /** The standard deviation of a year's step. */
  public double volatility(int index) {
    return Math.sqrt(Stream.of(root).mapToDouble(row -> row[index] * row[index]).sum());
  }

  /**
   * The indexes at the jump-off and after each step. With an uncertain drift, each is distributed
   * as Student's t, which is exact for a normal walk.
   *
   * @param steps in years
   */
  double[][] path(double[] steps, Shocks shocks, boolean uncertainDrift) {
    double scale = uncertainDrift ? shocks.volatilityRatio(freedom) : 1;
    double[] ownDrift = drift.clone();
    if (uncertainDrift) {
      shake(ownDrift, scale / Math.sqrt(span), shocks);
    }
    double[][] path = new double[steps.length + 1][];
    path[0] = last.clone();
    for (int t = 0; t < steps.length; t++) {
      double[] next = path[t].clone();
      for (int i = 0; i < next.length; i++) {
        next[i] += ownDrift[i] * steps[t];
      }
      shake(next, scale * Math.sqrt(steps[t]), shocks);
      path[t + 1] = next;
    }
    return path;
  }

  private void shake(double[] values, double size, Shocks shocks) {
    for (double[] row : root) {
      double shock = size * shocks.next();
      for (int i = 0; i < values.length; i++) {
        values[i] += shock * row[i];
      }
    }
  }
}
