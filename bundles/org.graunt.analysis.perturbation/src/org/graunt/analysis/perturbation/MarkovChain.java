package org.graunt.analysis.perturbation;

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

  private final double[] steps;
  private final double[] variance;
  private final double[][] stepsGradient;
  private final double[][] varianceGradient;

  MarkovChain(Law law, AgePoint point, double[] theta, int lastAge) {
    steps = new double[lastAge + 1];
    variance = new double[lastAge + 1];
    stepsGradient = new double[lastAge + 1][theta.length];
    varianceGradient = new double[lastAge + 1][theta.length];
    steps[lastAge] = 1;
    double[] hazardGradient = new double[theta.length];
    for (int age = lastAge - 1; age >= 0; age--) {
      double hazard = law.rate(AgeGroup.of(age, 1), point, theta, hazardGradient);
      double p = hazard >= 0 ? Math.exp(-hazard) : Double.NaN;
      double q = -Math.expm1(-hazard);
      double next = steps[age + 1];
      steps[age] = 1 + p * next;
      variance[age] = p * variance[age + 1] + p * q * next * next;
      for (int j = 0; j < theta.length; j++) {
        double dp = p == 0 ? 0 : -p * hazardGradient[j];
        stepsGradient[age][j] = dp * next + p * stepsGradient[age + 1][j];
        varianceGradient[age][j] =
            dp * (variance[age + 1] + (q - p) * next * next)
                + p * (varianceGradient[age + 1][j] + 2 * q * next * stepsGradient[age + 1][j]);
      }
    }
  }

  double value(Moment moment, int age) {
    return switch (moment) {
      case STEPS -> steps[age];
      case VARIANCE -> variance[age];
      case SD -> Math.sqrt(variance[age]);
    };
  }

  /** The derivative by one parameter. Where death is certain the spread is 0 and stays so. */
  double sensitivity(Moment moment, int age, int parameter) {
    return switch (moment) {
      case STEPS -> stepsGradient[age][parameter];
      case VARIANCE -> varianceGradient[age][parameter];
      case SD ->
          variance[age] == 0
              ? 0
              : varianceGradient[age][parameter] / (2 * Math.sqrt(variance[age]));
    };
  }
}
