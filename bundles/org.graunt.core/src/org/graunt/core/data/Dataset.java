package org.graunt.core.data;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.result.Table;

/** What an importer reads, or a selection from it: schedules, or individual records. Immutable. */
public final class Dataset {
  private final List<Schedule> schedules;
  private final Map<ScheduleKey, Schedule> whole;
  private final Optional<Table> records;
  private final List<String> warnings;

  private Dataset(
      List<Schedule> schedules,
      Map<ScheduleKey, Schedule> whole,
      Optional<Table> records,
      List<String> warnings) {
    this.schedules = List.copyOf(schedules);
    this.whole = whole;
    this.records = records;
    this.warnings = warnings;
  }

  /**
   * Orders the schedules by population and labels as first met, then by sex and year.
   *
   * @throws DataException if two have the same key
   */
  public static Dataset of(List<Schedule> schedules) {
    Map<ScheduleKey, Schedule> whole = new HashMap<>();
    for (Schedule schedule : schedules) {
      if (whole.put(schedule.key(), schedule) != null) {
        throw new DataException(
            schedule.key() + " is in the data twice; name only one of the files that hold it.");
      }
    }
    return new Dataset(ordered(schedules), whole, Optional.empty(), List.of());
  }

  /** Individual records, a row for each person or spell, with the columns of their file. */
  public static Dataset ofRecords(Table records) {
    return new Dataset(List.of(), Map.of(), Optional.of(records), List.of());
  }

  /** A copy that shows only these sexes and ages, and keeps the rest for {@link #whole}. */
  public Dataset narrowedTo(List<Schedule> selected) {
    return new Dataset(ordered(selected), whole, records, warnings);
  }

  /** A copy with more sentences about how it was read or selected, which every result repeats. */
  public Dataset withWarnings(List<String> more) {
    return new Dataset(
        schedules, whole, records, Stream.concat(warnings.stream(), more.stream()).toList());
  }

  /** In the order that {@link #of} gives them; none for individual records. */
  public List<Schedule> schedules() {
    return List.copyOf(schedules);
  }

  /** Each stratum's schedules in order of time: the surface that a model of age and time fits. */
  public Map<Stratum, List<Schedule>> surfaces() {
    return ScheduleKey.byStratum(schedules, Schedule::key);
  }

  /**
   * A schedule with all the age groups of its source, even if its sex was not selected. A life
   * table needs both: the older ages for its expectancies, the other sex for its smoothing.
   */
  public Optional<Schedule> whole(ScheduleKey key) {
    return Optional.ofNullable(whole.get(key));
  }

  /**
   * Why this is not death rates by age, as a sentence for a plugin that needs them; empty if it is.
   */
  public Optional<String> obstacleToRates() {
    if (schedules.isEmpty()) {
      return Optional.of("It needs death rates by age, which this data does not hold.");
    }
    return schedules.stream()
        .filter(schedule -> !schedule.has(Measure.RATE))
        .findFirst()
        .map(
            schedule ->
                "It needs death rates, but "
                    + schedule.key().stratum().population().name()
                    + " has no "
                    + (schedule.has(Measure.DEATHS) ? "exposures" : "deaths")
                    + "; add the file that holds them.");
  }

  /** The individual records; empty for schedules. */
  public Optional<Table> records() {
    return records;
  }

  /** Sentences about how it was read or selected. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private static List<Schedule> ordered(List<Schedule> schedules) {
    Map<Stratum, Integer> rank = new HashMap<>();
    Function<Schedule, Stratum> people = schedule -> schedule.key().stratum().withSex(Sex.TOTAL);
    schedules.forEach(schedule -> rank.putIfAbsent(people.apply(schedule), rank.size()));
    return schedules.stream()
        .sorted(
            Comparator.comparing(people.andThen(rank::get))
                .thenComparing(schedule -> schedule.key().stratum().sex())
                .thenComparing(schedule -> schedule.key().year()))
        .toList();
  }
}
