package org.graunt.core.law;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.graunt.core.data.AgeGroup;

/** Integrals of a hazard over age, by Gauss-Legendre rules on short stretches. */
final class HazardIntegrals {
  private static final int ORDER = 8;
  private static final double LONGEST_STRETCH = 5;
  private static final double FIRST_STRETCH = 1.0 / 256;

  /** Survival falls by at most about exp(-this) over a stretch. */
  private static final double HAZARD_PER_STRETCH = 2;

  /** Beyond this cumulative hazard, survivors no longer show in a double. */
  private static final double EXTINCTION = 36;

  private static final int MOST_STRETCHES = 2000;

  private static final double[] NODES = new double[ORDER];
  private static final double[] WEIGHTS = new double[ORDER];

  /** Row i integrates from 0 to node i, from the values at all the nodes. */
  private static final double[][] PARTIAL = new double[ORDER][ORDER];

  static {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(ORDER, 0, 1);
    Arrays.setAll(NODES, rule::getPoint);
    Arrays.setAll(WEIGHTS, rule::getWeight);
    for (int i = 0; i < ORDER; i++) {
      for (int j = 0; j < ORDER; j++) {
        for (int k = 0; k < ORDER; k++) {
          PARTIAL[i][j] += NODES[i] * WEIGHTS[k] * lagrange(j, NODES[i] * NODES[k]);
        }
      }
    }
  }

  private HazardIntegrals() {}

  static double cumulative(Law law, double from, double to, double[] theta) {
    if (Double.isInfinite(to) || to < from) {
      throw new IllegalArgumentException(
          "A hazard cannot be summed from " + from + " to " + to + ".");
    }
    double sum = 0;
    double age = from;
    while (age < to) {
      double end = Math.min(to, age + stretch(age));
      for (int i = 0; i < ORDER; i++) {
        sum += (end - age) * WEIGHTS[i] * law.hazard(age + (end - age) * NODES[i], theta);
      }
      age = end;
    }
    return sum;
  }

  /**
   * m = (1 - exp(-H(end))) / L, with L the integral of exp(-H). The last entry of each vector is
   * the quantity itself, and the others are its derivatives by the parameters.
   */
  static double centralRate(Law law, AgeGroup group, double[] theta, double[] gradient) {
    int count = theta.length;
    double[][] hazards = new double[ORDER][count + 1];
    double[] cumulative = new double[count + 1];
    double[] lived = new double[count + 1];
    double age = group.start();
    for (int step = 0; age < group.end() && cumulative[count] < EXTINCTION; step++) {
      double longest = stretch(age) * Math.max(1, age / 200);
      double hazard = law.hazard(age + Math.min(longest, 1) * NODES[0], theta);
      // At the last stretch the hazard has died away before the people: they live for ever.
      if (step == MOST_STRETCHES || !(hazard >= 0)) {
        Arrays.fill(gradient, Double.NaN);
        return Double.NaN;
      }
      double width = Math.min(Math.min(longest, HAZARD_PER_STRETCH / hazard), group.end() - age);
      for (int i = 0; i < ORDER; i++) {
        hazards[i][count] = law.hazardAndGradient(age + width * NODES[i], theta, gradient);
        System.arraycopy(gradient, 0, hazards[i], 0, count);
      }
      addStretch(hazards, width, cumulative, lived);
      age += width;
    }
    double rate = -Math.expm1(-cumulative[count]) / lived[count];
    for (int j = 0; j < count; j++) {
      gradient[j] = (Math.exp(-cumulative[count]) * cumulative[j] - rate * lived[j]) / lived[count];
    }
    return rate;
  }

  private static void addStretch(
      double[][] hazards, double width, double[] cumulative, double[] lived) {
    int count = cumulative.length - 1;
    double total = 0;
    // For each node, the years lived after it, which its hazard takes from.
    double[] atStake = new double[ORDER];
    for (int i = 0; i < ORDER; i++) {
      double years =
          width
              * WEIGHTS[i]
              * Math.exp(-cumulative[count] - width * sum(PARTIAL[i], hazards, count));
      total += years;
      for (int k = 0; k < ORDER; k++) {
        atStake[k] += years * PARTIAL[i][k];
      }
    }
    lived[count] += total;
    for (int j = 0; j < count; j++) {
      lived[j] -= total * cumulative[j] + width * sum(atStake, hazards, j);
    }
    for (int j = 0; j <= count; j++) {
      cumulative[j] += width * sum(WEIGHTS, hazards, j);
    }
  }

  private static double sum(double[] weights, double[][] hazards, int entry) {
    double sum = 0;
    for (int i = 0; i < ORDER; i++) {
      sum += weights[i] * hazards[i][entry];
    }
    return sum;
  }

  /** Stretches double in length from birth, where hazards fall steeply. */
  private static double stretch(double age) {
    return Math.min(LONGEST_STRETCH, Math.max(age, FIRST_STRETCH));
  }

  private static double lagrange(int node, double at) {
    double product = 1;
    for (int other = 0; other < ORDER; other++) {
      if (other != node) {
        product *= (at - NODES[other]) / (NODES[node] - NODES[other]);
      }
    }
    return product;
  }
}
