package org.graunt.analysis.decomposition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.result.Remarks;
import org.graunt.lifespan.Division;

/** The respects in which the groups of one population differ, such as sex, or sex and race. */
record Grouping(List<Division> divisions) {
  /** Exposures are rounded, and a total may be estimated apart from its parts. */
  private static final double SUM_TOLERANCE = 0.002;

  /** The grouping by these names of divisions. */
  static Grouping of(List<String> names, List<ScheduleKey> keys) {
    List<Division> known = Division.ofPeople(keys);
    List<Division> divisions = new ArrayList<>();
    for (String name : names) {
      divisions.add(
          known.stream()
              .filter(division -> division.name().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new UsageException(
                          "The data is not divided by '"
                              + name
                              + "'; group by "
                              + known.stream().map(Division::name).collect(Collectors.joining(", "))
                              + ", or by subpopulation alone with a model that has them.")));
    }
    return new Grouping(divisions.stream().distinct().toList());
  }

  String name() {
    return divisions.stream().map(Division::name).collect(Collectors.joining(":"));
  }

  String nameOf(ScheduleKey key) {
    return divisions.stream().map(one -> one.valueOf(key)).collect(Collectors.joining(":"));
  }

  /** Whether the user's text, with colons between its values, names this schedule's group. */
  boolean isNamed(ScheduleKey key, String text) {
    String[] values = text.split(":", divisions.size());
    return values.length == divisions.size()
        && IntStream.range(0, values.length)
            .allMatch(i -> divisions.get(i).matches(key, values[i].strip()));
  }

  /**
   * Each set of two or more tables that differ only in these respects, by the key of the whole.
   * Totals are left out, and unless they are those of both sexes, remarked on.
   */
  Map<ScheduleKey, List<LifeTable>> sets(List<LifeTable> tables, Dataset data, Remarks remarks) {
    Map<ScheduleKey, List<LifeTable>> sets = new LinkedHashMap<>();
    for (LifeTable table : tables) {
      if (!divisions.contains(Division.SEX) || !Division.SEX.isTotal(table.key())) {
        sets.computeIfAbsent(Division.pooled(table.key(), divisions), key -> new ArrayList<>())
            .add(table);
      }
    }
    sets.values().removeIf(set -> set.size() < 2);
    for (List<LifeTable> set : sets.values()) {
      for (LifeTable total : set.stream().filter(one -> isTotal(one, set, data)).toList()) {
        set.remove(total);
        remarks.add(
            total.key(), "it is a total, so it is not counted among the groups by " + name());
      }
    }
    sets.values().removeIf(set -> set.size() < 2);
    return sets;
  }

  private boolean isTotal(LifeTable table, List<LifeTable> set, Dataset data) {
    return divisions.stream()
        .anyMatch(
            division ->
                division.isTotal(table.key()) || isSumOfOthers(table.key(), division, set, data));
  }

  /** Finds a total that has a name of its own, such as a country beside its regions. */
  private static boolean isSumOfOthers(
      ScheduleKey key, Division division, List<LifeTable> set, Dataset data) {
    List<Schedule> others =
        set.stream()
            .map(LifeTable::key)
            .filter(other -> !other.equals(key) && !division.isTotal(other))
            .filter(other -> division.pooled(other).equals(division.pooled(key)))
            .flatMap(other -> data.whole(other).stream())
            .toList();
    return others.size() > 1 && data.whole(key).filter(own -> isSum(own, others)).isPresent();
  }

  private static boolean isSum(Schedule whole, List<Schedule> parts) {
    if (parts.stream().anyMatch(part -> part.size() != whole.size())) {
      return false;
    }
    double all = 0;
    double mismatch = 0;
    for (int i = 0; i < whole.size(); i++) {
      double rest = whole.value(Measure.EXPOSURE, i);
      all += rest;
      for (Schedule part : parts) {
        rest -= part.value(Measure.EXPOSURE, i);
      }
      mismatch += Math.abs(rest);
    }
    return mismatch < SUM_TOLERANCE * all;
  }
}
