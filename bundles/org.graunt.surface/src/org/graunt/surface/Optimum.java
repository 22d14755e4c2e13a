package org.graunt.surface;

import org.graunt.core.chart.Values;

/**
 * Where a search ended.
 *
 * @param parameters how many the data determines: the rank of the information matrix
 * @param undetermined how many more were free
 * @param converged whether no step could lower the loss further
 */
public record Optimum(
    Values theta, double loss, int parameters, int undetermined, boolean converged) {
  /** Losses this close are one optimum, and rounding must not choose between them. */
  private static final double SAME = 1e-9;

  /** The lower of two, or this one if they are the same. */
  public Optimum orBetter(Optimum other) {
    double margin = SAME * (1 + loss);
    boolean better = other.loss < loss + (other.converged && !converged ? margin : -margin);
    return better ? other : this;
  }

  /** A run of the parameters, at equal steps. */
  public Values slice(int first, int step, int count) {
    return Values.of(count, i -> theta.get(first + i * step));
  }
}
