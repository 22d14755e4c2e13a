package org.graunt.survival;

import org.apache.commons.math3.special.Erf;

/** The standard distribution of W in log T = mu + sigma W, named after the distribution of T. */
public enum ErrorDistribution {
  /** W has the distribution of the smallest extreme. */
  WEIBULL {
    @Override
    double logSurvival(double z) {
      return -Math.exp(z);
    }

    @Override
    Piece logDensity(double z) {
      double exp = Math.exp(z);
      return new Piece(z - exp, 1 - exp, -exp);
    }

    @Override
    Piece logTail(double z) {
      double value = logSurvival(z);
      return new Piece(value, value, value);
    }
  },
  LOGNORMAL {
    @Override
    double logSurvival(double z) {
      if (z > FAR_TAIL) {
        // Mills' ratio by its asymptotic series, where erfc would underflow.
        double inverse = 1 / (z * z);
        return logDensity(z).value()
            - Math.log(z)
            + Math.log1p(inverse * (-1 + inverse * (3 + inverse * (-15 + 105 * inverse))));
      }
      double smaller = Erf.erfc(Math.abs(z) / Math.sqrt(2)) / 2;
      return z > 0 ? Math.log(smaller) : Math.log1p(-smaller);
    }

    @Override
    Piece logDensity(double z) {
      return new Piece(-(z * z + Math.log(2 * Math.PI)) / 2, -z, -1);
    }

    @Override
    Piece logTail(double z) {
      double value = logSurvival(z);
      double hazard = Math.exp(logDensity(z).value() - value);
      return new Piece(value, -hazard, -hazard * (hazard - z));
    }
  },
  LOGLOGISTIC {
    @Override
    double logSurvival(double z) {
      return -Math.max(z, 0) - Math.log1p(Math.exp(-Math.abs(z)));
    }

    @Override
    Piece logDensity(double z) {
      Piece tail = logTail(z);
      return new Piece(z + 2 * tail.value(), 1 + 2 * tail.slope(), 2 * tail.curvature());
    }

    @Override
    Piece logTail(double z) {
      double value = logSurvival(z);
      double dead = Math.exp(z + value);
      return new Piece(value, -dead, -dead * Math.exp(value));
    }
  };

  private static final double FAR_TAIL = 30;

  /** A function of z, with its first two derivatives. */
  record Piece(double value, double slope, double curvature) {}

  abstract double logSurvival(double z);

  abstract Piece logDensity(double z);

  /** The logarithm of survival, with its derivatives. */
  abstract Piece logTail(double z);
}
