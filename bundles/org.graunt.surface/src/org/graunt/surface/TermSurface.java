package org.graunt.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.result.Column;
import org.graunt.core.surface.CohortEffects;
import org.graunt.core.surface.FittedSurface;

/**
 * {@link Terms} as a surface to forecast, with rates also for the ages that were too thin to fit.
 */
final class TermSurface implements FittedSurface {
  /** The effect of a cohort that was seen for fewer years is mostly noise. */
  private static final int YEARS_TO_KNOW_A_COHORT = 4;

  private final Grid grid;
  private final Design design;
  private final Terms terms;
  private final List<AgeGroup> ages;
  private final int[] sources;
  private final double[] levels;

  TermSurface(Grid grid, Design design, Terms terms) {
    this.grid = grid;
    this.design = design;
    this.terms = terms;
    List<AgeGroup> fitted = grid.ages();
    ages =
        design.byExactAge()
            ? fitted
            : grid.all().ages().stream()
                .filter(age -> design.takesOpenGroup() || !age.isOpen())
                .toList();
    sources =
        ages.stream()
            .mapToInt(
                age ->
                    Positions.ofHighest(
                        fitted.size(), x -> -Math.abs(fitted.get(x).start() - age.start())))
            .toArray();
    levels = new double[ages.size()];
    Arrays.setAll(
        levels,
        x ->
            fitted.get(sources[x]).equals(ages.get(x))
                ? terms.level().get(sources[x])
                : borrowedLevel(x));
  }

  /** The level at which the nearest fitted age's change over time gives this age's deaths. */
  private double borrowedLevel(int age) {
    Observations all = grid.all();
    double deaths = 0;
    double expected = 0;
    for (int t = 0; t < all.periods().size(); t++) {
      int period = grid.periods().indexOf(all.periods().get(t));
      int cohort = grid.cohorts().indexOf(all.cohort(t, age));
      if (period >= 0 && (cohort >= 0 || !design.cohortTerms())) {
        double effect = design.cohortTerms() ? terms.cohort().get(cohort) : 0;
        deaths += all.deaths(t, age);
        expected +=
            all.exposure(t, age) * Math.exp(terms.periodTerm(sources[age], period) + effect);
      }
    }
    return Math.log(deaths / expected);
  }

  @Override
  public List<ScheduleKey> periods() {
    return grid.periods();
  }

  @Override
  public List<AgeGroup> ages() {
    return ages;
  }

  @Override
  public List<String> indexNames() {
    return design.indexes().stream().map(Column::name).toList();
  }

  @Override
  public double[] indexes(int period) {
    return terms.indexes().stream().mapToDouble(index -> index.get(period)).toArray();
  }

  @Override
  public double[] rates(double[] indexes) {
    double[] rates = levels.clone();
    for (int i = 0; i < indexes.length; i++) {
      Values loading = terms.loadings().get(i);
      for (int x = 0; x < rates.length; x++) {
        rates[x] += loading.get(sources[x]) * indexes[i];
      }
    }
    for (int x = 0; x < rates.length; x++) {
      rates[x] = Math.exp(rates[x]);
    }
    return rates;
  }

  /** They are stationary where the period indexes have taken up their trend and curvature. */
  @Override
  public Optional<CohortEffects> cohortEffects() {
    if (!design.cohortTerms()) {
      return Optional.empty();
    }
    int[] years = new int[terms.cohort().size()];
    grid.cells().forEach(cell -> years[cell.cohort()] += (int) grid.ages().get(cell.age()).width());
    int enough = Math.min(YEARS_TO_KNOW_A_COHORT, IntStream.of(years).max().orElseThrow());
    Map<Integer, Double> known =
        IntStream.range(0, years.length)
            .filter(c -> years[c] >= enough)
            .boxed()
            .collect(Collectors.toMap(grid.cohorts()::get, terms.cohort()::get));
    return Optional.of(new CohortEffects(known, design.byExactAge()));
  }
}
