package org.graunt.analysis.decomposition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.result.Remarks;
import org.graunt.lifespan.CompleteTables;
import org.graunt.lifespan.Division;

/** The variance between and within sexes, populations, or the values of a label. */
final class StratumGroups {
  private final List<LifeTable> tables;
  private final Dataset data;
  private final Weights weights;
  private final int cutoff;

  StratumGroups(List<LifeTable> tables, Dataset data, Weights weights, int cutoff) {
    this.tables = tables;
    this.data = data;
    this.weights = weights;
    this.cutoff = cutoff;
  }

  /** By these divisions together. */
  List<GroupSplit> by(List<String> names, Remarks remarks) {
    Grouping grouping = Grouping.of(names, keys());
    List<GroupSplit> splits = split(List.of(grouping), remarks);
    if (splits.isEmpty()) {
      throw new UsageException(
          "No year has two groups that differ only in "
              + grouping.name()
              + ", and a total is not a group; select more data, or leave out group-by.");
    }
    return splits;
  }

  /** By each division in turn that has groups, and given weights, has groups with their names. */
  List<GroupSplit> byEach(Remarks remarks) {
    return split(
        Division.ofPeople(keys()).stream().map(one -> new Grouping(List.of(one))).toList(),
        remarks);
  }

  private List<GroupSplit> split(List<Grouping> groupings, Remarks remarks) {
    List<GroupSplit> splits = new ArrayList<>();
    for (Grouping grouping : groupings) {
      Map<ScheduleKey, List<LifeTable>> sets = grouping.sets(tables, data, remarks);
      List<ScheduleKey> groups =
          sets.values().stream().flatMap(List::stream).map(LifeTable::key).toList();
      if (weights.given().keySet().stream()
          .allMatch(name -> groups.stream().anyMatch(key -> grouping.isNamed(key, name)))) {
        splits.addAll(split(grouping, sets, remarks));
      }
    }
    if (splits.isEmpty() && !weights.given().isEmpty()) {
      throw new UsageException(
          "The names in group-weights, "
              + String.join(", ", weights.given().keySet())
              + ", are not all selected groups of one kind, and a total is not a group; without"
              + " weights, the table groups lists the names.");
    }
    return splits;
  }

  private List<GroupSplit> split(
      Grouping grouping, Map<ScheduleKey, List<LifeTable>> sets, Remarks remarks) {
    List<GroupSplit> splits = new ArrayList<>();
    for (List<ScheduleKey> series :
        ScheduleKey.byStratum(List.copyOf(sets.keySet()), key -> key).values()) {
      long everPresent =
          series.stream()
              .flatMap(key -> sets.get(key).stream())
              .map(table -> table.key().stratum())
              .distinct()
              .count();
      for (ScheduleKey key :
          series.stream().sorted(Comparator.comparingInt(ScheduleKey::year)).toList()) {
        if (sets.get(key).size() < everPresent) {
          remarks.add(
              key,
              "some groups by "
                  + grouping.name()
                  + " have no data, so the variance between groups is not comparable over time");
        }
        splits.addAll(split(key, grouping, sets.get(key)));
      }
    }
    return splits;
  }

  private List<GroupSplit> split(ScheduleKey key, Grouping grouping, List<LifeTable> set) {
    int first = set.stream().mapToInt(CompleteTables::firstAge).max().orElseThrow();
    List<GroupSplit.Member> members = new ArrayList<>();
    for (LifeTable table : set) {
      double weight = weights.of(table, first, grouping, data);
      double survivors = table.at(first).map(LifeTable.Row::lx).orElse(Double.NaN);
      if (weight != 0) {
        members.add(new GroupSplit.Member(grouping.nameOf(table.key()), table, weight / survivors));
      }
    }
    return members.isEmpty()
        ? List.of()
        : GroupSplit.of(key, grouping.name(), members, first, cutoff);
  }

  private List<ScheduleKey> keys() {
    return tables.stream().map(LifeTable::key).toList();
  }
}
