package org.graunt.analysis.decomposition;

import org.graunt.lifespan.AgesAtDeath;

/** Some of the deaths: their share of all, and the mean and variance of their ages. */
record Portion(double probability, double mean, double variance) {
  static Portion of(double probability, AgesAtDeath deaths) {
    return new Portion(probability, deaths.mean(), deaths.variance());
  }

  /** Its part of the mean of all deaths. */
  double years() {
    return weighted(mean);
  }

  /** What its own spread adds to the variance of all deaths. */
  double within() {
    return weighted(variance);
  }

  /** What its distance from the mean of all deaths adds to their variance. */
  double between(double overallMean) {
    return weighted(Math.pow(mean - overallMean, 2));
  }

  /** Where nobody dies there are no moments, and nothing is added. */
  private double weighted(double moment) {
    return probability == 0 ? 0 : probability * moment;
  }
}
