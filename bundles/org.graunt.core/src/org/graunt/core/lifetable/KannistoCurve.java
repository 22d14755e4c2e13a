package org.graunt.core.lifetable;

import java.util.List;

/**
 * logit m = level + slope (x - 80), with a slope of zero or more, fitted by Poisson likelihood. The
 * life table has its own fit because it may depend on no plugin.
 */
record KannistoCurve(double level, double slope) {
  static final int FIRST_AGE = 80;

  /** A step shorter than this is not taken, and ends the search. */
  private static final double SETTLED = 1e-11;

  /** Deaths and person-years at an exact age. */
  record Cell(double age, double deaths, double exposure) {}

  double rate(double age) {
    return 1 / (1 + Math.exp(-level - slope * (age - FIRST_AGE)));
  }

  static KannistoCurve fit(List<Cell> cells) {
    KannistoCurve curve = new KannistoCurve(-2.5, 0.1);
    for (int iteration = 0; iteration < 200; iteration++) {
      KannistoCurve better = curve.improved(cells);
      if (Math.abs(better.level - curve.level) + Math.abs(better.slope - curve.slope) < SETTLED) {
        break;
      }
      curve = better;
    }
    if (curve.slope >= 0) {
      return curve;
    }
    double crude =
        cells.stream().mapToDouble(Cell::deaths).sum()
            / cells.stream().mapToDouble(Cell::exposure).sum();
    return new KannistoCurve(
        crude < 1 ? Math.log(crude / (1 - crude)) : Double.POSITIVE_INFINITY, 0);
  }

  /** One step of Fisher scoring, halved until the likelihood rises. */
  private KannistoCurve improved(List<Cell> cells) {
    double[] score = new double[2];
    double[] information = new double[3];
    for (Cell cell : cells) {
      double rate = rate(cell.age());
      double x = cell.age() - FIRST_AGE;
      double residual = (cell.deaths() - cell.exposure() * rate) * (1 - rate);
      double weight = cell.exposure() * rate * (1 - rate) * (1 - rate);
      score[0] += residual;
      score[1] += residual * x;
      information[0] += weight;
      information[1] += weight * x;
      information[2] += weight * x * x;
    }
    double determinant = information[0] * information[2] - information[1] * information[1];
    double levelStep = (information[2] * score[0] - information[1] * score[1]) / determinant;
    double slopeStep = (information[0] * score[1] - information[1] * score[0]) / determinant;
    double current = logLikelihood(cells);
    double least = Math.max(1e-9, SETTLED / 2 / (Math.abs(levelStep) + Math.abs(slopeStep)));
    for (double share = Math.min(1, 0.1 / Math.abs(slopeStep)); share > least; share /= 2) {
      KannistoCurve trial = new KannistoCurve(level + share * levelStep, slope + share * slopeStep);
      if (trial.logLikelihood(cells) > current) {
        return trial;
      }
    }
    return this;
  }

  private double logLikelihood(List<Cell> cells) {
    double sum = 0;
    for (Cell cell : cells) {
      double rate = rate(cell.age());
      sum += cell.deaths() * Math.log(rate) - cell.exposure() * rate;
    }
    return sum;
  }
}
