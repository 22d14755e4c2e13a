package org.graunt.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.plugin.Context;

/**
 * Cox's partial likelihood, with the sums over the risk sets at the point last evaluated. It reuses
 * its arrays, and is not thread-safe.
 *
 * <p>The information is the sum over deaths of the covariance of x in the risk set. Its second
 * moments are summed row by row, each weighted by the row's cumulative hazard, so that no matrix is
 * kept for a time and the memory is linear.
 */
final class PartialLikelihood {
  private final CoxRows rows;
  private final List<CoxTerm> terms;
  private final List<CoxTerm> varying;
  private final Context context;
  private final double[] ones;
  private final int[] tiedTimes;

  /** For each death, the share of those who die with it that has left its risk set. */
  private final double[] departed;

  /** For each row, exp of the part of the linear predictor that is constant in time. */
  private final double[] risks;

  /** For each time, exp of the rest, for the group in hand. */
  private final double[] factors;

  private final double[] deathRisks;
  private final double[] denominators;

  /** For each column and death, the weighted mean over the risk set. */
  private final double[][] means;

  private double[] varyingTheta = new double[0];

  PartialLikelihood(CoxRows rows, List<CoxTerm> terms, Ties ties, Context context) {
    this.rows = rows;
    this.terms = List.copyOf(terms);
    this.context = context;
    varying = terms.stream().filter(CoxTerm::varies).toList();
    int deaths = rows.deathRows().length;
    ones = new double[rows.size()];
    Arrays.fill(ones, 1);
    risks = new double[rows.size()];
    factors = Arrays.copyOf(ones, rows.timeCount());
    deathRisks = new double[deaths];
    denominators = new double[deaths];
    means = new double[rows.columns().length][deaths];
    departed = new double[deaths];
    int[] first = rows.firstDeath();
    tiedTimes =
        IntStream.range(0, rows.timeCount())
            .filter(time -> first[time + 1] - first[time] > 1)
            .toArray();
    for (int time : tiedTimes) {
      for (int death = first[time]; death < first[time + 1]; death++) {
        departed[death] =
            ties == Ties.BRESLOW
                ? 0
                : (double) (death - first[time]) / (first[time + 1] - first[time]);
      }
    }
  }

  Derivatives at(double[] theta) {
    varyingTheta =
        IntStream.range(0, theta.length)
            .filter(j -> terms.get(j).varies())
            .mapToDouble(j -> theta[j])
            .toArray();
    setRisks(theta);
    sumRiskSets();
    double logLikelihood =
        IntStream.range(0, denominators.length)
            .mapToDouble(death -> Math.log(deathRisks[death] / denominators[death]))
            .sum();
    return new Derivatives(logLikelihood, score(terms), information(terms, terms));
  }

  private void setRisks(double[] theta) {
    Arrays.fill(risks, 0);
    for (int j = 0; j < theta.length; j++) {
      if (!terms.get(j).varies()) {
        double[] column = rows.columns()[terms.get(j).column()];
        double coefficient = theta[j];
        for (int row = 0; row < risks.length; row++) {
          risks[row] += coefficient * column[row];
        }
      }
    }
    for (int row = 0; row < risks.length; row++) {
      risks[row] = Math.exp(risks[row]);
    }
  }

  private double varyingPredictor(int row, int time) {
    double sum = 0;
    for (int j = 0; j < varyingTheta.length; j++) {
      CoxTerm term = varying.get(j);
      sum += varyingTheta[j] * rows.columns()[term.column()][row] * term.shape()[time];
    }
    return sum;
  }

  private void setFactors(RiskGroup group) {
    for (int time = group.firstTime(); time < group.endTime() && !varying.isEmpty(); time++) {
      factors[time] = Math.exp(varyingPredictor(group.firstRow(), time));
    }
  }

  /**
   * Each time's sums gather in the place of its first death, and are then shared among its deaths.
   */
  private void sumRiskSets() {
    Arrays.fill(denominators, 0);
    Stream.of(means).forEach(mean -> Arrays.fill(mean, 0));
    for (RiskGroup group : rows.groups()) {
      setFactors(group);
      group.addSums(risks, ones, factors, rows.firstDeath(), denominators);
      Work.each(
          means.length,
          group.endRow() - group.firstRow(),
          context,
          column ->
              group.addSums(
                  risks, rows.columns()[column], factors, rows.firstDeath(), means[column]));
    }
    for (int death = 0; death < deathRisks.length; death++) {
      int row = rows.deathRows()[death];
      deathRisks[death] =
          varying.isEmpty()
              ? risks[row]
              : risks[row] * Math.exp(varyingPredictor(row, rows.timeOfDeath(death)));
    }
    shareAmongTies(denominators, ones);
    Work.each(
        means.length,
        rows.size(),
        context,
        column -> {
          double[] mean = means[column];
          shareAmongTies(mean, rows.columns()[column]);
          for (int death = 0; death < mean.length; death++) {
            mean[death] /= denominators[death];
          }
        });
  }

  private void shareAmongTies(double[] sums, double[] values) {
    int[] first = rows.firstDeath();
    for (int time : tiedTimes) {
      double dying = 0;
      for (int death = first[time]; death < first[time + 1]; death++) {
        dying += deathRisks[death] * values[rows.deathRows()[death]];
      }
      for (int death = first[time] + 1; death < first[time + 1]; death++) {
        sums[death] = sums[first[time]] - departed[death] * dying;
      }
    }
  }

