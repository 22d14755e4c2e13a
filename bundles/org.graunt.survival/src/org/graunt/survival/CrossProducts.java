package org.graunt.survival;

import org.graunt.core.plugin.Context;

/**
 * The matrix X'WX of columns X and diagonal weights W, without a weighted copy of X as a library
 * would need.
 */
final class CrossProducts {
  /** So many rows of all columns stay in the processor's cache. */
  private static final int BLOCK = 256;

  /** Fixed, so that the order of the additions does not depend on the number of threads. */
  private static final int ROWS_IN_PART = 1 << 16;

  private CrossProducts() {}

  static double[][] of(double[][] columns, double[] weights, Context context) {
    int width = columns.length;
    double[][][] parts = new double[weights.length / ROWS_IN_PART + 1][width][width];
    Work.each(
        parts.length,
        weights.length,
        context,
        part ->
            addRows(
                columns,
                weights,
                part * ROWS_IN_PART,
                Math.min(weights.length, (part + 1) * ROWS_IN_PART),
                parts[part]));
    double[][] total = new double[width][width];
    for (double[][] part : parts) {
      for (int a = 0; a < width; a++) {
        for (int b = 0; b < width; b++) {
          total[a][b] += part[Math.max(a, b)][Math.min(a, b)];
        }
      }
    }
    return total;
  }

  private static void addRows(
      double[][] columns, double[] weights, int first, int end, double[][] lower) {
    double[] weighted = new double[BLOCK];
    for (int start = first; start < end; start += BLOCK) {
      int length = Math.min(BLOCK, end - start);
      for (int a = 0; a < columns.length; a++) {
        double[] column = columns[a];
        for (int i = 0; i < length; i++) {
          weighted[i] = weights[start + i] * column[start + i];
        }
        for (int b = 0; b <= a; b += 4) {
          addFour(weighted, columns, b, start, length, lower[a]);
        }
      }
    }
  }

  /**
   * Four sums at once, since one alone waits for each addition. Those past the last column are
   * dropped.
   */
  private static void addFour(
      double[] weighted, double[][] columns, int first, int start, int length, double[] row) {
    int last = columns.length - 1;
    double[] column0 = columns[first];
    double[] column1 = columns[Math.min(first + 1, last)];
    double[] column2 = columns[Math.min(first + 2, last)];
    double[] column3 = columns[Math.min(first + 3, last)];
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    for (int i = 0; i < length; i++) {
      sum0 += weighted[i] * column0[start + i];
      sum1 += weighted[i] * column1[start + i];
      sum2 += weighted[i] * column2[start + i];
      sum3 += weighted[i] * column3[start + i];
    }
    double[] sums = {sum0, sum1, sum2, sum3};
    for (int b = first; b <= Math.min(first + 3, last); b++) {
      row[b] += sums[b - first];
    }
  }
}
