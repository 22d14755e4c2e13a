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
    double[] deaths = schedule.values(Measure.DEATHS);
    double[] exposures = schedule.values(Measure.EXPOSURE);
    double[] rates = schedule.values(Measure.RATE);
    List<Cell> cells = new ArrayList<>(ages.size());
    for (int i = 0; i < rates.length; i++) {
      cells.add(new Cell(ages.get(i), deaths[i], exposures[i], rates[i]));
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
