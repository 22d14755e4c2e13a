package org.graunt.core.data;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.core.result.Table;

/**
 * The mortality of one stratum in one period or cohort, by age group. Immutable.
 *
 * <p>Where it has deaths and exposures and is given no rates, the rates are their ratio.
 */
public final class Schedule {
  private record CauseDeaths(Cause cause, double[] deaths) {}

  private final ScheduleKey key;
  private final List<AgeGroup> ages;
  private final Map<Measure, double[]> measures;
  private final Map<String, CauseDeaths> causes;
  private final List<String> notes;
  private final List<Table> tables;

  private Schedule(
      ScheduleKey key,
      List<AgeGroup> ages,
      Map<Measure, double[]> measures,
      Map<String, CauseDeaths> causes,
      List<String> notes,
      List<Table> tables) {
    this.key = key;
    this.ages = ages;
    this.measures = measures;
    this.causes = causes;
    this.notes = notes;
    this.tables = tables;
  }

  /** A schedule with no values yet. The groups ascend and do not overlap, but may have gaps. */
  public static Schedule of(ScheduleKey key, List<AgeGroup> ages) {
    if (ages.isEmpty()) {
      throw new IllegalArgumentException(key + " has no ages.");
    }
    for (int i = 1; i < ages.size(); i++) {
      if (ages.get(i).start() < ages.get(i - 1).end()) {
        throw new IllegalArgumentException(
            key + ": age " + ages.get(i) + " does not follow " + ages.get(i - 1) + ".");
      }
    }
    return new Schedule(
        key, List.copyOf(ages), new EnumMap<>(Measure.class), Map.of(), List.of(), List.of());
  }

  /** A copy with one value of the measure for each age group: zero or more, or NaN. */
  public Schedule with(Measure measure, double[] values) {
    Map<Measure, double[]> more = new EnumMap<>(measures);
    more.put(measure, checked(measure.name(), values));
    return new Schedule(key, ages, more, causes, notes, tables);
  }

  /** A copy that knows how many of its deaths had this cause. Causes may overlap. */
  public Schedule withCause(String cause, double[] deaths) {
    return withCause(new Cause(cause, List.of(), Set.of()), deaths);
  }

  /** The same for a cause that has notes, or is known to overlap others. */
  public Schedule withCause(Cause cause, double[] deaths) {
    Map<String, CauseDeaths> more = new LinkedHashMap<>(causes);
    more.put(cause.name(), new CauseDeaths(cause, checked(cause.name(), deaths)));
    return new Schedule(key, ages, measures, more, notes, tables);
  }

  /**
   * A copy with more clauses, in lower case and without a full stop, that become warnings only
   * where this schedule is selected.
   */
  public Schedule withNotes(List<String> more) {
    return new Schedule(key, ages, measures, causes, joined(notes, more), tables);
  }

  /**
   * A copy with more tables on how its numbers were made, which every result that selects it
   * repeats. Schedules may share a table, and tables with one id must have the same columns.
   */
  public Schedule withTables(List<Table> more) {
    return new Schedule(key, ages, measures, causes, notes, joined(tables, more));
  }

  public ScheduleKey key() {
    return key;
  }

  /** Ascending. The methods that take an index count along these. */
  public List<AgeGroup> ages() {
    return List.copyOf(ages);
  }

  /** The number of age groups. */
  public int size() {
    return ages.size();
  }

  /** Whether the source provides the measure, although any of its values may be missing. */
  public boolean has(Measure measure) {
    return measures.containsKey(measure) || measure == Measure.RATE && hasCounts();
  }

  /** Whether it has both deaths and exposures. */
  public boolean hasCounts() {
    return measures.containsKey(Measure.DEATHS) && measures.containsKey(Measure.EXPOSURE);
  }

  /** The value in the age group with this index, or NaN. */
  public double value(Measure measure, int index) {
    double[] values = measures.get(measure);
    if (values != null) {
      return values[index];
    }
    if (measure == Measure.RATE && value(Measure.EXPOSURE, index) > 0) {
      return value(Measure.DEATHS, index) / value(Measure.EXPOSURE, index);
    }
    return Double.NaN;
  }

  /** A new array with the value in each age group. */
  public double[] values(Measure measure) {
    double[] stored = measures.get(measure);
    if (stored != null) {
      return stored.clone();
    }
    double[] values = new double[size()];
    Arrays.fill(values, Double.NaN);
    if (measure == Measure.RATE && hasCounts()) {
      double[] deaths = measures.get(Measure.DEATHS);
      double[] exposures = measures.get(Measure.EXPOSURE);
      for (int i = 0; i < values.length; i++) {
        values[i] = exposures[i] > 0 ? deaths[i] / exposures[i] : Double.NaN;
      }
    }
    return values;
  }

  /** The names that {@link #deathsFrom} knows. */
  public List<String> causes() {
    return List.copyOf(causes.keySet());
  }

  /** The deaths from one cause in each age group. */
  public Optional<double[]> deathsFrom(String cause) {
    return Optional.ofNullable(causes.get(cause)).map(known -> known.deaths().clone());
  }

  public Optional<Cause> cause(String name) {
    return Optional.ofNullable(causes.get(name)).map(CauseDeaths::cause);
  }

  /** The clauses of {@link #withNotes}. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The tables of {@link #withTables}. */
  public List<Table> tables() {
    return List.copyOf(tables);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return second.isEmpty()
        ? first
        : Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  private double[] checked(String name, double[] values) {
    if (values.length != size()) {
      throw new IllegalArgumentException(
          key + " has " + size() + " ages but " + values.length + " values of " + name + ".");
    }
    for (double value : values) {
      if (value < 0 || Double.isInfinite(value)) {
        throw new IllegalArgumentException(key + ": " + name + " cannot be " + value + ".");
      }
    }
    return values.clone();
  }
}
