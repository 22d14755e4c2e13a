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
}
