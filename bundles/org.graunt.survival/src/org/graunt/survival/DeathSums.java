package org.graunt.survival;

import java.util.stream.IntStream;

/**
 * What each time of death adds to a Cox model, but for the covariates. It reuses its arrays, and is
 * not thread-safe.
 *
 * <p>Under Efron's ties, the k-th of d deaths has a risk set that lacks the share f = k/d of those
 * who die with it. If m is the mean of x in the whole set, and e the sum of risk times x over the
 * dying divided by the whole risk, that death's mean is u (m - f e), where u is the whole risk over
 * what is left. The means of a time, and their squares, therefore sum to multiples of e and of one
 * centre m - c e, with c = sum(f u^2) / sum(u^2). A time then costs the same however many die at
 * it.
 */
final class DeathSums {
  /** Two numbers between this and 1 have a product that does not underflow. */
  private static final double SMALL = 1e-140;

  private final int[] firstDeath;
  private final boolean efron;

  /** The times at which the risk set shrinks from death to death. */
  final int[] ties;

  /** For each time, the step of the baseline's cumulative hazard. */
  final double[] hazard;

  /** For each time, the multiples of its centre in the sum of the means, and of their squares. */
  final double[] centreInSum;

  final double[] centreInSquares;

  /** For each tie, c. */
  final double[] shift;

  /** For each tie, the multiples of e in the sum of the means, and of their squares. */
  final double[] dyingInSum;

  final double[] dyingInSquares;

  /** For each tie, the part of its hazard that the dying escape. */
  final double[] relief;

  private double logarithms;
  private double roundingError;
  private double product;

  DeathSums(int[] firstDeath, Ties method) {
    this.firstDeath = firstDeath;
    efron = method == Ties.EFRON;
    int times = firstDeath.length - 1;
    IntStream.Builder tied = IntStream.builder();
    centreInSum = new double[times];
    for (int time = 0; time < times; time++) {
      centreInSum[time] = firstDeath[time + 1] - firstDeath[time];
      if (efron && centreInSum[time] > 1) {
        tied.add(time);
      }
    }
    ties = tied.build().toArray();
    centreInSquares = centreInSum.clone();
    hazard = new double[times];
    shift = new double[ties.length];
    dyingInSum = new double[ties.length];
    dyingInSquares = new double[ties.length];
    relief = new double[ties.length];
  }

  /**
   * Sets the sums, and returns the logarithm of the partial likelihood.
   *
   * @param inverses for each time, 1 over the whole risk
   */
  double set(double[] inverses, double[] deathRisks) {
    logarithms = 0;
    roundingError = 0;
    product = 1;
    int tie = 0;
    for (int time = 0; time < hazard.length; time++) {
      if (efron && firstDeath[time + 1] - firstDeath[time] > 1) {
        setTie(tie++, inverses[time], deathRisks);
      } else {
        hazard[time] = centreInSum[time] * inverses[time];
        for (int death = firstDeath[time]; death < firstDeath[time + 1]; death++) {
          multiply(deathRisks[death] * inverses[time]);
        }
      }
    }
    return logarithms + (roundingError + Math.log(product));
  }

  private void setTie(int tie, double inverse, double[] deathRisks) {
    int time = ties[tie];
    int first = firstDeath[time];
    int count = firstDeath[time + 1] - first;
    double dying = 0;
    for (int k = 0; k < count; k++) {
      dying += deathRisks[first + k] * inverse;
    }
    double sum = 0;
    double departedSum = 0;
    double squares = 0;
    double departedSquares = 0;
    double twiceDepartedSquares = 0;
    for (int k = 0; k < count; k++) {
      double departed = (double) k / count;
      double ratio = 1 / (1 - departed * dying);
      multiply(deathRisks[first + k] * inverse * ratio);
      sum += ratio;
      departedSum += departed * ratio;
      squares += ratio * ratio;
      departedSquares += departed * ratio * ratio;
      twiceDepartedSquares += departed * departed * ratio * ratio;
    }
    hazard[time] = sum * inverse;
    centreInSum[time] = sum;
    centreInSquares[time] = squares;
    shift[tie] = departedSquares / squares;
    dyingInSum[tie] = shift[tie] * sum - departedSum;
    dyingInSquares[tie] = twiceDepartedSquares - shift[tie] * departedSquares;
    relief[tie] = departedSum * inverse;
  }

  /** One logarithm serves many factors. */
  private void multiply(double factor) {
    if (factor > SMALL && product > SMALL && product < 1 / SMALL) {
      product *= factor;
    } else {
      double term = Math.log(product) + Math.log(factor);
      double next = logarithms + term;
      roundingError += RiskGroup.roundingError(logarithms, term, next);
      logarithms = next;
      product = 1;
    }
  }
}
