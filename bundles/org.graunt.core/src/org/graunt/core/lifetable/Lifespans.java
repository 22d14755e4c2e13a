package org.graunt.core.lifetable;

import java.util.List;
import org.graunt.core.data.AgeGroup;

/**
 * The mean and variance of the remaining lifetime at each age, by recursion from the oldest. An
 * unknown group makes them unknown at every younger age, and at no older one.
 */
final class Lifespans {
  private final double[] mean;
  private final double[] variance;

  Lifespans(List<AgeGroup> ages, double[] qx, double[] ax) {
    int size = ages.size();
    mean = new double[size + 1];
    variance = new double[size + 1];
    mean[size] = Double.NaN;
    for (int i = size - 1; i >= 0; i--) {
      if (qx[i] == 1) {
        mean[i] = ax[i];
      } else {
        double px = 1 - qx[i];
        double ifSurviving = ages.get(i).width() + mean[i + 1];
        mean[i] = qx[i] * ax[i] + px * ifSurviving;
        variance[i] = px * variance[i + 1] + px * qx[i] * Math.pow(ifSurviving - ax[i], 2);
      }
    }
  }

  double mean(int index) {
    return mean[index];
  }

  double sd(int index) {
    return Double.isNaN(mean[index]) ? Double.NaN : Math.sqrt(variance[index]);
  }
}
