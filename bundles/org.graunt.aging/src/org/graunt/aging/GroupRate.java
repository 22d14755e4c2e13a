package org.graunt.aging;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;

/**
 * The death rate of an age group.
 *
 * @param deaths on which it rests; NaN for a model's rate, or one without counts
 */
public record GroupRate(AgeGroup age, double rate, double deaths) {
  public static GroupRate withoutCounts(AgeGroup age, double rate) {
    return new GroupRate(age, rate, Double.NaN);
  }

  /** A schedule's closed groups. An open one has no middle, and so no aging rate. */
  public static List<GroupRate> of(Schedule schedule) {
    List<AgeGroup> ages = schedule.ages();
    return IntStream.range(0, ages.size())
        .filter(i -> !ages.get(i).isOpen())
        .mapToObj(
            i ->
                new GroupRate(
                    ages.get(i),
                    schedule.value(Measure.RATE, i),
                    schedule.value(Measure.DEATHS, i)))
        .toList();
  }
}
