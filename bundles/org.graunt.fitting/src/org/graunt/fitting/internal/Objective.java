package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.special.Gamma;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;

/**
 * What a fit minimises. Each cell's loss is its deviance or its weighted squared residual, so the
 * covariance is the dispersion over half the Hessian. Derivatives are by the log of the law's rate.
 */
public enum Objective {
  POISSON {
    @Override
    boolean uses(Cell cell) {
      return cell.hasCounts();
    }

    @Override
    double loss(Cell cell, double rate) {
      return 2 * divergence(cell.deaths(), cell.exposure() * rate);
    }

    @Override
    double halfSlope(Cell cell, double rate) {
      return cell.exposure() * rate - cell.deaths();
    }

    @Override
    double information(Cell cell, double rate) {
      return cell.exposure() * rate;
    }

    @Override
    double saturatedLogLikelihood(Cell cell) {
      return stirlingTerm(cell.deaths());
    }
  },

  /** Deaths among a group's entrants, with q = 1 - exp(-n m). In an open group all die. */
  BINOMIAL {
    @Override
    boolean uses(Cell cell) {
      return cell.hasCounts() && !cell.age().isOpen();
    }

    @Override
    double loss(Cell cell, double rate) {
      double entrants = cell.entrants();
      double hazard = cell.age().width() * rate;
      return 2
          * (divergence(cell.deaths(), -entrants * Math.expm1(-hazard))
              + divergence(entrants - cell.deaths(), entrants * Math.exp(-hazard)));
    }

    @Override
    double halfSlope(Cell cell, double rate) {
      double hazard = cell.age().width() * rate;
      return hazard * (cell.entrants() + cell.deaths() / Math.expm1(-hazard));
    }

    @Override
    double information(Cell cell, double rate) {
      double hazard = cell.age().width() * rate;
      return cell.entrants() * hazard * hazard / Math.expm1(hazard);
    }

    @Override
    double saturatedLogLikelihood(Cell cell) {
      return stirlingTerm(cell.deaths())
          + stirlingTerm(cell.entrants() - cell.deaths())
          - stirlingTerm(cell.entrants());
    }
  },

  LOG_LS,

  /** Weighted by deaths, the inverse of a log rate's sampling variance. */
  WEIGHTED_LOG_LS {
    @Override
    boolean uses(Cell cell) {
      return cell.rate() > 0 && cell.deaths() > 0;
    }

    @Override
    double information(Cell cell, double rate) {
      return cell.deaths();
    }
  };

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isLikelihood() {
    return this == POISSON || this == BINOMIAL;
  }

  boolean uses(Cell cell) {
    return cell.rate() > 0;
  }

  List<Cell> used(List<Cell> cells) {
    List<Cell> used = new ArrayList<>(cells);
    used.removeIf(cell -> !uses(cell));
    return used;
  }

  double loss(Cell cell, double rate) {
    double residual = Logarithm.of(rate / cell.rate());
    return information(cell, rate) * residual * residual;
  }

  double halfSlope(Cell cell, double rate) {
    return information(cell, rate) * Math.log(rate / cell.rate());
  }

  /** Half the expected second derivative of the loss. */
  double information(Cell cell, double rate) {
    return 1;
  }

  /** The log-likelihood at a loss of zero, with its constants. */
  double saturatedLogLikelihood(Cell cell) {
    return Double.NaN;
  }

  /**
   * What scales the covariance: 1 for a likelihood, and the residual variance for least squares.
   */
  double dispersion(double loss, int degreesOfFreedom) {
    if (isLikelihood()) {
      return 1;
    }
    return degreesOfFreedom > 0 ? loss / degreesOfFreedom : Double.NaN;
  }

  /** Warnings, as clauses, on the ages that it leaves out. */
  List<String> omissions(Schedule schedule) {
    boolean missing = false;
    boolean zero = false;
    double[] rates = schedule.values(Measure.RATE);
    for (int i = 0; i < rates.length; i++) {
      missing |= Double.isNaN(rates[i]) && schedule.value(Measure.EXPOSURE, i) != 0;
      zero |= rates[i] == 0;
    }
    List<String> clauses = new ArrayList<>();
    if (missing) {
      clauses.add("ages with a missing value are left out of the fit");
    }
    if (zero && !isLikelihood()) {
      clauses.add(
          "ages with no deaths have no log rate and are left out, which biases the fit upward");
    }
    return clauses;
  }

  /** The signed root of the loss: positive where more died than the law says. */
  double residual(Cell cell, double rate) {
    return uses(cell)
        ? Math.copySign(Math.sqrt(Math.max(0, loss(cell, rate))), cell.rate() - rate)
        : Double.NaN;
  }

  /** y ln(y / mu) - (y - mu), written so that large counts near their mean do not cancel. */
  private static double divergence(double observed, double expected) {
    if (observed <= 0) {
      return expected;
    }
    double excess = (expected - observed) / observed;
    if (!(Math.abs(excess) < 0.1)) {
      return observed * (excess - Logarithm.of(expected / observed));
    }
    // The series of 2 artanh(v), which is exact to rounding here and much faster than log1p.
    double v = excess / (2 + excess);
    double w = v * v;
    return observed
        * v
        * (excess
            - 2
                * w
                * (1.0 / 3
                    + w * (1.0 / 5 + w * (1.0 / 7 + w * (1.0 / 9 + w * (1.0 / 11 + w / 13))))));
  }

  /** y ln y - y - ln y!, for counts that may be fractional. */
  private static double stirlingTerm(double count) {
    if (count < 15) {
      return count <= 0 ? 0 : count * Math.log(count) - count - Gamma.logGamma(count + 1);
    }
    // Stirling's series, which is exact to rounding from here on.
    double v = 1 / count;
    double w = v * v;
    return -Logarithm.of(2 * Math.PI * count) / 2
        - v * (1.0 / 12 - w * (1.0 / 360 - w * (1.0 / 1260 - w * (1.0 / 1680 - w * (1.0 / 1188)))));
  }
}
