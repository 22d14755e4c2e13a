package org.graunt.model.translation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.surface.FittedSurface;
import org.graunt.surface.Grid;

/** The last period's schedule, moved along the ages, up to an age that nobody reaches. */
final class TranslatedSurface implements FittedSurface {
  /** High enough to leave the open group empty after a century of gains. */
  private static final int OPEN_AGE = 140;

  private final List<ScheduleKey> periods;
  private final Values shifts;
  private final DoubleUnaryOperator baseline;
  private final boolean vacates;
  private final int cutoff;
  private final List<AgeGroup> ages = new ArrayList<>();
  private final double[] youngRates;

  /**
   * Takes the rates below the fitted ages from the last period's schedule.
   *
   * @param vacates whether nobody dies at the ages that the schedule has moved away from
   */
  TranslatedSurface(
      Grid grid, Schedule last, Values shifts, DoubleUnaryOperator baseline, boolean vacates) {
    this.shifts = shifts;
    this.baseline = baseline;
    this.vacates = vacates;
    periods = grid.periods();
    List<AgeGroup> fitted = grid.ages();
    cutoff = fitted.get(0).start();
    last.ages().stream().filter(age -> age.end() <= cutoff).forEach(ages::add);
    youngRates = Arrays.copyOf(last.values(Measure.RATE), ages.size());
    int usualWidth = (int) fitted.get(fitted.size() / 2).width();
    int start = cutoff;
    while (start < OPEN_AGE) {
      int from = start;
      AgeGroup next =
          fitted.stream()
              .filter(age -> age.start() >= from)
              .findFirst()
              .orElse(AgeGroup.openFrom(OPEN_AGE));
      AgeGroup group =
          next.start() == from
              ? next
              : new AgeGroup(from, Math.min(from + usualWidth, next.start()));
      ages.add(group);
      start = (int) group.end();
    }
    ages.add(AgeGroup.openFrom(start));
  }

  @Override
  public List<ScheduleKey> periods() {
    return periods;
  }

  @Override
  public List<AgeGroup> ages() {
    return List.copyOf(ages);
  }

  @Override
  public List<String> indexNames() {
    return List.of(Translation.SHIFT.name());
  }

  @Override
  public double[] indexes(int period) {
    return new double[] {shifts.get(period)};
  }

  @Override
  public double[] rates(double[] indexes) {
    double[] rates = Arrays.copyOf(youngRates, ages.size());
    for (int x = youngRates.length; x < rates.length; x++) {
      rates[x] = rate(ages.get(x), indexes[0]);
    }
    return rates;
  }

  @Override
  public boolean closesLifeTable() {
    return true;
  }

  private double rate(AgeGroup age, double shift) {
    double vacated = vacates && !age.isOpen() ? Math.max(0, cutoff + shift - age.start()) : 0;
    return Math.max(0, 1 - vacated / age.width())
        * Math.exp(baseline.applyAsDouble(age.position() + vacated / 2 - shift));
  }
}
