package org.graunt.surface;

import java.util.List;
import org.graunt.core.result.Column;

/**
 * The terms that a model has, which decide the cells that it can use.
 *
 * @param indexes its period indexes
 * @param ageTerms its parameters for each age group
 * @param cohortTerms whether it has a parameter for each cohort
 * @param byExactAge whether its rates are a function of age, which an open group lacks
 */
public record Design(
    List<Column> indexes, List<Column> ageTerms, boolean cohortTerms, boolean byExactAge) {
  /** Two periods fit any level and slope exactly, however wild. */
  private static final int PERIODS_FOR_AN_AGE_TERM = 3;

  /** The other terms can absorb a parabola through three, and a forecast a cubic through four. */
  private static final int FEWEST_COHORTS = 5;

  public Design {
    indexes = List.copyOf(indexes);
    ageTerms = List.copyOf(ageTerms);
  }

  int fewestPeriods() {
    return ageTerms.isEmpty() && !cohortTerms ? 1 : PERIODS_FOR_AN_AGE_TERM;
  }

  int fewestAges() {
    return indexes.size() + (cohortTerms ? 2 : 1);
  }

  boolean canFit(Grid grid) {
    return grid.periods().size() >= fewestPeriods()
        && grid.ages().size() >= fewestAges()
        && (!cohortTerms || grid.cohorts().size() >= FEWEST_COHORTS);
  }

  /** In how many periods an age group needs deaths to be fitted. */
  int fewestPeriodsWithDeaths() {
    return byExactAge ? 0 : PERIODS_FOR_AN_AGE_TERM;
  }

  boolean takesOpenGroup() {
    return !byExactAge && !cohortTerms;
  }
}
