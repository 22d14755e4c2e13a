package org.graunt.runtime.bootstrap;

import java.util.ArrayList;
import java.util.List;
import org.graunt.core.UsageException;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;

/** Whether selected schedules can be resampled, and how well. */
final class DeathChecks {
  private DeathChecks() {}

  /**
   * Sentences for the reader of the intervals.
   *
   * @throws UsageException if a rate has no deaths behind it, as it would seem to be exact
   */
  static List<String> doubts(List<Schedule> selected) {
    int cells = 0;
    int empty = 0;
    for (Schedule schedule : selected) {
      for (int age = 0; age < schedule.size(); age++) {
        double deaths = schedule.value(Measure.DEATHS, age);
        if (!Double.isNaN(schedule.value(Measure.RATE, age))) {
          if (Double.isNaN(deaths)) {
            throw new UsageException(
                "The bootstrap resamples deaths, but "
                    + schedule.key()
                    + " has rates without them; give the files of deaths and exposures, or select"
                    + " what they cover.");
          }
          cells++;
          empty += deaths == 0 ? 1 : 0;
        }
      }
    }
    List<String> doubts = new ArrayList<>();
    if (selected.stream().anyMatch(ScheduleDeaths::hasLifeTable)) {
      doubts.add(
          "A published life table cannot be resampled, so it is set aside, and the estimates too"
              + " come from the counts.");
    }
    if (10 * empty > cells) {
      doubts.add(
          empty
              + " of the "
              + cells
              + " age groups have no deaths, and have none in any replicate, so the intervals of"
              + " figures that rest on those groups are too narrow.");
    }
    return doubts;
  }
}
