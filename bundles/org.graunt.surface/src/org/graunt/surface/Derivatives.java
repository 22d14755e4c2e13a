package org.graunt.surface;

/** The few derivatives of one cell's log rate that are not zero, each noted once. */
public final class Derivatives {
  private static final int MOST = 8;

  final int[] parameters = new int[MOST];
  final double[] slopes = new double[MOST];
  final int[] rows = new int[MOST];
  final int[] columns = new int[MOST];
  final double[] curvatures = new double[MOST];
  int firsts;
  int seconds;

  Derivatives() {}

  public void first(int parameter, double value) {
    parameters[firsts] = parameter;
    slopes[firsts++] = value;
  }

  public void second(int one, int other, double value) {
    rows[seconds] = one;
    columns[seconds] = other;
    curvatures[seconds++] = value;
  }

  Derivatives cleared() {
    firsts = 0;
    seconds = 0;
    return this;
  }
}
