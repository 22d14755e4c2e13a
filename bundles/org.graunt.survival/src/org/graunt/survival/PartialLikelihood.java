package org.graunt.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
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
  /** A long sum is taken in parts, which keeps its rounding error small. */
  private static final int BLOCK = 1024;

  private final CoxRows rows;
  private final List<CoxTerm> terms;
  private final Context context;
  private final RiskMeans means;
  private final DeathSums deaths;

  /** For each term, its sum over the deaths. */
  private final double[] observed;

  /** Room for a sum up to each time, each followed by its rounding error. */
  private final double[] running;

  private final double[] timeWeights;
  private final List<double[]> rowWeights = new ArrayList<>();

  PartialLikelihood(CoxRows rows, List<CoxTerm> terms, Ties ties, Context context) {
    this.rows = rows;
    this.terms = List.copyOf(terms);
    this.context = context;
    means = new RiskMeans(rows, terms, ties, context);
    deaths = means.deaths;
    running = new double[2 * rows.timeCount() + 2];
    timeWeights = new double[rows.timeCount()];
    observed = observed(terms);
  }

  Derivatives at(double[] theta) {
    double logLikelihood = means.moveTo(theta);
    return new Derivatives(logLikelihood, lessExpected(observed, terms), information(terms, terms));
  }

  /** The step of the baseline's cumulative hazard. */
  double hazard(int time) {
    return deaths.hazard[time];
  }

  /** The score of any terms, whether or not the model has them. */
  double[] score(List<CoxTerm> of) {
    return lessExpected(observed(of), of);
  }

  /** The sum of a column's Schoenfeld residuals over the deaths of a run of times. */
  double residuals(int column, int firstTime, int endTime) {
    double[] values = rows.columns()[column];
    double sum = 0;
    for (int death = rows.firstDeath()[firstTime]; death < rows.firstDeath()[endTime]; death++) {
      sum += values[rows.deathRows()[death]];
    }
    for (int time = firstTime; time < endTime; time++) {
      sum -= deaths.centreInSum[time] * means.centres[column][time];
    }
    int found = Arrays.binarySearch(deaths.ties, firstTime);
    int tie = found >= 0 ? found : -found - 1;
    for (; tie < deaths.ties.length && deaths.ties[tie] < endTime; tie++) {
      sum -= deaths.dyingInSum[tie] * means.dying[column][tie];
    }
    return sum;
  }

  private double[] observed(List<CoxTerm> of) {
    double[] sums = new double[of.size()];
    Work.each(sums.length, rows.size(), context, j -> sums[j] = observed(of.get(j)));
    return sums;
  }

  private double observed(CoxTerm term) {
    double[] values = rows.columns()[term.column()];
    double[] shape = term.shape();
    int[] deathRows = rows.deathRows();
    int[] deathTimes = rows.deathTimes();
    double sum = 0;
    for (int start = 0; start < deathRows.length; start += BLOCK) {
      int end = Math.min(deathRows.length, start + BLOCK);
      double part = 0;
      for (int death = start; death < end; death++) {
        part += shape[deathTimes[death]] * values[deathRows[death]];
      }
      sum += part;
    }
    return sum;
  }

  private double[] lessExpected(double[] sums, List<CoxTerm> of) {
    double[] score = new double[of.size()];
    Work.each(score.length, rows.size(), context, j -> score[j] = sums[j] - expected(of.get(j)));
    return score;
  }

  private double expected(CoxTerm term) {
    double[] centres = means.centres[term.column()];
    double[] shape = term.shape();
    double[] multiples = deaths.centreInSum;
    double sum = 0;
    for (int start = 0; start < centres.length; start += BLOCK) {
      int end = Math.min(centres.length, start + BLOCK);
      double part = 0;
      for (int time = start; time < end; time++) {
        part += shape[time] * multiples[time] * centres[time];
      }
      sum += part;
    }
    double tied = 0;
    for (int tie = 0; tie < deaths.ties.length; tie++) {
      tied += shape[deaths.ties[tie]] * deaths.dyingInSum[tie] * means.dying[term.column()][tie];
    }
    return sum + tied;
  }

  /** The information between any two lists of terms. */
  double[][] information(List<CoxTerm> down, List<CoxTerm> across) {
    // Arrays are equal only to themselves, so this finds each unordered pair of shared shapes once.
    Map<Set<double[]>, Integer> pairs = new HashMap<>();
    List<Weighting> products = new ArrayList<>();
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
  private static int addProduct(double[] one, double[] other, List<Weighting> products) {
    if (IntStream.range(0, one.length).allMatch(time -> one[time] * other[time] == 0)) {
      return -1;
    }
    products.add(new Weighting(one, other));
    return products.size() - 1;
  }

  /** For each weighting of the times, the weighted sum over deaths of the columns' covariance. */
  private List<double[][]> covariances(List<Weighting> weightings) {
    while (rowWeights.size() < weightings.size()) {
      rowWeights.add(new double[rows.size()]);
    }
    for (RiskGroup group : rows.groups()) {
      context.checkCancelled();
      means.setFactors(group);
      for (int w = 0; w < weightings.size(); w++) {
        accumulate(group, weightings.get(w), rowWeights.get(w));
      }
    }
    List<double[][]> covariances = new ArrayList<>();
    for (int w = 0; w < weightings.size(); w++) {
      covariances.add(covariance(weightings.get(w), rowWeights.get(w)));
    }
    return covariances;
  }

  private double[][] covariance(Weighting weighting, double[] weights) {
    for (int time = 0; time < timeWeights.length; time++) {
      timeWeights[time] = weighting.at(time) * deaths.centreInSquares[time];
    }
    double[] tieWeights = new double[deaths.ties.length];
    for (int tie = 0; tie < tieWeights.length; tie++) {
      int time = deaths.ties[tie];
      tieWeights[tie] = weighting.at(time) * deaths.dyingInSquares[tie];
      double relief = weighting.at(time) * deaths.relief[tie];
      for (int death = rows.firstDeath()[time]; death < rows.firstDeath()[time + 1]; death++) {
        weights[rows.deathRows()[death]] -= relief * means.deathRisks[death];
      }
    }
    double[][] moments = CrossProducts.of(rows.columns(), weights, context);
    double[][] centres = CrossProducts.of(means.centres, timeWeights, context);
    double[][] dying = CrossProducts.of(means.dying, tieWeights, context);
    for (int a = 0; a < moments.length; a++) {
      for (int b = 0; b < moments.length; b++) {
        moments[a][b] -= centres[a][b] + dying[a][b];
      }
    }
    return moments;
  }

  /** Sets each row's weighted cumulative hazard over its spell. */
  private void accumulate(RiskGroup group, Weighting weighting, double[] result) {
    double sum = 0;
    double error = 0;
    running[2 * group.firstTime()] = 0;
    running[2 * group.firstTime() + 1] = 0;
    for (int time = group.firstTime(); time < group.endTime(); time++) {
      double term = deaths.hazard[time] * means.factors[time] * weighting.at(time);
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
          means.risks[row]
              * ((running[end] - running[start]) + (running[end + 1] - running[start + 1]));
    }
  }

  /** The product of two shapes. */
  private record Weighting(double[] one, double[] other) {
    double at(int time) {
      return one[time] * other[time];
    }
  }
}
