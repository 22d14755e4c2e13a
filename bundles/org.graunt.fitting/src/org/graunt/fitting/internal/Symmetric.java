package org.graunt.fitting.internal;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Inverts symmetric matrices whose rows differ in scale by many orders of magnitude. */
final class Symmetric {
  private Symmetric() {}

  static double[][] select(double[][] matrix, int[] axes) {
    double[][] part = new double[axes.length][axes.length];
    for (int a = 0; a < axes.length; a++) {
      for (int b = 0; b < axes.length; b++) {
        part[a][b] = matrix[axes[a]][axes[b]];
      }
    }
    return part;
  }

  /**
   * The inverse after the diagonal is raised by this share of itself; empty if not positive
   * definite.
   */
  static Optional<double[][]> inverse(double[][] matrix, double ridge) {
    int size = matrix.length;
    if (size == 0) {
      return Optional.of(matrix);
    }
    double[] scale = new double[size];
    Arrays.setAll(scale, a -> Math.sqrt(matrix[a][a]));
    DMatrixRMaj scaled = new DMatrixRMaj(size, size);
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        scaled.set(a, b, matrix[a][b] / scale[a] / scale[b] + (a == b ? ridge : 0));
      }
    }
    DMatrixRMaj inverse = new DMatrixRMaj(size, size);
    if (MatrixFeatures_DDRM.hasUncountable(scaled) || !CommonOps_DDRM.invertSPD(scaled, inverse)) {
      return Optional.empty();
    }
    double[][] unscaled = new double[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        unscaled[a][b] = inverse.get(a, b) / scale[a] / scale[b];
      }
    }
    return Arrays.stream(unscaled).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
        ? Optional.of(unscaled)
        : Optional.empty();
  }

  static double[][] unknown(int size) {
    double[][] matrix = new double[size][size];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, Double.NaN));
    return matrix;
  }

  /**
   * The dot products of every two rows. Two running sums let the processor overlap the additions.
   */
  static double[][] products(double[][] rows) {
    double[][] products = new double[rows.length][rows.length];
    for (int a = 0; a < rows.length; a++) {
      for (int b = 0; b <= a; b++) {
        double[] first = rows[a];
        double[] second = rows[b];
        int last = first.length - 1;
        double even = last % 2 == 0 ? first[last] * second[last] : 0;
        double odd = 0;
        for (int i = 0; i < last; i += 2) {
          even += first[i] * second[i];
          odd += first[i + 1] * second[i + 1];
        }
        products[a][b] = even + odd;
        products[b][a] = even + odd;
      }
    }
    return products;
  }

  /**
   * Solves a system by Cholesky's method, overwriting both arguments; false if the matrix is not
   * positive definite. It is the inner step of every search, where EJML's set-up costs more than
   * the solution.
   */
  static boolean solve(double[][] matrix, double[] vector) {
    for (int a = 0; a < vector.length; a++) {
      double[] row = matrix[a];
      for (int b = 0; b <= a; b++) {
        double sum = row[b];
        for (int k = 0; k < b; k++) {
          sum -= row[k] * matrix[b][k];
        }
        row[b] = b < a ? sum / matrix[b][b] : Math.sqrt(sum);
      }
      if (!(row[a] > 0)) {
        return false;
      }
      for (int k = 0; k < a; k++) {
        vector[a] -= row[k] * vector[k];
      }
      vector[a] /= row[a];
    }
    for (int a = vector.length - 1; a >= 0; a--) {
      for (int k = a + 1; k < vector.length; k++) {
        vector[a] -= matrix[k][a] * vector[k];
      }
      vector[a] /= matrix[a][a];
      if (!Double.isFinite(vector[a])) {
        return false;
      }
    }
    return true;
  }
}
