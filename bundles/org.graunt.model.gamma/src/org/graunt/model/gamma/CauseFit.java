package org.graunt.model.gamma;

import java.util.List;
import java.util.Optional;
import org.graunt.aging.GroupRate;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.fit.Score;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.result.Table;

/**
 * One cause in one period or cohort.
 *
 * @param law empty if the fit failed
 * @param summary the engine's table of parameters, in which the cause has this row
 */
record CauseFit(
    Schedule schedule, Optional<FittedLaw> law, Optional<Score> score, Table summary, int row) {
  ScheduleKey key() {
    return schedule.key();
  }

  List<GroupRate> observed() {
    return GroupRate.of(schedule);
  }

  List<GroupRate> fitted() {
    return schedule.ages().stream()
        .map(age -> GroupRate.withoutCounts(age, law.map(one -> one.rate(age)).orElse(Double.NaN)))
        .toList();
  }

  /** Equation A10 of Horiuchi and Wilmoth. */
  double agingRate(int age) {
    return law.map(one -> GammaHazard.of(one.theta(), 0).agingRate(age)).orElse(Double.NaN);
  }
}
