package org.graunt.survival;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.core.plugin.Context;

/**
 * The log-rank test that groups share one hazard, with the hypergeometric variance of tied deaths.
 */
public final class LogRank {
  private final double[] expected;
  private final ChiSquare test;

  private LogRank(double[] expected, ChiSquare test) {
    this.expected = expected;
    this.test = test;
  }

  public static LogRank of(Spells spells, Factor groups, Context context) {
    RiskSets sets = RiskSets.unstratified(spells);
    int[] atRisk = sets.atRisk();
    double[] weights = new double[sets.size()];
    Arrays.setAll(
        weights,
        k -> (double) sets.deaths(k) * (atRisk[k] - sets.deaths(k)) / Math.max(1.0, atRisk[k] - 1));
    int[][] members = groups.members();
    double[][] shares = new double[members.length][sets.size()];
    double[] expected = new double[members.length];
    double[] excess = new double[members.length];
    double[] variances = new double[members.length];
    for (int group = 0; group < members.length; group++) {
      int[] own = sets.atRiskAmong(members[group]);
      for (int k = 0; k < own.length; k++) {
        double share = (double) own[k] / atRisk[k];
        shares[group][k] = share;
        expected[group] += share * sets.deaths(k);
        variances[group] += weights[k] * share * (1 - share);
      }
      excess[group] = IntStream.of(members[group]).filter(spells::died).count() - expected[group];
    }
    double[][] covariance =
        CrossProducts.of(
            shares, DoubleStream.of(weights).map(weight -> -weight).toArray(), context);
    for (int group = 0; group < members.length; group++) {
      covariance[group][group] = variances[group];
    }
    Sweep inverse = Sweep.of(covariance);
    return new LogRank(
        expected,
        new ChiSquare(
            "log-rank",
            inverse.rank() == 0 ? Double.NaN : inverse.quadratic(excess),
            inverse.rank()));
  }

  /** The deaths that a group would have under one hazard. */
  public double expected(int group) {
    return expected[group];
  }

  /** Groups that are never at risk beside another add no degree of freedom. */
  public ChiSquare test() {
    return test;
  }
}