  /**
   * The Schoenfeld residual of a column at one death. Under Efron's ties only their sum for a time
   * has meaning.
   */
  double residual(int column, int death) {
    return rows.columns()[column][rows.deathRows()[death]] - means[column][death];
  }

  /** What one death adds to the baseline's cumulative hazard. */
  double increment(int death) {
    return 1 / denominators[death];
  }

  /** The score of any terms, whether or not the model has them. */
  double[] score(List<CoxTerm> of) {
    double[] score = new double[of.size()];
    Work.each(score.length, rows.size(), context, j -> score[j] = score(of.get(j)));
    return score;
  }

  private double score(CoxTerm term) {
    double sum = 0;
    for (int death = 0; death < denominators.length; death++) {
      sum += term.shape()[rows.timeOfDeath(death)] * residual(term.column(), death);
    }
    return sum;
  }

  /** The information between any two lists of terms. */
  double[][] information(List<CoxTerm> down, List<CoxTerm> across) {
    // Arrays are equal only to themselves, so this finds each unordered pair of shared shapes once.
    Map<Set<double[]>, Integer> pairs = new HashMap<>();
    List<double[]> products = new ArrayList<>();
    int[][] pairOf = new int[down.size()][across.size()];
    for (int a = 0; a < down.size(); a++) {
      for (int b = 0; b < across.size(); b++) {
        double[] one = down.get(a).shape();
        double[] other = across.get(b).shape();
        pairOf[a][b] =
            pairs.computeIfAbsent(
                Set.copyOf(List.of(one, other)), key -> addProduct(one, other, products));
      }
    }
    List<double[][]> covariances = covariances(products);
    double[][] information = new double[down.size()][across.size()];
    for (int a = 0; a < down.size(); a++) {
      for (int b = 0; b < across.size(); b++) {
        information[a][b] =
            pairOf[a][b] < 0
                ? 0
                : covariances.get(pairOf[a][b])[down.get(a).column()][across.get(b).column()];
      }
    }
    return information;
  }

  /** The index of the product, or -1 if it is 0 throughout, as that of two steps is. */
  private static int addProduct(double[] one, double[] other, List<double[]> products) {
    double[] product = new double[one.length];
    Arrays.setAll(product, time -> one[time] * other[time]);
    if (DoubleStream.of(product).allMatch(value -> value == 0)) {
      return -1;
    }
    products.add(product);
    return products.size() - 1;
  }

  /** For each weighting of the times, the weighted sum over deaths of the columns' covariance. */
  private List<double[][]> covariances(List<double[]> weightings) {
    double[] hazards = new double[rows.timeCount()];
    double[] relief = new double[rows.timeCount()];
    for (int death = 0; death < denominators.length; death++) {
      hazards[rows.timeOfDeath(death)] += increment(death);
      relief[rows.timeOfDeath(death)] += departed[death] * increment(death);
    }
    double[][] rowWeights = new double[weightings.size()][rows.size()];
    double[] running = new double[2 * rows.timeCount() + 2];
    for (RiskGroup group : rows.groups()) {
      context.checkCancelled();
      setFactors(group);
      for (int w = 0; w < rowWeights.length; w++) {
        accumulate(group, hazards, weightings.get(w), running, rowWeights[w]);
      }
    }
    List<double[][]> covariances = new ArrayList<>();
    double[] deathWeights = new double[denominators.length];
    for (int w = 0; w < rowWeights.length; w++) {
      for (int death = 0; death < deathWeights.length; death++) {
        int time = rows.timeOfDeath(death);
        deathWeights[death] = weightings.get(w)[time];
        rowWeights[w][rows.deathRows()[death]] -=
            deathWeights[death] * deathRisks[death] * relief[time];
      }
      double[][] moments = CrossProducts.of(rows.columns(), rowWeights[w], context);
      double[][] squaredMeans = CrossProducts.of(means, deathWeights, context);
      for (int a = 0; a < moments.length; a++) {
        for (int b = 0; b < moments.length; b++) {
          moments[a][b] -= squaredMeans[a][b];
        }
      }
      covariances.add(moments);
    }
    return covariances;
  }

  /**
   * Sets each row's weighted cumulative hazard over its spell.
   *
   * @param running room for the sum up to each time, each followed by its rounding error
   */
  private void accumulate(
      RiskGroup group, double[] hazards, double[] weighting, double[] running, double[] result) {
    double sum = 0;
    double error = 0;
    running[2 * group.firstTime()] = 0;
    running[2 * group.firstTime() + 1] = 0;
    for (int time = group.firstTime(); time < group.endTime(); time++) {
      double term = hazards[time] * factors[time] * weighting[time];
      double next = sum + term;
      error += RiskGroup.roundingError(sum, term, next);
      sum = next;
      running[2 * time + 2] = sum;
      running[2 * time + 3] = error;
    }
    for (int row = group.firstRow(); row < group.endRow(); row++) {
      int end = 2 * rows.to()[row];
      int start = 2 * rows.from()[row];
      result[row] =
          risks[row] * ((running[end] - running[start]) + (running[end + 1] - running[start + 1]));
    }
  }
}
