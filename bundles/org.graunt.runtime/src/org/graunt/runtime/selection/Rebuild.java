package org.graunt.runtime.selection;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Cause;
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
   * Builds a schedule with those of the measures, and the causes, that the first source has. It
   * keeps the notes and tables of every source.
   *
   * @param combine given a way to get one quantity from any schedule, returns its new values
   */
  static Schedule of(
      ScheduleKey key,
      List<AgeGroup> ages,
      List<Schedule> sources,
      Set<Measure> measures,
      Function<Function<Schedule, double[]>, double[]> combine) {
    Schedule template = sources.get(0);
    Schedule built = Schedule.of(key, ages);
    for (Schedule source : sources) {
      built = built.withNotes(source.notes()).withTables(source.tables());
    }
    for (Measure measure : measures) {
      if (template.has(measure)) {
        built = built.with(measure, combine.apply(schedule -> schedule.values(measure)));
      }
    }
    for (String cause : template.causes()) {
      built =
          built.withCause(
              definition(cause, sources),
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

  private static Cause definition(String name, List<Schedule> sources) {
    List<Cause> all = sources.stream().flatMap(one -> one.cause(name).stream()).distinct().toList();
    if (all.size() == 1) {
      return all.get(0);
    }
    return new Cause(
        name,
        all.stream().flatMap(one -> one.notes().stream()).distinct().toList(),
        all.stream().flatMap(one -> one.overlaps().stream()).collect(Collectors.toSet()));
  }
}
