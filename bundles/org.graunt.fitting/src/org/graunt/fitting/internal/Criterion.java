package org.graunt.fitting.internal;

import java.util.Locale;

/**
 * A value of the option objective: what is minimised, and whether overdispersion is allowed for.
 */
public enum Criterion {
  POISSON(Objective.POISSON),
  BINOMIAL(Objective.BINOMIAL),
  LOG_LS(Objective.LOG_LS),
  WEIGHTED_LOG_LS(Objective.WEIGHTED_LOG_LS),
  QUASI_POISSON(Objective.POISSON),
  QUASI_BINOMIAL(Objective.BINOMIAL);

  private final Objective objective;

  Criterion(Objective objective) {
    this.objective = objective;
  }

  Objective objective() {
    return objective;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the covariance is widened by Pearson's dispersion. */
  boolean isQuasi() {
    return this == QUASI_POISSON || this == QUASI_BINOMIAL;
  }
}
