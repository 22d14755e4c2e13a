package org.graunt.model.gmp;

import java.util.Arrays;
import org.graunt.core.fit.FrailtySurfaces;

/**
 * The model's death rates at one set of parameters: equation C1 of Horiuchi and Wilmoth, with the
 * frailties of their equation B1. Those in A and B average out in closed form, and that in theta by
 * quadrature.
 */
final class Rates {
  /** Below this variance times H, a series replaces a difference that would lose its digits. */
  private static final double SERIES = 1e-4;

  private final Layout layout;
  private final int width;
  private final double[] parameters;
  private final GammaNodes nodes;

  /** exp(z theta x), by node and age group. */
  private final double[][] growth;

  Rates(Grid grid, Layout layout, double[] parameters) {
    this.layout = layout;
    this.parameters = parameters;
    width = grid.width();
    nodes = GammaNodes.of(parameters[Layout.SLOPE_VARIANCE]);
    growth = new double[nodes.values().length][grid.ages().size()];
    for (int k = 0; k < growth.length; k++) {
      double slope = nodes.values()[k] * parameters[Layout.THETA];
      Arrays.setAll(growth[k], age -> Math.exp(slope * width * age));
    }
  }

  /**
   * The background part in an age group at a step in time. It adds its derivatives to the gradient.
   */
  FrailtySurfaces.Part background(int step, int age, double[] gradient) {
    double variance = parameters[Layout.BACKGROUND_VARIANCE];
    double past = 0;
    for (int u = 0; u <= age; u++) {
      past += years(u, age) * layout.background(step - age + u).value(parameters);
    }
    double level = layout.background(step).value(parameters);
    double frailty = 1 / (1 + variance * past);
    double rate = level * frailty;
    layout.background(step).addTo(gradient, frailty);
    for (int u = 0; u <= age; u++) {
      layout.background(step - age + u).addTo(gradient, -rate * frailty * variance * years(u, age));
    }
    gradient[Layout.BACKGROUND_VARIANCE] -= rate * frailty * past;
    return new FrailtySurfaces.Part(rate, level, frailty);
  }

  /** The senescent part. It adds its derivatives too, but for that by the variance in theta. */
  FrailtySurfaces.Part senescent(int step, int age, double[] gradient) {
    double variance = parameters[Layout.LEVEL_VARIANCE];
    double level = layout.senescent(step).value(parameters);
    double[] exposed = new double[age + 1];
    Arrays.setAll(exposed, u -> years(u, age) * layout.senescent(step - age + u).value(parameters));
    double[] past = new double[growth.length];
    for (int k = 0; k < past.length; k++) {
      for (int u = 0; u <= age; u++) {
        past[k] += exposed[u] * growth[k][u];
      }
    }
    double[] shares = survivors(past, variance);
    double rate = 0;
    for (int k = 0; k < past.length; k++) {
      rate += shares[k] * level * growth[k][age] / (1 + variance * past[k]);
    }
    for (int k = 0; k < past.length; k++) {
      double frailty = 1 / (1 + variance * past[k]);
      double hazard = level * growth[k][age] * frailty;
      // More past hazard lowers this node's mean frailty, and also its share of the survivors.
      double byPast = -shares[k] * frailty * (variance * hazard + hazard - rate);
      double byGrowth = shares[k] * hazard * age;
      for (int u = 0; u <= age; u++) {
        layout.senescent(step - age + u).addTo(gradient, byPast * years(u, age) * growth[k][u]);
        byGrowth += byPast * exposed[u] * growth[k][u] * u;
      }
      layout.senescent(step).addTo(gradient, shares[k] * growth[k][age] * frailty);
      gradient[Layout.THETA] += byGrowth * width * nodes.values()[k];
      gradient[Layout.LEVEL_VARIANCE] +=
          shares[k]
              * ((hazard - rate) * logSurvivalByVariance(past[k], variance)
                  - hazard * frailty * past[k]);
    }
    return new FrailtySurfaces.Part(
        rate, level, rate / (level * Math.exp(parameters[Layout.THETA] * width * age)));
  }

  /**
   * The paper's g: the time in group u of a cohort that went from the first's middle to this one's.
   */
  private double years(int u, int age) {
    return width * ((u > 0 ? 0.5 : 0) + (u < age ? 0.5 : 0));
  }

  /** Each node's share of those alive. */
  private double[] survivors(double[] past, double variance) {
    double[] shares = new double[past.length];
    // Survival is taken relative to the best, so that it cannot all underflow.
    double best = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < shares.length; k++) {
      shares[k] = variance == 0 ? -past[k] : -Math.log1p(variance * past[k]) / variance;
      best = Math.max(best, shares[k]);
    }
    double total = 0;
    for (int k = 0; k < shares.length; k++) {
      shares[k] = nodes.weights()[k] * Math.exp(shares[k] - best);
      total += shares[k];
    }
    for (int k = 0; k < shares.length; k++) {
      shares[k] /= total;
    }
    return shares;
  }

  private static double logSurvivalByVariance(double past, double variance) {
    double y = variance * past;
    return y < SERIES
        ? past * past * (0.5 - 2 * y / 3 + 0.75 * y * y)
        : (Math.log1p(y) - y / (1 + y)) / (variance * variance);
  }
}
