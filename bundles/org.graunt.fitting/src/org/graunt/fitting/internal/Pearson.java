package org.graunt.fitting.internal;

import java.util.List;

/**
 * Pearson's chi-square of the deaths under a likelihood.
 *
 * @param ofThinCells the part of it from cells that expect less than about one death
 */
record Pearson(double chiSquare, double ofThinCells) {
  /** A cell's squared score over its information is its squared error over its variance. */
  static Pearson of(Objective objective, List<Cell> cells, double[] rates) {
    double all = 0;
    double thin = 0;
    for (int i = 0; i < rates.length; i++) {
      if (objective.uses(cells.get(i))) {
        double score = objective.halfSlope(cells.get(i), rates[i]);
        double information = objective.information(cells.get(i), rates[i]);
        double term = score == 0 ? 0 : score * score / information;
        all += term;
        thin += information < 1 ? term : 0;
      }
    }
    return new Pearson(all, thin);
  }

  Pearson plus(Pearson other) {
    return new Pearson(chiSquare + other.chiSquare, ofThinCells + other.ofThinCells);
  }

  /** NaN without degrees of freedom. */
  double dispersion(int degreesOfFreedom) {
    return degreesOfFreedom > 0 ? chiSquare / degreesOfFreedom : Double.NaN;
  }

  /** What multiplies the covariance. Deaths that vary less than by chance are taken as luck. */
  double widening(int degreesOfFreedom) {
    double dispersion = dispersion(degreesOfFreedom);
    return dispersion > 1 ? dispersion : 1;
  }

  /** Warnings on the widening, as clauses. */
  List<String> doubts(int degreesOfFreedom) {
    return widening(degreesOfFreedom) > 1 && ofThinCells > chiSquare / 2
        ? List.of(
            "most of Pearson's chi-square comes from ages that expect less than one death, so the"
                + " standard errors may be too wide; pool those ages, or leave them out")
        : List.of();
  }
}
