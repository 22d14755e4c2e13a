package org.graunt.analysis.causes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.lifetable.LifeTable;

/** One cause's part in a life table, and the table that is left without it. */
final class Decrement {
  private final String cause;
  private final LifeTable table;
  private final double[] shares;
  private final double deaths;
  private final LifeTable without;

  /**
   * Divides the table as the schedule's deaths are divided.
   *
   * @param counts the deaths from the cause in each of the schedule's groups
   */
  Decrement(String cause, LifeTable table, Schedule schedule, double[] counts) {
    this.cause = cause;
    this.table = table;
    shares = new double[table.rows().size()];
    double sum = 0;
    for (int row = 0; row < shares.length; row++) {
      AgeGroup age = table.rows().get(row).age();
      double own = within(age, schedule, i -> counts[i]);
      double all = within(age, schedule, i -> schedule.value(Measure.DEATHS, i));
      // A smoothed table has deaths at old ages where the data has none.
      double ofNoDeaths = row == 0 || Double.isNaN(own) ? own : shares[row - 1];
      shares[row] = all == 0 ? ofNoDeaths : Math.min(1, own / all);
      sum += own;
    }
    deaths = sum;
    without = removed(table, shares);
  }

  String cause() {
    return cause;
  }

  /** Those observed, at the ages of the table. */
  double deaths() {
    return deaths;
  }

  LifeTable without() {
    return without;
  }

  /** The life table's deaths from the cause at these ages. */
  double dx(AgeGroup ages) {
    return IntStream.range(0, shares.length)
        .filter(row -> holds(ages, table.rows().get(row).age()))
        .mapToDouble(row -> shares[row] * table.rows().get(row).dx())
        .sum();
  }

  /**
   * That someone of this exact age dies of the cause in the end; NaN unless the table is closed.
   */
  double probability(int age) {
    return table
        .at(age)
        .filter(row -> !Double.isNaN(row.ex()))
        .map(row -> dx(AgeGroup.openFrom(age)) / row.lx())
        .orElse(Double.NaN);
  }

  private static double within(AgeGroup ages, Schedule schedule, IntToDoubleFunction count) {
    return IntStream.range(0, schedule.size())
        .filter(i -> holds(ages, schedule.ages().get(i)))
        .mapToDouble(count)
        .sum();
  }

  private static boolean holds(AgeGroup outer, AgeGroup inner) {
    return outer.start() <= inner.start() && inner.start() < outer.end();
  }

  /** The table's own ax moves as the usual rule's does, so a cause with no deaths gains nothing. */
  private static LifeTable removed(LifeTable table, double[] shares) {
    List<LifeTable.Row> rows = table.rows();
    List<AgeGroup> ages = rows.stream().map(LifeTable.Row::age).toList();
    double[] rates = rows.stream().mapToDouble(LifeTable.Row::mx).toArray();
    List<LifeTable.Row> before = LifeTable.ofRates(table.key(), ages, rates).rows();
    Arrays.setAll(rates, i -> rates[i] * (1 - shares[i]));
    List<LifeTable.Row> after = LifeTable.ofRates(table.key(), ages, rates).rows();
    double[] ax = new double[rates.length];
    Arrays.setAll(
        ax,
        i ->
            ages.get(i).isOpen()
                ? after.get(i).ax()
                : Math.max(
                    0,
                    Math.min(
                        ages.get(i).width(),
                        rows.get(i).ax() + (after.get(i).ax() - before.get(i).ax()))));
    return LifeTable.of(table.key(), ages, rates, ax);
  }
}
