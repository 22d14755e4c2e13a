package org.graunt.surface;

import java.util.List;
import org.graunt.core.chart.Values;

/**
 * ln m(x, t) = a(x) + sum of b_i(x) k_i(t) + g(t - x), on the ages, periods and cohorts of a grid.
 *
 * @param level a, which is 0 in a model without it
 * @param loadings each b
 * @param indexes each k
 * @param cohort g, which is empty in a model without it
 */
public record Terms(Values level, List<Values> loadings, List<Values> indexes, Values cohort) {
  public Terms {
    loadings = List.copyOf(loadings);
    indexes = List.copyOf(indexes);
  }

  public double logRate(Cell cell) {
    return level.get(cell.age())
        + periodTerm(cell.age(), cell.period())
        + (cohort.size() == 0 ? 0 : cohort.get(cell.cohort()));
  }

  double periodTerm(int age, int period) {
    double sum = 0;
    for (int i = 0; i < loadings.size(); i++) {
      sum += loadings.get(i).get(age) * indexes.get(i).get(period);
    }
    return sum;
  }

  /** The same rates from one index, with k and g summing to 0. */
  public Terms centred() {
    Values b = loadings.get(0);
    Values k = indexes.get(0);
    double meanIndex = k.stream().average().orElseThrow();
    double meanCohort = cohort.stream().average().orElse(0);
    return new Terms(
        Values.of(level.size(), x -> level.get(x) + b.get(x) * meanIndex + meanCohort),
        loadings,
        List.of(Values.of(k.size(), t -> k.get(t) - meanIndex)),
        Values.of(cohort.size(), c -> cohort.get(c) - meanCohort));
  }

  /** The same rates from one index, with b summing to 1 as well. */
  public Terms normalised() {
    Values b = loadings.get(0);
    Values k = indexes.get(0);
    double sum = b.stream().sum();
    return new Terms(
            level,
            List.of(Values.of(b.size(), x -> b.get(x) / sum)),
            List.of(Values.of(k.size(), t -> k.get(t) * sum)),
            cohort)
        .centred();
  }
}
