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
    double[][][] parts = new double[weights.length / ROWS_IN_PART + 1][width + 1][width + 1];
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

  /** Fills the lower triangle, and a little more, by pairs of columns. */
  private static void addRows(
      double[][] columns, double[] weights, int first, int end, double[][] lower) {
    int last = columns.length - 1;
    for (int start = first; start < end; start += BLOCK) {
      int stop = Math.min(end, start + BLOCK);
      for (int a = 0; a <= last; a += 2) {
        int b = 0;
        for (; b < a; b += 4) {
          addEight(columns, weights, a, b, start, stop, lower);
        }
        if (b == a) {
          addCorner(columns, weights, a, start, stop, lower);
        }
      }
    }
  }

  /**
   * Two columns by four at once, since one sum alone waits for each addition, and each number that
   * is loaded then serves several. The last column stands in for those past it.
   */
  private static void addEight(
      double[][] columns, double[] weights, int a, int b, int start, int stop, double[][] lower) {
    int last = columns.length - 1;
    double[] upper = columns[a];
    double[] under = columns[Math.min(a + 1, last)];
    double[] column0 = columns[b];
    double[] column1 = columns[b + 1];
    double[] column2 = columns[b + 2];
    double[] column3 = columns[Math.min(b + 3, last)];
    double upper0 = 0;
    double upper1 = 0;
    double upper2 = 0;
    double upper3 = 0;
    double under0 = 0;
    double under1 = 0;
    double under2 = 0;
    double under3 = 0;

    for (int i = start; i < stop; i++) {
      double one = weights[i] * upper[i];
      double other = weights[i] * under[i];
      upper0 += one * column0[i];
      under0 += other * column0[i];
      upper1 += one * column1[i];
      under1 += other * column1[i];
      upper2 += one * column2[i];
      under2 += other * column2[i];
      upper3 += one * column3[i];
      under3 += other * column3[i];
    }
    lower[a][b] += upper0;
    lower[a][b + 1] += upper1;
    lower[a][b + 2] += upper2;
    lower[a][b + 3] += upper3;
    lower[a + 1][b] += under0;
    lower[a + 1][b + 1] += under1;
    lower[a + 1][b + 2] += under2;
    lower[a + 1][b + 3] += under3;
  }

  /** Two columns by themselves. */
  private static void addCorner(
      double[][] columns, double[] weights, int a, int start, int stop, double[][] lower) {
    double[] upper = columns[a];
    double[] under = columns[Math.min(a + 1, columns.length - 1)];
    double upperSquares = 0;
    double products = 0;
    double underSquares = 0;
    for (int i = start; i < stop; i++) {
      double one = weights[i] * upper[i];
      double other = weights[i] * under[i];
      upperSquares += one * upper[i];
      products += other * upper[i];
      underSquares += other * under[i];
    }
    lower[a][a] += upperSquares;
    lower[a + 1][a] += products;
    lower[a + 1][a + 1] += underSquares;
  }
}
