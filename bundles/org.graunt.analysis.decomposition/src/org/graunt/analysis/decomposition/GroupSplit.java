package org.graunt.analysis.decomposition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.lifespan.AgesAtDeath;

/**
 * The law of total variance, for the people of several groups who reach one age.
 *
 * @param key of the groups taken together
 * @param grouping what tells the groups apart
 * @param groups by name, each with its share of those who reach the age
 */
record GroupSplit(ScheduleKey key, String grouping, int age, Map<String, Portion> groups) {
  /**
   * One group.
   *
   * @param weight per survivor of its life table, so that weight times lx counts its people
   */
  record Member(String name, LifeTable table, double weight) {
    private double reaching(int age) {
      return weight * table.at(age).map(LifeTable.Row::lx).orElse(Double.NaN);
    }
  }

  /** From the first age, and from the cutoff if that is later and starts a group of each table. */
  static List<GroupSplit> of(
      ScheduleKey key, String grouping, List<Member> members, int firstAge, int cutoff) {
    boolean hasCutoff =
        cutoff > firstAge && members.stream().allMatch(one -> one.table().at(cutoff).isPresent());
    return (hasCutoff ? List.of(firstAge, cutoff) : List.of(firstAge))
        .stream().map(age -> new GroupSplit(key, grouping, age, portions(members, age))).toList();
  }

  private static Map<String, Portion> portions(List<Member> members, int age) {
    double all = members.stream().mapToDouble(one -> one.reaching(age)).sum();
    Map<String, Portion> portions = new LinkedHashMap<>();
    for (Member one : members) {
      portions.put(
          one.name(), Portion.of(one.reaching(age) / all, AgesAtDeath.of(one.table(), age)));
    }
    return portions;
  }

  double mean() {
    return groups.values().stream().mapToDouble(Portion::years).sum();
  }

  double within() {
    return groups.values().stream().mapToDouble(Portion::within).sum();
  }

  double between() {
    double mean = mean();
    return groups.values().stream().mapToDouble(group -> group.between(mean)).sum();
  }

  double total() {
    return within() + between();
  }
}
