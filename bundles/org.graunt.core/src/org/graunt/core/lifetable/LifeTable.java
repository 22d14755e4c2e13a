package org.graunt.core.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;

/** A life table, with the spread of the ages at death. What cannot be known is NaN. Immutable. */
public final class LifeTable {
  /** The survivors at the first age. */
  public static final double RADIX = 100_000;

  /**
   * One age group, in the usual notation.
   *
   * @param yearsLived Lx
   * @param yearsAhead Tx
   * @param sd the standard deviation of the age at death of those who reach this age, with each
   *     group's deaths at x + ax
   */
  public record Row(
      AgeGroup age,
      double mx,
      double qx,
      double ax,
      double lx,
      double dx,
      double yearsLived,
      double yearsAhead,
      double ex,
      double sd) {}

  private final ScheduleKey key;
  private final List<Row> rows;
  private final double shareInOpenGroup;

  LifeTable(ScheduleKey key, List<Row> rows) {
    this(
        key,
        rows,
        rows.stream().filter(row -> row.age().isOpen()).mapToDouble(row -> row.lx() / RADIX).sum());
  }

  private LifeTable(ScheduleKey key, List<Row> rows, double shareInOpenGroup) {
    this.key = key;
    this.rows = List.copyOf(rows);
    this.shareInOpenGroup = shareInOpenGroup;
  }

  /** From the central death rates of consecutive age groups, taken as they are. */
  public static LifeTable ofRates(ScheduleKey key, List<AgeGroup> ages, double[] rates) {
    return of(key, ages, rates, TimeOfDeath.of(ages, rates, key.stratum().sex()));
  }

  /**
   * From the central death rates of consecutive age groups and the years lived by those who die.
   */
  public static LifeTable of(ScheduleKey key, List<AgeGroup> ages, double[] mx, double[] ax) {
    int size = ages.size();
    double[] qx = new double[size];
    for (int i = 0; i < size; i++) {
      double width = ages.get(i).width();
      qx[i] = ages.get(i).isOpen() ? 1 : Math.min(1, width * mx[i] / (1 + (width - ax[i]) * mx[i]));
    }
    Lifespans lifespans = new Lifespans(ages, qx, ax);
    List<Row> rows = new ArrayList<>();
    double lx = RADIX;
    for (int i = 0; i < size; i++) {
      AgeGroup age = ages.get(i);
      double dx = lx * qx[i];
      double survivors = lx * (1 - qx[i]);
      double lived = dx * ax[i] + (age.isOpen() ? 0 : age.width() * survivors);
      rows.add(
          new Row(
              age,
              mx[i],
              qx[i],
              ax[i],
              lx,
              dx,
              lived,
              lx * lifespans.mean(i),
              lifespans.mean(i),
              lifespans.sd(i)));
      lx = survivors;
    }
    return new LifeTable(key, rows);
  }

  public ScheduleKey key() {
    return key;
  }

  /** One for each age group, from the youngest. */
  public List<Row> rows() {
    return rows;
  }

  /** The share of all deaths that the table, before any regrouping, puts in its open group. */
  public double shareInOpenGroup() {
    return shareInOpenGroup;
  }

  /** The row that starts at this exact age. */
  public Optional<Row> at(int age) {
    int inSingleYears = rows.isEmpty() ? -1 : age - rows.get(0).age().start();
    if (inSingleYears >= 0
        && inSingleYears < rows.size()
        && rows.get(inSingleYears).age().start() == age) {
      return Optional.of(rows.get(inSingleYears));
    }
    return rows.stream().filter(row -> row.age().start() == age).findFirst();
  }

  /**
   * The table in some of its groups, or in wider ones, with the same lx, ex and sd. The table's
   * open group is never split: a group that reaches into it becomes open, and is the last.
   *
   * @throws UsageException if a group splits a closed one of the table
   */
  public LifeTable inGroups(List<AgeGroup> groups) {
    List<Row> merged = new ArrayList<>();
    int from = 0;
    for (AgeGroup group : groups) {
      while (from < rows.size() && rows.get(from).age().start() < group.start()) {
        from++;
      }
      int to = from;
      while (to < rows.size() && rows.get(to).age().start() < group.end()) {
        to++;
      }
      if (to > from) {
        AgeGroup last = rows.get(to - 1).age();
        if (last.end() > group.end() && !last.isOpen()) {
          throw new UsageException(
              "The data's age group "
                  + last
                  + " does not fit inside "
                  + group
                  + ", so the life table cannot be regrouped.");
        }
        merged.add(to == from + 1 ? rows.get(from) : merge(rows.subList(from, to)));
      }
    }
    return new LifeTable(key, merged, shareInOpenGroup);
  }

  private static Row merge(List<Row> parts) {
    Row first = parts.get(0);

    AgeGroup age = new AgeGroup(first.age().start(), parts.get(parts.size() - 1).age().end());
    // Shares of those who enter, so that the group does not depend on the ages before it.
    double alive = 1;
    double livedByDying = 0;
    for (Row part : parts) {
      if (alive != 0) {
        livedByDying += alive * part.qx() * (part.age().start() - age.start() + part.ax());
        alive *= 1 - part.qx();
      }
    }
    double qx = 1 - alive;
    double lived = livedByDying + (age.isOpen() ? 0 : age.width() * alive);
    return new Row(
        age,
        qx / lived,
        qx,
        qx == 0 ? age.width() / 2 : livedByDying / qx,
        first.lx(),
        parts.stream().mapToDouble(Row::dx).sum(),
        parts.stream().mapToDouble(Row::yearsLived).sum(),
        first.yearsAhead(),
        first.ex(),
        first.sd());
  }
}
