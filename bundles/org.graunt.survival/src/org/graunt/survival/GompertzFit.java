package org.graunt.survival;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.core.law.FitStatus;
import org.graunt.core.plugin.Context;

/**
 * Gompertz hazards m0 exp(beta t) with one slope and a level for each group, by maximum likelihood
 * on spells. Given the slope, a level is the group's deaths over its integral of exp(beta t), so
 * only the slope is searched for.
 */
public final class GompertzFit {
  private static final int SERIES_TERMS = 16;

  private final List<Spells> groups;

  /** Time is counted from here inside, so that exp(beta t) stays in range. */
  private final double origin;

  private final Maximum maximum;

  private GompertzFit(List<Spells> groups, Context context) {
    this.groups = List.copyOf(groups);
    origin = groups.stream().mapToDouble(Spells::end).max().orElseThrow();
    double[] flat = {0};
    maximum =
        Newton.maximise(
            this::profile,
            flat,
            profile(flat),
            new double[] {origin - groups.get(0).start()},
            context);
  }

  /** Fits groups that each have a death. */
  public static GompertzFit of(List<Spells> groups, Context context) {
    return new GompertzFit(groups, context);
  }

  private Derivatives profile(double[] theta) {
    double value = 0;
    double score = 0;
    double information = 0;
    for (Spells group : groups) {
      int deaths = group.deaths();
      double deathTimes =
          IntStream.range(0, group.size())
              .filter(group::died)
              .mapToDouble(i -> group.exit(i) - origin)
              .sum();
      double[] exposure = exposure(group, theta[0]);
      double mean = exposure[1] / exposure[0];
      value += theta[0] * deathTimes + deaths * (Math.log(deaths / exposure[0]) - 1);
      score += deathTimes - deaths * mean;
      information += deaths * (exposure[2] / exposure[0] - mean * mean);
    }
    return new Derivatives(value, new double[] {score}, new double[][] {{information}});
  }

  /** The integrals of t^k exp(beta t) over the time at risk, for k = 0, 1, 2. */
  private double[] exposure(Spells group, double beta) {
    double[] sums = new double[3];
    for (int i = 0; i < group.size(); i++) {
      double exit = group.exit(i) - origin;
      double back = group.observedFrom(i) - group.exit(i);
      double[] unit = unitIntegrals(beta * back);
      double weight = -back * Math.exp(beta * exit);
      sums[0] += weight * unit[0];
      sums[1] += weight * (exit * unit[0] + back * unit[1]);
      sums[2] +=
          weight * (exit * exit * unit[0] + 2 * exit * back * unit[1] + back * back * unit[2]);
    }
    return sums;
  }

  /**
   * The integrals of s^k exp(u s) from 0 to 1: by parts, or near u = 0, where that cancels, by
   * series.
   */
  private static double[] unitIntegrals(double u) {
    double[] integrals = new double[3];
    if (Math.abs(u) > 0.5) {
      double exp = Math.exp(u);
      integrals[0] = (exp - 1) / u;
      integrals[1] = (exp - integrals[0]) / u;
      integrals[2] = (exp - 2 * integrals[1]) / u;
    } else {
      double term = 1;
      for (int n = 0; n < SERIES_TERMS; n++) {
        for (int k = 0; k < integrals.length; k++) {
          integrals[k] += term / (n + k + 1);
        }
        term *= u / (n + 1);
      }
    }
    return integrals;
  }

  public FitStatus status() {
    return maximum.status();
  }

  public double logLikelihood() {
    return maximum.logLikelihood();
  }

  public Coefficient slope() {
    return maximum.coefficient("beta", 0);
  }

  /** A group's hazard at one time; NaN unless the fit has converged. */
  public double hazard(int group, double time) {
    double beta = slope().estimate();
    return groups.get(group).deaths()
        / exposure(groups.get(group), beta)[0]
        * Math.exp(beta * (time - origin));
  }

  /** A group's cumulative hazard from the origin, which is negative before it. */
  public DoubleUnaryOperator cumulativeHazard(int group) {
    double beta = slope().estimate();
    double level = hazard(group, origin);
    return time -> level * (beta == 0 ? time - origin : Math.expm1(beta * (time - origin)) / beta);
  }
}
