package org.graunt.fitting.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * An {@link Objective} on all of a schedule's cells at once, for the search's inner loop. Its
 * methods refer to the rates that it last met.
 */
abstract class Misfit {
  /** The law's rate in each cell, which the caller fills. */
  final double[] rates;

  private Misfit(List<Cell> cells) {
    rates = new double[cells.size()];
  }

  static Misfit of(Objective objective, List<Cell> cells) {
    return switch (objective) {
      case POISSON -> new OfDeaths(cells);
      case LOG_LS, WEIGHTED_LOG_LS -> new OfLogRates(objective, cells);
      case BINOMIAL -> new CellByCell(objective, cells);
    };
  }

  /** Takes in new {@link #rates}; false if any is not above zero. */
  boolean meet() {
    for (double rate : rates) {
      if (!(rate > 0)) {
        return false;
      }
    }
    return true;
  }

  abstract double loss();

  /**
   * States the loss nearby as least squares: a cell's weight turns a change in its rate into one in
   * its residual.
   */
  abstract void linearise(double[] weights, double[] residuals);

  private static double[] column(List<Cell> cells, ToDoubleFunction<Cell> valueOf) {
    double[] values = new double[cells.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = valueOf.applyAsDouble(cells.get(i));
    }
    return values;
  }

  private static final class OfDeaths extends Misfit {
    private final double[] deaths;
    private final double[] exposures;
    private final double[] crude;
    private final double[] yearsPerDeath;

    OfDeaths(List<Cell> cells) {
      super(cells);
      deaths = column(cells, Cell::deaths);
      exposures = column(cells, Cell::exposure);
      crude = column(cells, cell -> cell.deaths() / cell.exposure());
      yearsPerDeath = column(cells, cell -> cell.exposure() / cell.deaths());
    }

    @Override
    double loss() {
      double half = 0;
      for (int i = 0; i < rates.length; i++) {
        double ratio = rates[i] * yearsPerDeath[i];
        half +=
            deaths[i] > 0 ? deaths[i] * (ratio - 1 - Logarithm.of(ratio)) : exposures[i] * rates[i];
      }
      return 2 * half;
    }

    @Override
    void linearise(double[] weights, double[] residuals) {
      for (int i = 0; i < rates.length; i++) {
        weights[i] = Math.sqrt(exposures[i] / rates[i]);
      }

      for (int i = 0; i < rates.length; i++) {
        residuals[i] = weights[i] * (rates[i] - crude[i]);
      }
    }
  }

  private static final class OfLogRates extends Misfit {
    private final double[] rootWeights;
    private final double[] inverses;
    private final double[] misses;

    OfLogRates(Objective objective, List<Cell> cells) {
      super(cells);
      rootWeights = column(cells, cell -> Math.sqrt(objective.information(cell, cell.rate())));
      inverses = column(cells, cell -> 1 / cell.rate());
      misses = new double[cells.size()];
    }

    @Override
    boolean meet() {
      for (int i = 0; i < rates.length; i++) {
        misses[i] = rootWeights[i] * Logarithm.of(rates[i] * inverses[i]);
      }
      return super.meet();
    }

    @Override
    double loss() {
      return Symmetric.dot(misses, misses);
    }

    @Override
    void linearise(double[] weights, double[] residuals) {
      for (int i = 0; i < rates.length; i++) {
        weights[i] = rootWeights[i] / rates[i];
      }

      System.arraycopy(misses, 0, residuals, 0, misses.length);
    }
  }

  private static final class CellByCell extends Misfit {
    private final Objective objective;
    private final List<Cell> cells;

    CellByCell(Objective objective, List<Cell> cells) {
      super(cells);
      this.objective = objective;
      this.cells = cells;
    }

    @Override
    double loss() {
      double loss = 0;
      for (int i = 0; i < rates.length; i++) {
        loss += objective.loss(cells.get(i), rates[i]);
      }
      return loss;
    }

    @Override
    void linearise(double[] weights, double[] residuals) {
      for (int i = 0; i < rates.length; i++) {
        double root = Math.sqrt(objective.information(cells.get(i), rates[i]));
        weights[i] = root / rates[i];
        residuals[i] = root == 0 ? 0 : objective.halfSlope(cells.get(i), rates[i]) / root;
      }
    }
  }
}
