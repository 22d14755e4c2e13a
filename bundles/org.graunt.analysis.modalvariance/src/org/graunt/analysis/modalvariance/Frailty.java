package org.graunt.analysis.modalvariance;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A factor Z on the hazard that each person keeps for life, with mean 1. */
interface Frailty {
  /** Equation 16: the mean of Z^power exp(-Z M). At power 0 it is the share who survive. */
  double average(int power, double cumulativeHazard);

  /** The shapes that frailty can have. */
  enum Family {
    GAMMA,
    LOGNORMAL;

    Frailty withVariance(double variance) {
      if (variance == 0) {
        return (power, cumulativeHazard) -> Math.exp(-cumulativeHazard);
      }
      return this == GAMMA ? gamma(variance) : lognormal(variance);
    }
  }

  /** The derivatives of the Laplace transform (1 + s^2 M)^(-1 / s^2); equation 20 is the first. */
  private static Frailty gamma(double variance) {
    return (power, cumulativeHazard) -> {
      double average = Math.exp(-(1 / variance + power) * Math.log1p(variance * cumulativeHazard));
      for (int i = 1; i < power; i++) {
        average *= 1 + i * variance;
      }
      return average;
    };
  }

  /**
   * By the trapezoidal rule over 12 standard deviations of log Z each way. Unlike Gauss-Hermite's,
   * its even steps still resolve the few robust people who are left at a high M.
   */
  private static Frailty lognormal(double variance) {
    double step = 0.15;
    double spread = Math.sqrt(Math.log1p(variance));
    double[] scores = IntStream.rangeClosed(-80, 80).mapToDouble(i -> i * step).toArray();
    double[] logs = Arrays.stream(scores).map(score -> spread * (score - spread / 2)).toArray();
    double[] factors = Arrays.stream(logs).map(Math::exp).toArray();
    return (power, cumulativeHazard) -> {
      double sum = 0;
      for (int i = 0; i < scores.length; i++) {
        sum +=
            Math.exp(power * logs[i] - factors[i] * cumulativeHazard - scores[i] * scores[i] / 2);
      }
      return sum * step / Math.sqrt(2 * Math.PI);
    };
  }
}
