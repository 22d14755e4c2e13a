package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;

/** Arranges one file's observations into schedules, with missing values where rows are absent. */
final class ScheduleAssembler {
  /** A row with its age group settled. */
  private record Placed(AgeGroup group, Observation row) {}

  private final Findings findings;
  private final Values values;
  private final Map<List<AgeGroup>, List<AgeGroup>> sharedAges = new HashMap<>();
  private final Map<ScheduleKey, Schedule> schedules = new HashMap<>();

  private ScheduleAssembler(Findings findings, Values values) {
    this.findings = findings;
    this.values = values;
  }

  /** The schedules in the order met. */
  static List<Schedule> assemble(List<Observation> rows, Findings findings) {
    ScheduleAssembler assembler = new ScheduleAssembler(findings, new Values(rows));
    Map<ScheduleKey, List<Observation>> byKey = grouped(rows, Observation::key);
    grouped(byKey.values(), own -> own.get(0).key().stratum().population())
        .values()
        .forEach(population -> AgeGrid.of(population).forEach(assembler::add));
    grouped(byKey.values().stream().map(own -> own.get(0)).toList(), row -> row.key().stratum())
        .values()
        .forEach(assembler::checkYears);
    return byKey.keySet().stream().map(assembler.schedules::get).toList();
  }

  private void add(AgeGrid grid) {
    List<NavigableMap<Integer, Placed>> members =
        grid.members().stream().map(rows -> place(rows, grid)).toList();
    Set<AgeGroup> known = new LinkedHashSet<>();
    members.forEach(placed -> placed.values().forEach(one -> known.add(one.group())));
    for (NavigableMap<Integer, Placed> placed : members) {
      List<AgeGroup> ages =
          sharedAges.computeIfAbsent(completed(placed, known, grid), List::copyOf);
      List<Optional<Observation>> rows =
          ages.stream()
              .map(age -> Optional.ofNullable(placed.get(age.start())).map(Placed::row))
              .toList();
      for (AgeGroup age : ages) {
        if (!placed.containsKey(age.start())) {
          Placed beside =
              Objects.requireNonNullElse(placed.floorEntry(age.start()), placed.firstEntry())
                  .getValue();
          findings.warn(
              beside.row().place(),
              "Ages next to this row have no row of their own, so their values are missing.");
        }
      }
      ScheduleKey key = placed.firstEntry().getValue().row().key();
      schedules.put(key, values.fill(Schedule.of(key, ages), rows, findings));
      Plausibility.check(ages, rows, findings);
    }
  }

  /** The rows by their first age, without those that repeat or overlap an earlier one. */
  private NavigableMap<Integer, Placed> place(List<Observation> rows, AgeGrid grid) {
    NavigableMap<Integer, Placed> placed = new TreeMap<>();
    for (Observation row : rows) {
      AgeGroup group = grid.groupOf(row, findings);
      Optional<Placed> clash = overlapping(placed, group, Placed::group);
      if (clash.isEmpty()) {
        placed.put(group.start(), new Placed(group, row));
      } else if (!clash.get().row().place().table().equals(row.place().table())) {
        findings.reject(
            new Place(row.place().file(), row.place().sheet(), 0),
            row.key()
                + " is also in "
                + clash.get().row().place().table()
                + (row.place().sheet().isEmpty()
                    ? "; name only one of the two files."
                    : "; choose one with the option sheets."));
      } else if (clash.get().group().equals(group)) {
        findings.reject(
            row.place(),
            "Age "
                + group
                + " of "
                + row.key()
                + " is a duplicate of line "
                + clash.get().row().place().line()
                + "; keep one row for each population, sex, year and age, or map the column that"
                + " tells them apart to group with the option columns.");
      } else {
        findings.reject(
            row.place(),
            "Age "
                + group
                + " of "
                + row.key()
                + " overlaps age "
                + clash.get().group()
                + " on line "
                + clash.get().row().place().line()
                + "; keep only one of them.");
      }
    }
    return placed;
  }

  private List<AgeGroup> completed(Map<Integer, Placed> placed, Set<AgeGroup> known, AgeGrid grid) {
    NavigableMap<Integer, AgeGroup> groups = new TreeMap<>();
    placed.forEach((start, one) -> groups.put(start, one.group()));
    for (AgeGroup group : known) {
      if (overlapping(groups, group, Function.identity()).isEmpty()) {
        groups.put(group.start(), group);
      }
    }
    List<AgeGroup> ages = new ArrayList<>();
    boolean gapsAreMeant =
        placed.values().stream().allMatch(one -> one.row().age().hasWidthColumn());
    double end = groups.firstKey();
    for (AgeGroup group : groups.values()) {
      if (end < group.start() && !gapsAreMeant) {
        ages.addAll(grid.filling((int) end, group.start()));
      }
      ages.add(group);
      end = group.end();
    }
    return ages;
  }

  private void checkYears(List<Observation> firstRows) {
    List<Observation> rows =
        firstRows.stream().sorted(Comparator.comparingInt(row -> row.key().year())).toList();
    for (int i = 1; i < rows.size(); i++) {
      Observation before = rows.get(i - 1);
      boolean overlaps = rows.get(i).key().year() <= before.key().years().last();
      // Offices publish rolling life tables. Counts could be pooled, and so be counted twice.
      if (overlaps
          && before.key().years().width() == rows.get(i).key().years().width()
          && !schedules.get(before.key()).hasCounts()) {
        findings.warn(
            rows.get(i).place(),
            "The periods overlap; each counts as its first year, and they are not independent.");
      } else if (overlaps) {
        findings.reject(
            rows.get(i).place(),
            rows.get(i).key()
                + " overlaps "
                + before.key().years()
                + " on "
                + before.place().seenFrom(rows.get(i).place())
                + "; keep only one of them.");
      }
    }
  }

  /** Looks among groups that do not overlap each other. */
  private static <T> Optional<T> overlapping(
      NavigableMap<Integer, T> byStart, AgeGroup group, Function<T, AgeGroup> groupOf) {
    return Optional.ofNullable(byStart.lowerEntry((int) group.end()))
        .map(Map.Entry::getValue)
        .filter(other -> groupOf.apply(other).end() > group.start());
  }

  private static <K, T> Map<K, List<T>> grouped(Collection<T> items, Function<T, K> keyOf) {
    return items.stream()
        .collect(Collectors.groupingBy(keyOf, LinkedHashMap::new, Collectors.toList()));
  }
}
