package org.graunt.surface;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.chart.Values;
import org.graunt.core.plugin.Context;

/** The {@link Terms} whose loadings are given functions of age, so that there is one optimum. */
public final class Linear implements Predictor {
  private final Grid grid;
  private final List<Values> loadings;
  private final int firstLevel;
  private final int levels;
  private final int firstCohort;
  private final int cohorts;

  /** The first loading is 1 at every age. */
  public Linear(Grid grid, Design design, List<Values> loadings) {
    this.grid = grid;
    this.loadings = List.copyOf(loadings);
    firstLevel = grid.periods().size() * loadings.size();
    levels = design.ageTerms().isEmpty() ? 0 : grid.ages().size();
    firstCohort = firstLevel + levels;
    cohorts = design.cohortTerms() ? grid.cohorts().size() : 0;
  }

  public Optimum fit(Context context) {
    double[] start = new double[firstCohort + cohorts];
    double[] ageLevels = levels == 0 ? new double[grid.ages().size()] : grid.ageLevels();
    System.arraycopy(ageLevels, 0, start, firstLevel, levels);
    double[] periodLevels = grid.periodLevels(ageLevels);
    for (int t = 0; t < periodLevels.length; t++) {
      start[t * loadings.size()] = periodLevels[t];
    }
    return Newton.minimise(this, grid, start, context);
  }

  public Terms terms(Optimum optimum) {
    int count = loadings.size();
    return new Terms(
        levels == 0 ? Values.of(grid.ages().size(), x -> 0) : optimum.slice(firstLevel, 1, levels),
        loadings,
        IntStream.range(0, count)
            .mapToObj(i -> optimum.slice(i, count, firstLevel / count))
            .toList(),
        optimum.slice(firstCohort, 1, cohorts));
  }

  @Override
  public double logRate(Cell cell, double[] theta, Derivatives derivatives) {
    double sum = 0;
    for (int i = 0; i < loadings.size(); i++) {
      int index = cell.period() * loadings.size() + i;
      double loading = loadings.get(i).get(cell.age());
      sum += loading * theta[index];
      derivatives.first(index, loading);
    }
    if (levels > 0) {
      sum += theta[firstLevel + cell.age()];
      derivatives.first(firstLevel + cell.age(), 1);
    }
    if (cohorts > 0) {
      sum += theta[firstCohort + cell.cohort()];
      derivatives.first(firstCohort + cell.cohort(), 1);
    }
    return sum;
  }

  /**
   * A constant passes between a and k. The other terms can absorb a polynomial in the year of
   * birth, with a coefficient for each loading and one more for a.
   */
  @Override
  public int[] anchors(double[] theta) {
    int constants = levels > 0 ? 1 : 0;
    int coefficients = cohorts > 0 ? loadings.size() + constants : 0;
    return IntStream.concat(
            IntStream.range(0, constants),
            IntStream.rangeClosed(1, coefficients)
                .map(i -> firstCohort + i * cohorts / (coefficients + 1)))
        .toArray();
  }
}
