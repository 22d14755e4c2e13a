package org.graunt.analysis.perturbation;

import java.util.Arrays;
import java.util.List;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.Law;

/**
 * A life as an absorbing Markov chain over ages, with survival p = exp(-mu), and nobody leaving the
 * last age alive (Engelman, Caswell and Agree, equations 2 to 12).
 *
 * <p>The transition matrix has one subdiagonal, so the fundamental matrix and the Kronecker
 * products of equation 9 reduce to a recursion from the last age, with E and V those of the next
 * age: the mean is 1 + p E, and the variance is p V + p (1 - p) E^2.
 */
final class MarkovChain {
  static final int LAST_AGE = 110;

  private static final List<AgeGroup> YEARS = List.copyOf(AgeGroup.singleYears(0, LAST_AGE));

  /** By moment and age. */
  private final double[][] values;

  /** By moment, parameter and age. */
  private final double[][][] sensitivities;

  /** The last age is at most {@link #LAST_AGE}. */
  MarkovChain(Law law, AgePoint point, double[] theta, int lastAge) {
    double[][] hazardGradients = new double[lastAge][];
    Arrays.setAll(hazardGradients, age -> new double[theta.length]);
    double[] hazards = law.rates(YEARS.subList(0, lastAge), point, theta, hazardGradients);
    double[] p = new double[lastAge];
    double[] q = new double[lastAge];
    double[] steps = new double[lastAge + 1];
    double[] variance = new double[lastAge + 1];
    double[] sd = new double[lastAge + 1];
    steps[lastAge] = 1;
    for (int age = lastAge - 1; age >= 0; age--) {
      p[age] = hazards[age] >= 0 ? Math.exp(-hazards[age]) : Double.NaN;
      q[age] = -Math.expm1(-hazards[age]);
      double next = steps[age + 1];
      steps[age] = 1 + p[age] * next;
      variance[age] = p[age] * variance[age + 1] + p[age] * q[age] * next * next;
      sd[age] = Math.sqrt(variance[age]);
    }
    double[][] ofSteps = new double[theta.length][lastAge + 1];
    double[][] ofVariance = new double[theta.length][lastAge + 1];
    double[][] ofSd = new double[theta.length][lastAge + 1];
    for (int j = 0; j < theta.length; j++) {
      for (int age = lastAge - 1; age >= 0; age--) {
        double next = steps[age + 1];
        double dp = p[age] == 0 ? 0 : -p[age] * hazardGradients[age][j];
        ofSteps[j][age] = dp * next + p[age] * ofSteps[j][age + 1];
        ofVariance[j][age] =
            dp * (variance[age + 1] + (q[age] - p[age]) * next * next)
                + p[age] * (ofVariance[j][age + 1] + 2 * q[age] * next * ofSteps[j][age + 1]);
        // Where death is certain the spread is 0 and stays so.
        ofSd[j][age] = variance[age] == 0 ? 0 : ofVariance[j][age] / (2 * sd[age]);
      }
    }
    // In the order of the moments.
    values = new double[][] {steps, variance, sd};
    sensitivities = new double[][][] {ofSteps, ofVariance, ofSd};
  }

  double value(Moment moment, int age) {
    return values[moment.ordinal()][age];
  }

  /** The derivative by one parameter. */
  double sensitivity(Moment moment, int age, int parameter) {
    return sensitivities[moment.ordinal()][parameter][age];
  }
}
