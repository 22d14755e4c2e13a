package org.graunt.analysis.lar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.aging.AgingRate;
import org.graunt.aging.GroupRate;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;

/**
 * The death rates of one period or cohort.
 *
 * @param basis where they come from, as the table names it
 * @param adjusted the rates over the age-standardised rate of their time, whose aging rate is
 *     equation 4; the rates themselves if no adjustment is asked for
 */
record Trajectory(ScheduleKey key, String basis, List<GroupRate> rates, List<GroupRate> adjusted) {
  /** Without the ages before the first known rate and after the last, such as a cohort's future. */
  static Trajectory of(Schedule schedule, String basis) {
    List<GroupRate> groups = GroupRate.of(schedule);
    int[] known =
        IntStream.range(0, groups.size())
            .filter(i -> !Double.isNaN(groups.get(i).rate()))
            .toArray();
    List<GroupRate> observed =
        known.length == 0 ? List.of() : groups.subList(known[0], known[known.length - 1] + 1);
    return new Trajectory(schedule.key(), basis, observed, observed);
  }

  /**
   * The centred mean of an odd number of aging rates, at each of their ages. The inner death rates
   * cancel in the sum, so only the outer two count, in its standard error too.
   */
  List<AgingRate> movingAverage(int points) {
    List<AgingRate> means = new ArrayList<>();
    for (int older = 1; older < adjusted.size(); older++) {
      int age = adjusted.get(older).age().start();
      if (adjusted.get(older - 1).age().end() == age) {
        int first = older - 1 - points / 2;
        int last = older + points / 2;
        AgingRate mean =
            isEven(first, last)
                ? AgingRate.between(adjusted.get(first), adjusted.get(last))
                : AgingRate.unknownAt(age);
        means.add(new AgingRate(age, mean.value(), mean.standardError()));
      }
    }
    return means;
  }

  boolean isMostlyInSingleYears() {
    return 2 * rates.stream().filter(group -> group.age().isSingleYear()).count() > rates.size();
  }

  /** Whether these groups exist, follow each other and are of one width. */
  private boolean isEven(int first, int last) {
    if (first < 0 || last >= adjusted.size()) {
      return false;
    }
    for (int i = first; i < last; i++) {
      AgeGroup group = adjusted.get(i).age();
      AgeGroup next = adjusted.get(i + 1).age();
      if (group.end() != next.start() || group.width() != next.width()) {
        return false;
      }
    }
    return true;
  }
}
