package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.List;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;

/** One age group's observation. Deaths and exposure are NaN where there is only a rate. */
record Cell(AgeGroup age, double deaths, double exposure, double rate) {

  static List<Cell> of(Schedule schedule) {
    List<AgeGroup> ages = schedule.ages();
    List<Cell> cells = new ArrayList<>(ages.size());
    for (int i = 0; i < ages.size(); i++) {
      cells.add(
          new Cell(
              ages.get(i),
              schedule.value(Measure.DEATHS, i),
              schedule.value(Measure.EXPOSURE, i),
              schedule.value(Measure.RATE, i)));
    }
    return cells;
  }

  boolean hasCounts() {
    return exposure > 0 && deaths >= 0;
  }

  /**
   * The people who enter the group, if its hazard is constant. This is close to E + D/2 for a
   * single year, but stays above the deaths at any rate and in any width.
   */
  double entrants() {
    return deaths == 0
        ? exposure / age.width()
        : deaths / -Math.expm1(-age.width() * deaths / exposure);
  }
}
