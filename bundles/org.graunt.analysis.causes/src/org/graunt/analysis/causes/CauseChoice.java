package org.graunt.analysis.causes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.data.Schedule;

/** Which causes are analysed, and which of them overlap. */
final class CauseChoice {
  private CauseChoice() {}

  /** The named causes, as the data spells them. */
  static List<String> named(List<String> names, List<Schedule> schedules) {
    List<String> present = present(schedules);
    return names.stream()
        .map(
            name ->
                present.contains(name)
                    ? name
                    : present.stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(
                            () ->
                                new UsageException(
                                    "The data has no cause '"
                                        + name
                                        + "'; it has "
                                        + String.join(", ", present)
                                        + ".")))
        .distinct()
        .toList();
  }

  /** In the data's order, each cause that is known throughout and overlaps none before it. */
  static List<String> disjoint(List<Schedule> schedules) {
    List<Schedule> itemised =
        schedules.stream()
            .filter(one -> one.causes().stream().anyMatch(name -> isKnown(name, one)))
            .toList();
    List<String> present = present(schedules);
    List<String> throughout =
        present.stream()
            .filter(name -> itemised.stream().allMatch(one -> isKnown(name, one)))
            .toList();
    List<String> chosen = new ArrayList<>();
    for (String name : throughout.isEmpty() ? present : throughout) {
      if (schedules.stream()
          .noneMatch(one -> chosen.stream().anyMatch(earlier -> overlap(name, earlier, one)))) {
        chosen.add(name);
      }
    }
    return chosen;
  }

  /** The first two that share deaths, as in "external and suicide". */
  static Optional<String> overlapping(List<String> names, Schedule schedule) {
    return names.stream()
        .flatMap(
            first ->
                names.stream()
                    .filter(second -> overlap(first, second, schedule))
                    .map(second -> first + " and " + second))
        .findFirst();
  }

  private static List<String> present(List<Schedule> schedules) {
    return schedules.stream().flatMap(one -> one.causes().stream()).distinct().toList();
  }

  private static boolean overlap(String first, String second, Schedule schedule) {
    return schedule.cause(first).filter(cause -> cause.overlaps().contains(second)).isPresent();
  }

  private static boolean isKnown(String name, Schedule schedule) {
    return schedule
        .deathsFrom(name)
        .filter(deaths -> !Arrays.stream(deaths).allMatch(Double::isNaN))
        .isPresent();
  }
}
