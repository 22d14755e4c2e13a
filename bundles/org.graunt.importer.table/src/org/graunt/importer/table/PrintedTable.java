package org.graunt.importer.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.lifetable.LifeTable;

/** Turns a life table's qx or lx into the rates and ax from which the same table follows. */
final class PrintedTable {
  private static final int MOST_ROUNDS = 60;
  private static final int OLD_AGE = 80;
  private static final int EXTREME_AGE = 110;
  private static final int YEARS_FOR_SLOPE = 10;
  private static final double EXPECTANCY_TOLERANCE = 0.05;

  /** With fewer deaths in a group, the rounding of Lx and lx swamps the ax that they imply. */
  private static final double FEWEST_DEATHS = 100;

  /** Below this qx, the rounding of mx and qx swamps the ax that they imply. */
  private static final double SMALLEST_QX = 0.05;

  private final Schedule empty;
  private final List<AgeGroup> ages;
  private final List<Optional<Observation>> rows;
  private final Findings findings;

  PrintedTable(Schedule empty, List<Optional<Observation>> rows, Findings findings) {
    this.empty = empty;
    this.ages = empty.ages();
    this.rows = rows;
    this.findings = findings;
  }

  Schedule schedule() {
    double[] qx = IntStream.range(0, ages.size()).mapToDouble(this::probability).toArray();
    double[] own = statedAx();
    Arrays.setAll(own, i -> Double.isNaN(own[i]) ? impliedAx(i, qx[i]) : own[i]);
    double[] ax = new double[own.length];
    Arrays.setAll(ax, i -> Double.isNaN(own[i]) ? ages.get(i).width() / 2 : own[i]);
    double[] mx = rates(qx, ax);
    // The usual ax depends on the rates, and they on it.
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<LifeTable.Row> usual = LifeTable.ofRates(empty.key(), ages, mx).rows();
      Arrays.setAll(
          ax,
          i ->
              Double.isNaN(own[i]) && qx[i] != 1 && usual.get(i).ax() >= 0
                  ? usual.get(i).ax()
                  : ax[i]);
      double[] before = mx;
      mx = rates(qx, ax);
      if (Arrays.equals(before, mx)) {
        break;
      }
    }
    int last = ages.size() - 1;
    if (ages.get(last).isOpen()) {
      mx[last] = openRate(mx);
      ax[last] = finite(1 / mx[last]);
    }
    checkExpectancy(LifeTable.of(empty.key(), ages, mx, ax).rows());
    return empty.with(Measure.RATE, mx).with(Measure.AX, ax);
  }

  /** The ax column in years. Chiang's tables give it as a share of the group. */
  double[] statedAx() {
    double[] ax = Values.column(rows, row -> row.get(Role.AX));
    int[] wide =
        IntStream.range(0, ax.length).filter(i -> isWide(i) && !Double.isNaN(ax[i])).toArray();
    if (wide.length > 2 && Arrays.stream(wide).allMatch(i -> ax[i] <= 1)) {
      Arrays.stream(wide).forEach(i -> ax[i] *= ages.get(i).width());
      findings.warn(
          place(wide[0]),
          "No ax of a wide group is above 1, so ax is read as a share of the group.");
    }
    for (int i = 0; i < ax.length; i++) {
      if (ax[i] > ages.get(i).width()) {
        findings.reject(
            place(i),
            "The ax is longer than its age group; correct it, or ignore its column with the option"
                + " columns.");
        ax[i] = Double.NaN;
      }
    }
    return ax;
  }

  private double probability(int i) {
    if (ages.get(i).isOpen() || !Double.isNaN(get(Role.QX, i))) {
      return ages.get(i).isOpen() ? 1 : get(Role.QX, i);
    }
    double lx = get(Role.LX, i);
    double qx =
        Double.isNaN(nextSurvivors(i)) ? get(Role.DX, i) / lx : (lx - nextSurvivors(i)) / lx;
    if (qx < 0 || qx > 1) {
      findings.reject(
          place(i), "The survivors rise after this age, or are fewer than its deaths; correct lx.");
      return Double.NaN;
    }
    return qx;
  }

  private double impliedAx(int i, double qx) {
    double width = ages.get(i).width();
    double deaths = get(Role.LX, i) * qx;
    double ax = Double.NaN;
    if (isWide(i) && qx > SMALLEST_QX) {
      ax = width + 1 / get(Role.RATE, i) - width / qx;
    }
    if (Double.isNaN(ax) && (isWide(i) || ages.get(i).start() == 0) && deaths >= FEWEST_DEATHS) {
      ax = (get(Role.YEARS_LIVED, i) - width * (get(Role.LX, i) - deaths)) / deaths;
    }
    return ax > 0 && ax < width ? ax : Double.NaN;
  }

  private double[] rates(double[] qx, double[] ax) {
    double[] mx = new double[qx.length];
    for (int i = 0; i < mx.length; i++) {
      double width = ages.get(i).width();
      mx[i] =
          Double.isNaN(get(Role.RATE, i))
              ? finite(qx[i] / (width - (width - ax[i]) * qx[i]))
              : get(Role.RATE, i);
    }
    return mx;
  }

  private double openRate(double[] mx) {
    int last = mx.length - 1;
    double lx = get(Role.LX, last);
    return DoubleStream.of(
            mx[last],
            1 / get(Role.EX, last),
            lx / get(Role.YEARS_LIVED, last),
            lx / get(Role.YEARS_AHEAD, last),
            1 / get(Role.AX, last))
        .filter(rate -> rate > 0 && Double.isFinite(rate))
        .findFirst()
        .orElseGet(() -> extrapolated(mx));
  }

  /** A q of 1 says nothing of how long people live, so the logit of the last rates is continued. */
  private double extrapolated(double[] mx) {
    int open = ages.get(mx.length - 1).start();
    int upper = mx.length - 2;
    if (open < OLD_AGE || upper < 1) {
      return Double.NaN;
    }
    int lower = upper - 1;
    while (lower > 0 && ages.get(upper).position() - ages.get(lower).position() < YEARS_FOR_SLOPE) {
      lower--;
    }
    double level = logit(mx[upper]);
    double from = ages.get(upper).position();
    double slope = (level - logit(mx[lower])) / (from - ages.get(lower).position());
    if (!(slope > 0) || Double.isInfinite(slope)) {
      return Double.NaN;
    }
    List<AgeGroup> older = AgeGroup.singleYears(open, Math.max(open, EXTREME_AGE));
    double[] rates =
        older.stream()
            .mapToDouble(age -> 1 / (1 + Math.exp(-level - slope * (age.position() - from))))
            .toArray();
    findings.warn(
        place(mx.length - 1),
        "The open group has no mx, ex or Lx, so its rate is extrapolated from the ages before it.");
    return finite(1 / LifeTable.ofRates(empty.key(), older, rates).rows().get(0).ex());
  }

  /** The file's own life expectancy shows a column or unit that was misread. */
  private void checkExpectancy(List<LifeTable.Row> table) {
    int last = table.size() - 1;
    double years =
        table.get(last).lx() * get(Role.EX, last)
            + table.stream().limit(last).mapToDouble(LifeTable.Row::yearsLived).sum();
    if (Math.abs(years / LifeTable.RADIX - get(Role.EX, 0)) > EXPECTANCY_TOLERANCE) {
      findings.warn(
          place(0),
          "The life expectancy printed here is more than 0.05 years from what the table's rates"
              + " give; check the columns and their units.");
    }
  }

  private double nextSurvivors(int i) {
    return i + 1 < ages.size() && ages.get(i + 1).start() == ages.get(i).end()
        ? get(Role.LX, i + 1)
        : Double.NaN;
  }

  private boolean isWide(int i) {
    return !ages.get(i).isOpen() && !ages.get(i).isSingleYear();
  }

  private double get(Role role, int i) {
    return rows.get(i).map(row -> row.get(role)).orElse(Double.NaN);
  }

  private Place place(int i) {
    return rows.get(i)
        .or(() -> rows.stream().flatMap(Optional::stream).findFirst())
        .orElseThrow()
        .place();
  }

  private static double logit(double rate) {
    return Math.log(rate / (1 - rate));
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
