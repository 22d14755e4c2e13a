package org.graunt.fitting.internal;

/**
 * The factors L D L' of part of a symmetric matrix. It is the inner step of every search, where a
 * library's set-up costs more than the solution. Rows may differ in scale by any amount.
 */
final class Cholesky {
  private final double[][] lower;
  private final double[] inversePivots;
  private final double[] scaled;
  private int size;

  /** For matrices of up to this many rows. */
  Cholesky(int capacity) {
    lower = new double[capacity][capacity];
    inversePivots = new double[capacity];
    scaled = new double[capacity];
  }

  /**
   * Factors the rows and columns of these axes, with another diagonal, which has an entry for each
   * of them. False if that is not positive definite.
   */
  boolean factor(double[][] matrix, int[] axes, double[] diagonal) {
    size = axes.length;
    for (int a = 0; a < size; a++) {
      double[] source = matrix[axes[a]];
      double[] row = lower[a];
      double pivot = diagonal[a];
      for (int b = 0; b < a; b++) {
        double[] earlier = lower[b];
        double sum = source[axes[b]];
        for (int k = 0; k < b; k++) {
          sum -= scaled[k] * earlier[k];
        }
        scaled[b] = sum;
        row[b] = sum * inversePivots[b];
        pivot -= sum * row[b];
      }
      if (!(pivot > 0 && Double.isFinite(pivot))) {
        return false;
      }
      inversePivots[a] = 1 / pivot;
    }
    return true;
  }

  /** Overwrites a right-hand side with its solution; false if that is not finite. */
  boolean solve(double[] vector) {
    for (int a = 1; a < size; a++) {
      double[] row = lower[a];
      double sum = vector[a];
      for (int k = 0; k < a; k++) {
        sum -= row[k] * vector[k];
      }
      vector[a] = sum;
    }
    for (int a = size - 1; a >= 0; a--) {
      double sum = vector[a] * inversePivots[a];
      for (int k = size - 1; k > a; k--) {
        sum -= lower[k][a] * vector[k];
      }
      if (!Double.isFinite(sum)) {
        return false;
      }
      vector[a] = sum;
    }
    return true;
  }
}
