package org.graunt.core.data;

import java.util.Map;
import java.util.TreeMap;

/**
 * The people whose schedules form one series over time.
 *
 * @param labels further divisions, such as {@code race}; each becomes a key column of results
 */
public record Stratum(
    Population population, Sex sex, Timeline timeline, Map<String, String> labels) {

  public Stratum {
    labels = Map.copyOf(labels);
  }

  /** One with no labels. */
  public static Stratum of(Population population, Sex sex, Timeline timeline) {
    return new Stratum(population, sex, timeline, Map.of());
  }

  public Stratum withSex(Sex other) {
    return new Stratum(population, other, timeline, labels);
  }

  /** The key of its schedule in these years. */
  public ScheduleKey in(YearSpan years) {
    return new ScheduleKey(this, years);
  }

  /** For people to read: {@code Sweden, female}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(population.name()).append(", ").append(sex.id());
    new TreeMap<>(labels).values().forEach(label -> text.append(", ").append(label));
    return timeline == Timeline.COHORT ? text + " cohorts" : text.toString();
  }
}
