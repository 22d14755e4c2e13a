package org.graunt.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.graunt.core.data.Stratum;
import org.graunt.core.fit.Estimate;
import org.graunt.core.fit.Score;
import org.graunt.core.law.FitStatus;
import org.graunt.core.option.Ranges;
import org.graunt.core.result.Column;

/** A solution, judged against its cells. */
final class StratumFit {
  /** No human death rate is near this, so a fitted one below it is on its way to 0. */
  private static final double VANISHING_LOG_RATE = Math.log(1e-10);

  private final Grid grid;
  private final Solution solution;
  private final double[] logRates;
  private final double[] rates;
  private final double[] residuals;

  StratumFit(Grid grid, Solution solution) {
    this.grid = grid;
    this.solution = solution;
    logRates = grid.observed().stream().mapToDouble(solution.logRates()).toArray();
    rates = new double[logRates.length];
    residuals = new double[logRates.length];
    Objective objective = grid.objective();
    for (int i = 0; i < logRates.length; i++) {
      Cell cell = grid.observed().get(i);
      rates[i] = Math.exp(logRates[i]);
      residuals[i] =
          objective.uses(cell)
              ? Math.copySign(
                  Math.sqrt(objective.loss(cell, logRates[i])), cell.logRate() - logRates[i])
              : Double.NaN;
    }
  }

  Grid grid() {
    return grid;
  }

  Solution solution() {
    return solution;
  }

  Stratum stratum() {
    return grid.periods().get(0).stratum();
  }

  FitStatus status() {
    if (!isDetermined() || solution.onRidge()) {
      return FitStatus.UNIDENTIFIED;
    }
    return vanishingAges().isEmpty() ? FitStatus.CONVERGED : FitStatus.BOUNDARY;
  }

  /** Whether the cells determine every term, without which a forecast would be arbitrary. */
  boolean isDetermined() {
    return solution.optimum().undetermined() == 0;
  }

  List<String> remarks() {
    List<String> remarks = new ArrayList<>(solution.remarks());
    int zeros = grid.observed().size() - grid.cells().size();
    if (zeros > 0) {
      remarks.add(
          "least squares leaves out the cells with no deaths ("
              + zeros
              + "), so the rates of their ages come out too high"
              + (grid.hasCounts() ? "; a Poisson fit uses them" : ""));
    }
    if (!isDetermined()) {
      remarks.add(
          "the cells leave "
              + solution.optimum().undetermined()
              + " of the parameters undetermined, so the terms are arbitrary and cannot be"
              + " forecast; select consecutive years and ages with more deaths, or pool ages");
    }
    if (!vanishingAges().isEmpty()) {
      remarks.add(
          "some fitted rates at the ages "
              + vanishingAges()
              + " run to 0, so their terms mean little; pool ages, or leave out those with few"
              + " deaths");
    }
    return remarks;
  }

  /** Of the observed cell at this position. */
  double fitted(int position) {
    return rates[position];
  }

  /** The signed root of an observed cell's loss, or NaN if the objective leaves it out. */
  double residual(int position) {
    return residuals[position];
  }

  double loss(Objective objective) {
    List<Cell> cells = grid.observed();
    double sum = 0;
    for (int i = 0; i < logRates.length; i++) {
      sum += objective.uses(cells.get(i)) ? objective.loss(cells.get(i), logRates[i]) : 0;
    }
    return sum;
  }

  /** NaN under least squares. */
  double pearsonChiSquare() {
    if (grid.objective() != Objective.POISSON) {
      return Double.NaN;
    }
    double sum = 0;
    for (int i = 0; i < logRates.length; i++) {
      Cell cell = grid.observed().get(i);
      double expected = cell.exposure() * fitted(i);
      double excess = cell.deaths() - expected;
      sum += excess == 0 ? 0 : excess * excess / expected;
    }
    return sum;
  }

  Score score() {
    List<Score.Cell> scored = new ArrayList<>();
    for (int i = 0; i < logRates.length; i++) {
      Cell cell = grid.observed().get(i);
      if (grid.objective().uses(cell)) {
        scored.add(
            new Score.Cell(
                grid.periods().get(cell.period()),
                grid.ages().get(cell.age()),
                cell.deaths() / cell.exposure(),
                fitted(i),
                residual(i)));
      }
    }
    double loss = loss(grid.objective());
    return new Score(
        grid.objective().id(),
        status(),
        solution.optimum().parameters(),
        loss,
        grid.objective() == Objective.POISSON ? saturatedLogLikelihood() - loss / 2 : Double.NaN,
        scored);
  }

  List<Estimate> estimates(List<Column> indexes) {
    boolean arbitrary = status() == FitStatus.UNIDENTIFIED;
    List<Estimate> estimates = new ArrayList<>();
    for (int t = 0; t < grid.periods().size(); t++) {
      for (int i = 0; i < indexes.size(); i++) {
        double value = arbitrary ? Double.NaN : solution.periodTerms().get(i).get(t);
        estimates.add(
            new Estimate(grid.periods().get(t), indexes.get(i).name(), value, Double.NaN));
      }
    }
    return estimates;
  }

  private double saturatedLogLikelihood() {
    return grid.cells().stream()
        .mapToDouble(Cell::deaths)
        .filter(deaths -> deaths > 0)
        .map(deaths -> deaths * Math.log(deaths) - deaths - Gamma.logGamma(deaths + 1))
        .sum();
  }

  private String vanishingAges() {
    return Ranges.of(
            IntStream.range(0, logRates.length)
                .filter(i -> logRates[i] < VANISHING_LOG_RATE)
                .map(i -> grid.ages().get(grid.observed().get(i).age()).start()))
        .toString();
  }
}
