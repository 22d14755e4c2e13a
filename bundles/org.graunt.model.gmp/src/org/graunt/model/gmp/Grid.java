package org.graunt.model.gmp;

import java.util.Arrays;
import java.util.List;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.YearSpan;

/**
 * One stratum's deaths and exposures in age groups and periods of one width, so that a cohort moves
 * along a diagonal.
 *
 * @param periods those with deaths, in order
 */
record Grid(int width, List<AgeGroup> ages, List<Schedule> periods) {
  Stratum stratum() {
    return periods.get(0).key().stratum();
  }

  YearSpan years() {
    return new YearSpan(
        periods.get(0).key().year(), periods.get(periods.size() - 1).key().years().last());
  }

  /** How many widths a period lies after the first. */
  int step(int period) {
    return (periods.get(period).key().year() - years().first()) / width;
  }

  /** The years of a step, which is negative before the first period. */
  YearSpan yearsAt(int step) {
    int first = years().first() + step * width;
    return new YearSpan(first, first + width - 1);
  }

  /** Whether the cell has a log rate. */
  boolean isUsable(int period, int age) {
    return periods.get(period).value(Measure.RATE, age) > 0;
  }

  int usableCells() {
    return (int)
        periods.stream()
            .flatMapToDouble(period -> Arrays.stream(period.values(Measure.RATE)))
            .filter(rate -> rate > 0)
            .count();
  }

  int omittedCells() {
    return periods.size() * ages.size() - usableCells();
  }
}
