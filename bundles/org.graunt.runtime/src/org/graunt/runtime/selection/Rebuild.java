package org.graunt.runtime.selection;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;

/** Makes a schedule from others by treating every measure and every cause in the same way. */
final class Rebuild {
  static final Set<Measure> ALL = Set.of(Measure.values());

  /** What can be summed over ages or years. */
  static final Set<Measure> COUNTS = Set.of(Measure.DEATHS, Measure.EXPOSURE);

  private Rebuild() {}

  /**
   * Builds a schedule with those of the measures, and the causes, that the template has.
   *
   * @param combine given a way to get one quantity from any schedule, returns its new values
   */
  static Schedule of(
      ScheduleKey key,
      List<AgeGroup> ages,
      Schedule template,
      Set<Measure> measures,
      Function<Function<Schedule, double[]>, double[]> combine) {
    Schedule built = Schedule.of(key, ages);
    for (Measure measure : measures) {
      if (template.has(measure)) {
        built = built.with(measure, combine.apply(schedule -> schedule.values(measure)));
      }
    }
    for (String cause : template.causes()) {
      built =
          built.withCause(
              cause,
              combine.apply(
                  schedule ->
                      schedule
                          .deathsFrom(cause)
                          .orElseGet(
                              () ->
                                  DoubleStream.generate(() -> Double.NaN)
                                      .limit(schedule.size())
                                      .toArray())));
    }
    return built;
  }
}
