package org.graunt.model.gmp;

/** A or B in one period, as a weighted sum of two parameters, which may be the same one. */
record Level(int first, double firstWeight, int second, double secondWeight) {
  static Level times(double ratio, int parameter) {
    return new Level(parameter, ratio, parameter, 0);
  }

  double value(double[] parameters) {
    return firstWeight * parameters[first] + secondWeight * parameters[second];
  }

  /** Passes a derivative by the level on to its parameters. */
  void addTo(double[] gradient, double derivative) {
    gradient[first] += firstWeight * derivative;
    gradient[second] += secondWeight * derivative;
  }
}
