package org.graunt.analysis.difference;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.lifetable.LifeTable;

/**
 * Stepwise replacement (Andreev, Shkolnikov and Begun 2002): one table's age groups give way to the
 * other's, from the youngest up, and each step changes the statistic by that group's part. The mean
 * of the two directions is symmetric in the tables.
 */
final class Replacement {
  /** The least relative change of a rate that a slope is taken over. */
  private static final double NARROWEST_SECANT = 1e-4;

  /** One table, before and from each boundary of the shared groups. */
  private static final class Course {
    private final Stretch[] before;
    private final Stretch[] from;
    private final List<LifeTable.Row> rows;

    Course(LifeTable table, List<AgeGroup> ages) {
      int count = ages.size();
      Stretch[] own =
          ages.stream().map(age -> within(table, age, ages.get(0).start())).toArray(Stretch[]::new);
      before = new Stretch[count + 1];
      from = new Stretch[count + 1];
      before[0] = Stretch.EMPTY;
      from[count] = Stretch.EMPTY;
      for (int i = 0; i < count; i++) {
        before[i + 1] = before[i].then(own[i]);
        from[count - 1 - i] = own[count - 1 - i].then(from[count - i]);
      }
      rows = table.inGroups(ages).rows();
    }

    private static Stretch within(LifeTable table, AgeGroup ages, int origin) {
      return table.rows().stream()
          .filter(row -> ages.start() <= row.age().start() && row.age().start() < ages.end())
          .map(row -> Stretch.of(row.qx(), row.age().start() - origin + row.ax()))
          .reduce(Stretch.EMPTY, Stretch::then);
    }
  }

  private final Statistic statistic;
  private final List<AgeGroup> ages;
  private final Course first;
  private final Course second;

  /** Both tables are whole from the statistic's age. */
  Replacement(Statistic statistic, LifeTable reference, LifeTable compared) {
    this.statistic = statistic;
    ages =
        between(
            reference.rows().stream()
                .map(row -> row.age().start())
                .filter(
                    age ->
                        age >= statistic.age() && isWhole(reference, age) && isWhole(compared, age))
                .toList());
    first = new Course(reference, ages);
    second = new Course(compared, ages);
  }

  /** Whether a group starts at this age, and its people can be followed until all have died. */
  static boolean isWhole(LifeTable table, int age) {
    return table.at(age).filter(row -> !Double.isNaN(row.sd())).isPresent();
  }

  /** The groups that start at these ascending ages, the last of them open. */
  static List<AgeGroup> between(List<Integer> starts) {
    return IntStream.range(0, starts.size())
        .mapToObj(
            i ->
                i + 1 < starts.size()
                    ? new AgeGroup(starts.get(i), starts.get(i + 1))
                    : AgeGroup.openFrom(starts.get(i)))
        .toList();
  }

  /** The finest groups that both tables have, up to the last in which both have survivors. */
  List<AgeGroup> ages() {
    return ages;
  }

  double part(int group) {
    return (step(second, first, group) - step(first, second, group)) / 2;
  }

  double referenceRate(int group) {
    return first.rows.get(group).mx();
  }

  double comparedRate(int group) {
    return second.rows.get(group).mx();
  }

  /**
   * The change in the statistic per unit of the group's death rate, between the two rates. Unlike
   * the part over the difference of the rates, it stays sound where they are alike.
   */
  double slope(int group) {
    double middle = (referenceRate(group) + comparedRate(group)) / 2;
    double reach =
        Math.max(
            Math.abs(comparedRate(group) - referenceRate(group)) / 2, NARROWEST_SECANT * middle);
    return (atRate(group, middle + reach) - atRate(group, middle - reach)) / (2 * reach);
  }

  private double step(Course young, Course old, int group) {
    return statistic.of(young.before[group + 1].then(old.from[group + 1]))
        - statistic.of(young.before[group].then(old.from[group]));
  }

  private double atRate(int group, double rate) {
    AgeGroup age = ages.get(group);
    double ax =
        age.isOpen() ? 1 / rate : (first.rows.get(group).ax() + second.rows.get(group).ax()) / 2;
    double qx =
        age.isOpen() ? 1 : Math.min(1, age.width() * rate / (1 + (age.width() - ax) * rate));
    Stretch own = Stretch.of(qx, age.start() - statistic.age() + ax);
    return (statistic.of(second.before[group].then(own).then(first.from[group + 1]))
            + statistic.of(first.before[group].then(own).then(second.from[group + 1])))
        / 2;
  }
}
