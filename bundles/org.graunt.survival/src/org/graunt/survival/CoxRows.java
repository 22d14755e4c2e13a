package org.graunt.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.core.plugin.Context;

/**
 * The spells that are at risk at some death, put in the order in which the sums of a Cox model read
 * them. The arrays are shared for speed, and nobody may change them.
 *
 * @param columns of the design
 * @param from each row's first time at risk
 * @param to the index after its last
 * @param deathRows the rows that end in death, in order of time
 * @param deathTimes the index of the time of each
 * @param firstDeath for each time, and for the end, how many deaths come before it
 */
record CoxRows(
    double[][] columns,
    int[] from,
    int[] to,
    List<RiskGroup> groups,
    int[] deathRows,
    int[] deathTimes,
    int[] firstDeath) {

  static CoxRows of(
      RiskSets sets, Design design, Factor strata, List<CoxTerm> terms, Context context) {
    boolean varies = terms.stream().anyMatch(CoxTerm::varies);
    int[] group = varies ? groupOfEach(design, strata, terms) : strata.levels();
    int[] order =
        varies
            ? CountingSort.of(
                sets.latestFirst(), spell -> group[spell], IntStream.of(group).max().orElseThrow())
            : sets.latestFirst();

    double[][] columns = new double[design.width()][];
    Work.each(
        columns.length,
        order.length,
        context,
        column -> columns[column] = gathered(design.column(column), order));
    int[] from = new int[order.length];
    int[] to = new int[order.length];
    for (int row = 0; row < order.length; row++) {
      from[row] = sets.from(order[row]);
      to[row] = sets.to(order[row]);
    }

    List<RiskGroup> groups = new ArrayList<>();
    boolean several = varies || strata.labels().size() > 1;
    int first = 0;
    for (int row = 1; row <= order.length; row++) {
      if (row == order.length || several && group[order[row]] != group[order[first]]) {
        groups.add(new RiskGroup(first, row, from, to));
        first = row;
      }
    }

    int[] firstDeath = new int[sets.size() + 1];
    for (int time = 0; time < sets.size(); time++) {
      firstDeath[time + 1] = firstDeath[time] + sets.deaths(time);
    }
    int[] next = firstDeath.clone();
    int[] deathRows = new int[sets.spells().deaths()];
    int[] deathTimes = new int[deathRows.length];
    for (int row : dead(order, sets.spells())) {
      int death = next[to[row] - 1]++;
      deathRows[death] = row;
      deathTimes[death] = to[row] - 1;
    }
    return new CoxRows(columns, from, to, groups, deathRows, deathTimes, firstDeath);
  }

  /** The rows that end in death, last first. */
  private static int[] dead(int[] order, Spells spells) {
    int[] dead = new int[spells.deaths() + 1];
    int count = 0;
    for (int row = order.length - 1; row >= 0; row--) {
      dead[count] = row;
      count += spells.died(order[row]) ? 1 : 0;
    }
    return Arrays.copyOf(dead, count);
  }

  private static int[] groupOfEach(Design design, Factor strata, List<CoxTerm> terms) {
    int[] group = strata.levels().clone();
    for (int column :
        terms.stream().filter(CoxTerm::varies).mapToInt(CoxTerm::column).distinct().toArray()) {
      Map<Map.Entry<Integer, Double>, Integer> finer = new HashMap<>();
      for (int spell = 0; spell < group.length; spell++) {
        int next = finer.size();
        group[spell] =
            finer.computeIfAbsent(
                Map.entry(group[spell], design.column(column)[spell]), key -> next);
      }
    }
    return group;
  }

  private static double[] gathered(double[] values, int[] order) {
    double[] gathered = new double[order.length];
    for (int row = 0; row < order.length; row++) {
      gathered[row] = values[order[row]];
    }
    return gathered;
  }

  int size() {
    return to.length;
  }

  int timeCount() {
    return firstDeath.length - 1;
  }
}
