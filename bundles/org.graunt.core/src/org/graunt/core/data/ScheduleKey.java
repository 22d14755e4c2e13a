package org.graunt.core.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Whose schedule it is, and when. */
public record ScheduleKey(Stratum stratum, YearSpan years) {

  /** The key of a law whose parameters were given, not fitted. Its cells in a table are empty. */
  public static final ScheduleKey NONE =
      Stratum.of(Population.of(""), Sex.TOTAL, Timeline.PERIOD).in(YearSpan.of(0));

  /** The year or cohort that stands for the schedule in tables: the first of its span. */
  public int year() {
    return years.first();
  }

  /** Its name in a chart's legend: its years, or nothing for {@link #NONE}. */
  public String label() {
    return equals(NONE) ? "" : years.toString();
  }

  /** Groups things by the stratum of their key, and keeps their order. */
  public static <T> Map<Stratum, List<T>> byStratum(List<T> items, Function<T, ScheduleKey> keyOf) {
    return items.stream()
        .collect(
            Collectors.groupingBy(
                item -> keyOf.apply(item).stratum(), LinkedHashMap::new, Collectors.toList()));
  }

  @Override
  public String toString() {
    return equals(NONE) ? "The given parameters" : stratum + ", " + years;
  }
}
