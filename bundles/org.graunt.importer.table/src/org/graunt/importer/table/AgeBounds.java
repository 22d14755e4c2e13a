package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;

/** Settles what only a whole table shows about its ages: where its ranges and its last age end. */
final class AgeBounds {
  private AgeBounds() {}

  static List<Observation> settle(List<Observation> rows, Optional<Mapping.LastAge> lastAge) {
    NavigableSet<Integer> starts = new TreeSet<>();
    Set<AgeGroup> ranges = new HashSet<>();

    for (Observation row : rows) {
      starts.add(row.age().start());
      row.age()
          .stated()
          .filter(group -> isRange(group) && !row.age().hasWidthColumn())
          .ifPresent(ranges::add);
    }
    // In 0-1, 1-5, 5-10 each range ends at the exact age at which the next begins.
    Predicate<AgeGroup> touches = touching(rows)::contains;
    boolean exact =
        ranges.stream().filter(touches).count() > 1
            && ranges.stream()
                .allMatch(range -> touches.test(range) || range.start() == starts.last());
    List<Observation> settled = new ArrayList<>();
    for (Observation row : rows) {
      int start = row.age().start();
      Optional<AgeGroup> group =
          row.age()
              .stated()
              .map(
                  stated ->
                      ranges.contains(stated)
                              && (exact || stated.equals(AgeGroup.of(0, 2)) && touches.test(stated))
                          ? new AgeGroup(start, stated.end() - 1)
                          : stated);
      if (group.isEmpty() && start == starts.last()) {
        group = lastGroup(row, starts, lastAge);
      }
      settled.add(row.withAge(new AgeLabel(start, group, row.age().hasWidthColumn())));
    }
    return settled;
  }

  /** Only a range's own schedule counts, since another may have single years. */
  private static Set<AgeGroup> touching(List<Observation> rows) {
    Map<ScheduleKey, Set<Integer>> starts =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    Observation::key,
                    Collectors.mapping(row -> row.age().start(), Collectors.toSet())));
    return rows.stream()
        .flatMap(
            row ->
                row
                    .age()
                    .stated()
                    .filter(
                        group ->
                            isRange(group) && starts.get(row.key()).contains((int) group.end() - 1))
                    .stream())
        .collect(Collectors.toSet());
  }

  private static Optional<AgeGroup> lastGroup(
      Observation row, NavigableSet<Integer> starts, Optional<Mapping.LastAge> lastAge) {
    int start = row.age().start();
    if (lastAge.equals(Optional.of(Mapping.LastAge.CLOSED))) {
      return Optional.of(
          AgeGroup.of(start, start - Objects.requireNonNullElse(starts.lower(start), start - 1)));
    }
    return lastAge.isPresent() || row.get(Role.QX) == 1
        ? Optional.of(AgeGroup.openFrom(start))
        : Optional.empty();
  }

  private static boolean isRange(AgeGroup group) {
    return !group.isOpen() && group.width() > 1;
  }
}
