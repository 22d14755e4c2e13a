package org.graunt.analysis.difference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.option.OptionType;
import org.graunt.core.result.Remarks;
import org.graunt.lifespan.Division;

/** Two schedules to compare. The gap is the compared one's value less that of the reference. */
record Pair(ScheduleKey reference, ScheduleKey compared) {
  /** Reads the two sides, each as its values: {@code SWE:1950,USA:2000}. */
  static List<List<String>> parseSides(String text) {
    List<String> sides = OptionType.listOf(OptionType.text()).parse(text);
    if (sides.size() != 2) {
      throw new IllegalArgumentException(
          "it takes two sides, as in 1950,2000 or male,female or SWE:1950,USA:2000");
    }
    return sides.stream()
        .map(side -> Stream.of(side.split(":", -1)).map(String::strip).toList())
        .toList();
  }

  /** Each schedule of the second side, with the one of the first that is otherwise the same. */
  static List<Pair> named(List<List<String>> sides, List<ScheduleKey> keys, Remarks remarks) {
    List<Division> divisions = divisions(sides.get(0), keys);
    if (!Set.copyOf(divisions).equals(Set.copyOf(divisions(sides.get(1), keys)))) {
      throw new UsageException(
          "The two sides of between must be of one kind, such as two years or two populations.");
    }
    Map<ScheduleKey, ScheduleKey> references = new LinkedHashMap<>();
    matching(sides.get(0), keys)
        .forEach(key -> references.put(Division.pooled(key, divisions), key));
    List<Pair> pairs = new ArrayList<>();
    List<ScheduleKey> alone = new ArrayList<>();
    for (ScheduleKey key : matching(sides.get(1), keys)) {
      Optional.ofNullable(references.remove(Division.pooled(key, divisions)))
          .ifPresentOrElse(reference -> pairs.add(new Pair(reference, key)), () -> alone.add(key));
    }
    alone.addAll(references.values());
    alone.forEach(key -> remarks.add(key, "the other side has no data, so there is no gap"));
    if (pairs.isEmpty() || pairs.get(0).reference().equals(pairs.get(0).compared())) {
      throw new UsageException(
          "No two selected schedules differ in just the way that between names; select more, or"
              + " name both sides in full, as in SWE:1950,USA:2000.");
    }
    return pairs;
  }

  /**
   * The only two schedules, or else by the first respect in which they differ: each series' last
   * year against its first, or each population, label or sex against the first.
   */
  static List<Pair> usual(List<ScheduleKey> keys) {
    if (keys.size() == 2) {
      return List.of(new Pair(keys.get(0), keys.get(1)));
    }
    for (Division division : allDivisions(keys)) {
      List<Pair> pairs =
          keys.stream()
              .filter(key -> !division.isTotal(key))
              .collect(
                  Collectors.groupingBy(division::pooled, LinkedHashMap::new, Collectors.toList()))
              .values()
              .stream()
              .flatMap(
                  set ->
                      set.stream()
                          .skip(division.equals(Division.YEAR) ? Math.max(1, set.size() - 1) : 1)
                          .map(key -> new Pair(set.get(0), key)))
              .toList();
      if (!pairs.isEmpty()) {
        return pairs;
      }
    }
    throw new UsageException(
        "There are no two schedules to compare; select two years, populations or sexes, or name"
            + " them with between.");
  }

  private static List<Division> allDivisions(List<ScheduleKey> keys) {
    return Stream.concat(Stream.of(Division.YEAR), Division.ofPeople(keys).stream()).toList();
  }

  private static List<Division> divisions(List<String> side, List<ScheduleKey> keys) {
    List<Division> divisions = new ArrayList<>();
    for (String value : side) {
      divisions.add(
          allDivisions(keys).stream()
              .filter(division -> keys.stream().anyMatch(key -> division.matches(key, value)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new UsageException(
                          "No year, population, sex or label that is selected and has data is '"
                              + value
                              + "'; between takes them as result tables write them, or population"
                              + " codes.")));
    }
    return divisions;
  }

  private static List<ScheduleKey> matching(List<String> side, List<ScheduleKey> keys) {
    List<Division> divisions = divisions(side, keys);
    return keys.stream()
        .filter(
            key ->
                IntStream.range(0, side.size())
                    .allMatch(i -> divisions.get(i).matches(key, side.get(i))))
        .toList();
  }
}
