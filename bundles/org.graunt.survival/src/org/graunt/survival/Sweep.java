package org.graunt.survival;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.UsageException;

/**
 * A symmetric matrix inverted by the sweep operator (Goodnight 1979). Unlike a library's
 * factorisation, it goes through the columns in order and says which depend on which earlier ones.
 */
final class Sweep {
  /** A column depends on those before it if they leave less than this share of its variance. */
  private static final double DEPENDENT = 1e-10;

  private static final double SINGULAR = 1e-14;

  private final double[][] cells;
  private final double[] diagonal;
  private final boolean[] swept;

  private Sweep(double[][] matrix, double tolerance) {
    cells = Stream.of(matrix).map(double[]::clone).toArray(double[][]::new);
    diagonal = IntStream.range(0, matrix.length).mapToDouble(k -> matrix[k][k]).toArray();
    swept = new boolean[matrix.length];
    for (int k = 0; k < matrix.length; k++) {
      swept[k] = diagonal[k] > 0 && cells[k][k] > tolerance * diagonal[k];
      if (swept[k]) {
        sweep(k);
      }
    }
  }

  /** A generalised inverse, which passes over dependent columns. */
  static Sweep of(double[][] matrix) {
    return new Sweep(matrix, DEPENDENT);
  }

  /** The inverse, however ill-conditioned; empty unless the matrix is positive definite. */
  static Optional<Sweep> ofDefinite(double[][] matrix) {
    return Optional.of(new Sweep(matrix, SINGULAR)).filter(sweep -> sweep.rank() == matrix.length);
  }

  private void sweep(int k) {
    double pivot = cells[k][k];
    cells[k][k] = 1;
    for (int j = 0; j < cells.length; j++) {
      cells[k][j] /= pivot;
    }
    for (int i = 0; i < cells.length; i++) {
      if (i != k) {
        double factor = cells[i][k];
        cells[i][k] = 0;
        for (int j = 0; j < cells.length; j++) {
          cells[i][j] -= factor * cells[k][j];
        }
      }
    }
  }

  int rank() {
    return (int) IntStream.range(0, swept.length).filter(k -> swept[k]).count();
  }

  double inverse(int row, int column) {
    return swept[row] && swept[column] ? cells[row][column] : 0;
  }

  double[] solve(double[] vector) {
    double[] solution = new double[vector.length];
    for (int i = 0; i < vector.length; i++) {
      for (int j = 0; j < vector.length; j++) {
        solution[i] += inverse(i, j) * vector[j];
      }
    }
    return solution;
  }

  /** The vector times the inverse times the vector. */
  double quadratic(double[] vector) {
    double[] solution = solve(vector);
    return IntStream.range(0, vector.length).mapToDouble(i -> vector[i] * solution[i]).sum();
  }

  /** Throws, naming the first term that others determine, and those others. */
  void requireIndependent(IntFunction<String> nameOf) {
    for (int k = 0; k < swept.length; k++) {
      if (!swept[k]) {
        int dependent = k;
        List<String> partners =
            IntStream.range(0, k)
                .filter(
                    j ->
                        Math.abs(cells[j][dependent]) * Math.sqrt(diagonal[j] / diagonal[dependent])
                            > Math.sqrt(DEPENDENT))
                .mapToObj(j -> "'" + nameOf.apply(j) + "'")
                .toList();
        throw new UsageException(
            "The term '"
                + nameOf.apply(k)
                + "' is collinear with "
                + Wording.list(partners)
                + ", so their effects cannot be told apart; leave out one of these covariates.");
      }
    }
  }
}
