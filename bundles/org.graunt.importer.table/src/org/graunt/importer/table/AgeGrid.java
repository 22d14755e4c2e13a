package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;

/**
 * The ages of schedules that divide age alike. Together they tell the width of a plain age, which
 * one schedule with an absent row would get wrong.
 */
final class AgeGrid {
  private static final int USUAL_GROUP = 5;

  private final NavigableSet<Integer> starts = new TreeSet<>();
  private final List<List<Observation>> members = new ArrayList<>();
  private final int step;
  private boolean hasRanges;

  private AgeGrid(int step) {
    this.step = step;
  }

  /** Sorts one population's schedules into grids: some years may be abridged and others not. */
  static List<AgeGrid> of(Collection<List<Observation>> schedules) {
    List<AgeGrid> grids = new ArrayList<>();
    List<List<Observation>> longestFirst = new ArrayList<>(schedules);
    longestFirst.sort(Comparator.comparingInt(rows -> -rows.size()));
    for (List<Observation> rows : longestFirst) {
      NavigableSet<Integer> own =
          rows.stream()
              .map(row -> row.age().start())
              .collect(Collectors.toCollection(TreeSet::new));
      int step = usualStep(own);
      AgeGrid grid =
          grids.stream()
              .filter(known -> known.nearlyEquals(own))
              .findFirst()
              .or(() -> grids.stream().filter(known -> known.admits(step)).findFirst())
              .orElseGet(() -> new AgeGrid(step));
      if (grid.members.isEmpty()) {
        grids.add(grid);
      }
      grid.starts.addAll(own);
      grid.members.add(rows);
      grid.hasRanges |=
          rows.stream()
              // The last group may have been closed by an option, which says nothing of the others.
              .filter(row -> row.age().start() < own.last() || !abridgedPlainly(rows))
              .flatMap(row -> row.age().stated().stream())
              .anyMatch(group -> !group.isOpen() && group.width() > 1);
    }
    return grids;
  }

  /** The rows of each schedule, the longest schedule first. */
  List<List<Observation>> members() {
    return members;
  }

  /** The row's age group, with a warning where a plain number leaves room for doubt. */
  AgeGroup groupOf(Observation row, Findings findings) {
    if (row.age().stated().isPresent()) {
      return row.age().stated().get();
    }
    int start = row.age().start();
    if (start < starts.last()) {
      int width = width(start);
      if (width > 1 && narrowsAfter(start, width)) {
        findings.warn(
            row.place(),
            "Age "
                + start
                + " is read as "
                + AgeGroup.of(start, width)
                + ", wider than the groups above it; if a row is absent, add it with empty cells.");
      }
      return AgeGroup.of(start, width);
    } else if (followsSingleYears(start)) {
      return AgeGroup.of(start, 1);
    }
    findings.warn(
        row.place(),
        "The last age, "
            + start
            + ", is read as the open group "
            + start
            + "+; write it so, or as a range, to leave no doubt.");
    return AgeGroup.openFrom(start);
  }

  /** The groups that stand for ages which no schedule has. */
  List<AgeGroup> filling(int from, int to) {
    return step == 1
        ? IntStream.range(from, to).mapToObj(age -> AgeGroup.of(age, 1)).toList()
        : List.of(new AgeGroup(from, to));
  }

  private int width(int start) {
    int gap = starts.higher(start) - start;
    if (hasRanges || gap == 1) {
      return 1;
    }
    // Single years may give way to five-year groups in old age; any other gap is an absent row.
    boolean abridged =
        step > 1 || start % USUAL_GROUP == 0 && gap % USUAL_GROUP == 0 && !narrowsAfter(start, 2);
    return abridged ? gap : 1;
  }

  private boolean narrowsAfter(int start, int width) {
    return starts.subSet(start, false, starts.last(), false).stream()
        .anyMatch(age -> starts.higher(age) - age < width);
  }

  private boolean followsSingleYears(int last) {
    if (starts.size() == 1) {
      return true;
    }
    int before = starts.lower(last);
    return last - before == 1 || !hasRanges && width(before) == 1;
  }

  /** Whether these ages are a stretch of the grid's, with at most a third of them absent. */
  private boolean nearlyEquals(NavigableSet<Integer> own) {
    return starts.containsAll(own)
        && 3 * own.size() >= 2 * starts.subSet(own.first(), true, own.last(), true).size();
  }

  /** Beside single years, a step of two or three means absent rows, not another grouping. */
  private boolean admits(int otherStep) {
    return otherStep == step || step == 1 && otherStep < USUAL_GROUP;
  }

  /** The commonest distance between ages, and the smaller of two that are as common. */
  private static int usualStep(NavigableSet<Integer> own) {
    List<Integer> ages = new ArrayList<>(own);
    if (ages.size() > 2 && ages.subList(0, 3).equals(List.of(0, 1, USUAL_GROUP))) {
      // An abridged table splits only its first group.
      ages.remove(1);
    }
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int i = 1; i < ages.size(); i++) {
      counts.merge(ages.get(i) - ages.get(i - 1), 1, Integer::sum);
    }
    return counts.isEmpty()
        ? 1
        : Collections.max(counts.keySet(), Comparator.comparing(counts::get));
  }

  private static boolean abridgedPlainly(List<Observation> rows) {
    return rows.size() > 2
        && rows.stream().filter(row -> row.age().stated().isPresent()).count() == 1
        && usualStep(new TreeSet<>(rows.stream().map(row -> row.age().start()).toList())) > 1;
  }
}
