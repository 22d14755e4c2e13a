package org.graunt.fitting.internal;

import java.util.Arrays;

/**
 * The dot products of a Jacobian's columns with each other and with the residuals. They are taken
 * three by three, which saves loads and lets the additions overlap, and only up to the zeros that
 * end the columns of a term that has died away.
 */
final class NormalEquations {
  private static final int BLOCK = 3;

  private final int size;

  /** The Jacobian's, then the residuals, then zeros to fill the last block. */
  private final double[][] columns;

  private final int[] ends;
  private final double[][] products;

  /** It keeps the arrays, and reads whatever they hold at the time. */
  NormalEquations(double[][] jacobian, double[] residuals) {
    size = jacobian.length;
    ends = new int[size / BLOCK + 1];
    columns = Arrays.copyOf(jacobian, BLOCK * ends.length);
    columns[size] = residuals;
    Arrays.fill(columns, size + 1, columns.length, new double[residuals.length]);
    products = new double[columns.length][columns.length];
  }

  double[] gradient() {
    double[] gradient = new double[size];
    for (int a = 0; a < size; a++) {
      gradient[a] = Symmetric.dot(columns[a], columns[size]);
    }
    return gradient;
  }

  /** Its loss is infinite if anything is not finite. */
  LossSurface.Site site(double[] point, double loss) {
    for (int block = 0; block < ends.length; block++) {
      ends[block] = end(BLOCK * block);
      for (int other = 0; other <= block; other++) {
        multiply(BLOCK * block, BLOCK * other, Math.min(ends[block], ends[other]));
      }
    }
    double[] gradient = Arrays.copyOf(products[size], size);
    double[][] information = new double[size][];
    double total = loss;
    for (int a = 0; a < size; a++) {
      information[a] = Arrays.copyOf(products[a], size);
      total += gradient[a] + information[a][a];
    }
    return new LossSurface.Site(
        point, Double.isFinite(total) ? loss : Double.POSITIVE_INFINITY, gradient, information);
  }

  private int end(int first) {
    double[] x = columns[first];
    double[] y = columns[first + 1];
    double[] z = columns[first + 2];
    int end = x.length;
    while (end > 0 && Math.abs(x[end - 1]) + Math.abs(y[end - 1]) + Math.abs(z[end - 1]) == 0) {
      end--;
    }
    return end;
  }

  private void multiply(int a, int b, int length) {
    double[] x = columns[a];
    double[] y = columns[a + 1];
    double[] z = columns[a + 2];
    double[] u = columns[b];
    double[] v = columns[b + 1];
    double[] w = columns[b + 2];
    double xu = 0;
    double xv = 0;
    double xw = 0;
    double yu = 0;
    double yv = 0;
    double yw = 0;
    double zu = 0;
    double zv = 0;
    double zw = 0;
    for (int i = 0; i < length; i++) {
      xu += x[i] * u[i];
      xv += x[i] * v[i];
      xw += x[i] * w[i];
      yu += y[i] * u[i];
      yv += y[i] * v[i];
      yw += y[i] * w[i];
      zu += z[i] * u[i];
      zv += z[i] * v[i];
      zw += z[i] * w[i];
    }
    store(a, b, xu, xv, xw);
    store(a + 1, b, yu, yv, yw);
    store(a + 2, b, zu, zv, zw);
  }

  private void store(int a, int b, double first, double second, double third) {
    products[a][b] = first;
    products[a][b + 1] = second;
    products[a][b + 2] = third;
    products[b][a] = first;
    products[b + 1][a] = second;
    products[b + 2][a] = third;
  }
}
