package org.graunt.survival;

import java.util.ArrayList;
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
    int[] group = groupOfEach(design, strata, terms);
    int[] atRisk =
        IntStream.range(0, group.length)
            .filter(spell -> sets.to(spell) > sets.from(spell))
            .toArray();
    int[] byExit = CountingSort.of(atRisk, spell -> sets.size() - sets.to(spell), sets.size());
    int groupCount = IntStream.of(group).max().orElseThrow() + 1;
    int[] order =
        groupCount == 1 ? byExit : CountingSort.of(byExit, spell -> group[spell], groupCount);
    double[][] columns = new double[design.width()][];
    Work.each(
        columns.length,
        order.length,
        context,
        column -> columns[column] = gathered(design.column(column), order));
    int[] from = IntStream.of(order).map(sets::from).toArray();
    int[] to = IntStream.of(order).map(sets::to).toArray();
    List<RiskGroup> groups = new ArrayList<>();
    int first = 0;
    for (int row = 1; row <= order.length; row++) {
      if (row == order.length || groupCount > 1 && group[order[row]] != group[order[first]]) {
        groups.add(new RiskGroup(first, row, from, to));
        first = row;
      }
    }
    int[] dead =
        IntStream.range(0, order.length).filter(row -> sets.spells().died(order[row])).toArray();
    int[] firstDeath = new int[sets.size() + 1];
    for (int time = 0; time < sets.size(); time++) {
      firstDeath[time + 1] = firstDeath[time] + sets.deaths(time);
    }
    int[] deathRows = CountingSort.of(dead, row -> to[row], sets.size());
    return new CoxRows(
        columns,
        from,
        to,
        groups,
        deathRows,
        IntStream.of(deathRows).map(row -> to[row] - 1).toArray(),
        firstDeath);
  }

  private static int[] groupOfEach(Design design, Factor strata, List<CoxTerm> terms) {
    int[] group = IntStream.range(0, strata.size()).map(strata::level).toArray();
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

  int timeOfDeath(int death) {
    return deathTimes[death];
  }
}
