package org.graunt.fitting.internal;

import java.util.Arrays;
import java.util.Optional;

/** Small operations on symmetric matrices and their vectors. */
final class Symmetric {
  private Symmetric() {}

  /**
   * The inverse of the part on these axes, after its diagonal is raised by this share of itself;
   * empty if it is not positive definite.
   */
  static Optional<double[][]> inverse(double[][] matrix, int[] axes, double ridge) {
    double[] diagonal = new double[axes.length];
    Arrays.setAll(diagonal, a -> matrix[axes[a]][axes[a]] * (1 + ridge));
    Cholesky factors = new Cholesky(axes.length);
    if (!factors.factor(matrix, axes, diagonal)) {
      return Optional.empty();
    }
    double[][] inverse = new double[axes.length][axes.length];
    for (int a = 0; a < axes.length; a++) {
      inverse[a][a] = 1;
      if (!factors.solve(inverse[a])) {
        return Optional.empty();
      }
      for (int b = 0; b < a; b++) {
        inverse[a][b] = inverse[b][a];
      }
    }
    return Optional.of(inverse);
  }

  static double[][] unknown(int size) {
    double[][] matrix = new double[size][size];
    for (double[] row : matrix) {
      Arrays.fill(row, Double.NaN);
    }
    return matrix;
  }

  /** Two running sums let the processor overlap the additions. */
  static double dot(double[] first, double[] second) {
    int last = first.length - 1;
    double even = last % 2 == 0 ? first[last] * second[last] : 0;
    double odd = 0;
    for (int i = 0; i < last; i += 2) {
      even += first[i] * second[i];
      odd += first[i + 1] * second[i + 1];
    }
    return even + odd;
  }

  /** The vector times the matrix times the vector. */
  static double quadratic(double[][] matrix, double[] vector) {
    double sum = 0;
    for (int a = 0; a < vector.length; a++) {
      sum += vector[a] * dot(matrix[a], vector);
    }
    return sum;
  }
}
