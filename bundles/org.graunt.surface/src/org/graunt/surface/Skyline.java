package org.graunt.surface;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A symmetric matrix whose Cholesky factor skips the zeros at the start of each row. With the age
 * terms first, that eliminates them block by block, which no dense library routine does.
 */
final class Skyline {
  /** A pivot that keeps less of its diagonal than this depends on the earlier parameters. */
  private static final double DEPENDENT = 1e-11;

  private final double[][] rows;
  private final int[] starts;
  private final double[] inversePivots;

  Skyline(int size) {
    rows = new double[size][];
    Arrays.setAll(rows, i -> new double[i + 1]);
    starts = IntStream.range(0, size).toArray();
    inversePivots = new double[size];
  }

  void clear() {
    for (int i = 0; i < rows.length; i++) {
      Arrays.fill(rows[i], starts[i], i + 1, 0);
    }
  }

  /** Adds to an entry and to its mirror image. */
  void add(int one, int other, double value) {
    int row = Math.max(one, other);
    int column = Math.min(one, other);
    rows[row][column] += value;
    if (column < starts[row]) {
      starts[row] = column;
    }
  }

  void add(Skyline other) {
    for (int i = 0; i < rows.length; i++) {
      starts[i] = Math.min(starts[i], other.starts[i]);
      for (int j = other.starts[i]; j <= i; j++) {
        rows[i][j] += other.rows[i][j];
      }
    }
  }

  /**
   * Replaces the matrix by its factor, without the held parameters and those with no positive
   * pivot, and returns how many are left.
   */
  int factor(BitSet held) {
    int rank = 0;
    for (int i = 0; i < rows.length; i++) {
      inversePivots[i] = 0;
      if (!held.get(i)) {
        double[] row = rows[i];
        for (int j = starts[i]; j < i; j++) {
          row[j] =
              (row[j] - dot(row, rows[j], Math.max(starts[i], starts[j]), j)) * inversePivots[j];
        }
        double pivot = row[i] - dot(row, row, starts[i], i);
        if (pivot > DEPENDENT * Math.abs(row[i])) {
          inversePivots[i] = 1 / Math.sqrt(pivot);
          rank++;
        }
      }
    }
    return rank;
  }

  /** Solves the factored system, with 0 for each parameter that was left out. */
  double[] solve(double[] right) {
    double[] solution = new double[right.length];
    for (int i = 0; i < rows.length; i++) {
      solution[i] = (right[i] - dot(rows[i], solution, starts[i], i)) * inversePivots[i];
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      solution[i] *= inversePivots[i];
      for (int j = starts[i]; j < i; j++) {
        solution[j] -= rows[i][j] * solution[i];
      }
    }
    return solution;
  }

  /** Four sums, so that the additions need not wait for each other. */
  private static double dot(double[] left, double[] right, int from, int to) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = from;
    while (i + 3 < to) {
      first += left[i] * right[i];
      second += left[i + 1] * right[i + 1];
      third += left[i + 2] * right[i + 2];
      fourth += left[i + 3] * right[i + 3];
      i += 4;
    }
    while (i < to) {
      first += left[i] * right[i];
      i++;
    }
    return first + second + third + fourth;
  }
}
