package org.graunt.survival;

import java.util.stream.IntStream;

/**
 * Rows of one stratum that share the covariates whose effects vary with time. Their risks keep
 * their ratios at all times, so one running sum serves them all.
 */
final class RiskGroup {
  private final int firstRow;
  private final int endRow;
  private final int firstTime;
  private final int endTime;

  /** Going back in time, the rows as they join the risk set (sign 1) or leave it (sign -1). */
  private final int[] changedRow;

  private final byte[] sign;

  /** The latest time at which each change holds. */
  private final int[] changeTime;

  /** Of rows that are sorted by their last time at risk, latest first. */
  RiskGroup(int firstRow, int endRow, int[] from, int[] to) {
    this.firstRow = firstRow;
    this.endRow = endRow;
    firstTime = least(from, firstRow, endRow);
    endTime = to[firstRow];
    int[] late = above(from, firstTime, firstRow, endRow);
    int[] leaving = CountingSort.of(late, row -> endTime - from[row], endTime - firstTime);
    changedRow = new int[endRow - firstRow + leaving.length];
    sign = new byte[changedRow.length];
    changeTime = new int[changedRow.length];
    int joined = firstRow;
    int left = 0;
    for (int change = 0; change < changedRow.length; change++) {
      boolean joins =
          joined < endRow && (left == leaving.length || to[joined] > from[leaving[left]]);
      int row = joins ? joined++ : leaving[left++];
      changedRow[change] = row;
      sign[change] = (byte) (joins ? 1 : -1);
      changeTime[change] = (joins ? to[row] : from[row]) - 1;
    }
  }

  private static int least(int[] values, int first, int end) {
    int least = values[first];
    for (int i = first; i < end; i++) {
      least = Math.min(least, values[i]);
    }
    return least;
  }

  private static int[] above(int[] values, int limit, int first, int end) {
    IntStream.Builder found = IntStream.builder();
    for (int i = first; i < end; i++) {
      if (values[i] > limit) {
        found.add(i);
      }
    }
    return found.build().toArray();
  }

  int firstRow() {
    return firstRow;
  }

  int endRow() {
    return endRow;
  }

  int firstTime() {
    return firstTime;
  }

  int endTime() {
    return endTime;
  }

  /**
   * Adds, for each time, the sum of risk times value over those at risk, times that time's factor.
   * The sum keeps its rounding error (Knuth's two-sum), so that a huge risk leaves no trace once it
   * has left.
   */
  void addSums(double[] risks, double[] values, double[] factors, double[] sums) {
    double sum = 0;
    double error = 0;
    int change = 0;
    for (int time = endTime - 1; time >= firstTime; time--) {
      for (; change < changeTime.length && changeTime[change] == time; change++) {
        double term = sign[change] * risks[changedRow[change]] * values[changedRow[change]];
        double next = sum + term;
        error += roundingError(sum, term, next);
        sum = next;
      }
      sums[time] += factors[time] * (sum + error);
    }
  }

  /**
   * The same for a whole stratum, which sets the sums. Somebody joins it at every time, so each
   * change can overwrite its time's sum, and no branch is mispredicted.
   */
  void setSums(double[] risks, double[] values, double[] factors, double[] sums) {
    if (changedRow.length == endRow - firstRow) {
      setGrowingSums(risks, values, factors, sums);
      return;
    }
    double sum = 0;
    double error = 0;
    for (int change = 0; change < changeTime.length; change++) {
      double term = sign[change] * risks[changedRow[change]] * values[changedRow[change]];
      double next = sum + term;
      error += roundingError(sum, term, next);
      sum = next;
      sums[changeTime[change]] = factors[changeTime[change]] * (sum + error);
    }
  }

  /** Where nobody leaves, nothing cancels, and the rounding error need not be kept. */
  private void setGrowingSums(double[] risks, double[] values, double[] factors, double[] sums) {
    double sum = 0;
    for (int row = firstRow; row < endRow; row++) {
      int time = changeTime[row - firstRow];
      sum += risks[row] * values[row];
      sums[time] = factors[time] * sum;
    }
  }

  /** What was lost in adding two numbers. */
  static double roundingError(double first, double second, double sum) {
    double absorbed = sum - first;
    return (first - (sum - absorbed)) + (second - absorbed);
  }
}
