package org.graunt.core.surface;

import java.util.Map;

/**
 * Terms of the log death rate by cohort, which is a period's first year less a group's first age.
 *
 * @param byCohort those that are known well enough to project the later ones from
 * @param stationary whether they return to a mean; if not, it is their changes that do
 */
public record CohortEffects(Map<Integer, Double> byCohort, boolean stationary) {
  public CohortEffects {
    byCohort = Map.copyOf(byCohort);
  }
}
