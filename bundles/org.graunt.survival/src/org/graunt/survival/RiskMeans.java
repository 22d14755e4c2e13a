package org.graunt.survival;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.plugin.Context;

/**
 * The risks of a Cox model at one point, and the means of its columns over each risk set. It reuses
 * its arrays, and is not thread-safe.
 */
final class RiskMeans {
  /** So many rows' linear predictors stay in the processor's cache. */
  private static final int BLOCK = 2048;

  private final CoxRows rows;
  private final List<CoxTerm> terms;
  private final List<CoxTerm> varying;
  private final Context context;
  private final double[] ones;

  /** For each time, 1 over the risk of all who are at risk. */
  private final double[] inverses;

  final DeathSums deaths;

  /** For each row, exp of the part of the linear predictor that is constant in time. */
  final double[] risks;

  /** For each time, exp of the rest, for the group in hand. */
  final double[] factors;

  final double[] deathRisks;

  /** For each column and time, the centre that {@link DeathSums} describes. */
  final double[][] centres;

  /** For each column and tie, its e. */
  final double[][] dying;

  private double[] varyingTheta = new double[0];

  RiskMeans(CoxRows rows, List<CoxTerm> terms, Ties ties, Context context) {
    this.rows = rows;
    this.terms = List.copyOf(terms);
    this.context = context;
    varying = terms.stream().filter(CoxTerm::varies).toList();
    ones = new double[rows.size()];
    Arrays.fill(ones, 1);
    inverses = new double[rows.timeCount()];
    deaths = new DeathSums(rows.firstDeath(), ties);
    risks = new double[rows.size()];
    factors = Arrays.copyOf(ones, rows.timeCount());
    deathRisks = new double[rows.deathRows().length];
    centres = new double[rows.columns().length][rows.timeCount()];
    dying = new double[rows.columns().length][deaths.ties.length];
  }

  /** Returns the logarithm of the partial likelihood there. */
  double moveTo(double[] theta) {
    varyingTheta =
        IntStream.range(0, theta.length)
            .filter(j -> terms.get(j).varies())
            .mapToDouble(j -> theta[j])
            .toArray();
    Work.each(
        (rows.size() + BLOCK - 1) / BLOCK,
        rows.size(),
        context,
        block -> setRisks(theta, block * BLOCK, Math.min(rows.size(), (block + 1) * BLOCK)));
    setDeathRisks();
    if (varying.isEmpty()) {
      setMeans();
    } else {
      gatherMeans();
    }
    double logLikelihood = deaths.set(inverses, deathRisks);
    Work.each(centres.length, deathRisks.length, context, this::allowForTies);
    return logLikelihood;
  }

  void setFactors(RiskGroup group) {
    for (int time = group.firstTime(); time < group.endTime() && !varying.isEmpty(); time++) {
      factors[time] = Math.exp(varyingPredictor(group.firstRow(), time));
    }
  }

  private void setRisks(double[] theta, int first, int end) {
    Arrays.fill(risks, first, end, 0);
    boolean added = false;
    for (int j = 0; j < theta.length; j++) {
      if (!terms.get(j).varies() && theta[j] != 0) {
        addMultiple(theta[j], rows.columns()[terms.get(j).column()], risks, first, end);
        added = true;
      }
    }
    for (int row = first; row < end; row++) {
      risks[row] = added ? Math.exp(risks[row]) : 1;
    }
  }

  private static void addMultiple(
      double multiple, double[] column, double[] sums, int first, int end) {
    for (int row = first; row < end; row++) {
      sums[row] += multiple * column[row];
    }
  }

  private void setDeathRisks() {
    int[] deathRows = rows.deathRows();
    for (int death = 0; death < deathRisks.length; death++) {
      deathRisks[death] = risks[deathRows[death]];
    }
    for (int death = 0; death < deathRisks.length && !varying.isEmpty(); death++) {
      int row = deathRows[death];
      deathRisks[death] *= Math.exp(varyingPredictor(row, rows.to()[row] - 1));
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

  /** With constant effects, each stratum is one group, which has its times to itself. */
  private void setMeans() {
    for (RiskGroup group : rows.groups()) {
      group.setSums(risks, ones, ones, inverses);
    }
    invert(inverses);
    Work.each(
        centres.length,
        rows.size(),
        context,
        column -> {
          for (RiskGroup group : rows.groups()) {
            group.setSums(risks, rows.columns()[column], inverses, centres[column]);
          }
        });
  }

  private void gatherMeans() {
    Arrays.fill(inverses, 0);
    Stream.of(centres).forEach(centre -> Arrays.fill(centre, 0));
    for (RiskGroup group : rows.groups()) {
      setFactors(group);
      group.addSums(risks, ones, factors, inverses);
      Work.each(
          centres.length,
          group.endRow() - group.firstRow(),
          context,
          column -> group.addSums(risks, rows.columns()[column], factors, centres[column]));
    }
    invert(inverses);
    for (double[] centre : centres) {
      for (int time = 0; time < centre.length; time++) {
        centre[time] *= inverses[time];
      }
    }
  }

  private static void invert(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = 1 / values[i];
    }
  }

  private void allowForTies(int column) {
    int[] firstDeath = rows.firstDeath();
    int[] deathRows = rows.deathRows();
    double[] values = rows.columns()[column];
    for (int tie = 0; tie < deaths.ties.length; tie++) {
      int time = deaths.ties[tie];
      double sum = 0;
      for (int death = firstDeath[time]; death < firstDeath[time + 1]; death++) {
        sum += deathRisks[death] * values[deathRows[death]];
      }
      dying[column][tie] = sum * inverses[time];
      centres[column][time] -= deaths.shift[tie] * dying[column][tie];
    }
  }
}
