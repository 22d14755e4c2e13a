package org.graunt.importer.who;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.YearSpan;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/**
 * Removes the jumps of one stratum's causes at changes of ICD revision. A ratio is a cause's share
 * of all deaths just after a change over its share just before, and scales all the earlier years.
 */
final class Comparability {
  static final TableLayout TABLE =
      TableLayout.of(
          "comparability",
          "Comparability ratios at changes of ICD revision",
          Column.number(
                  "revision_before",
                  "The ICD revision that ends; the year is the first of the next")
              .asKey(),
          Column.number("revision_after", "The ICD revision that begins").asKey(),
          Column.text(
                  "cause", "The cause group; for all causes less some, those that it leaves out")
              .asKey(),
          Column.AGE,
          Column.WIDTH,
          Column.number("ratio", "What the deaths of all earlier years are multiplied by"),
          Column.text(
              "basis", "age, all-ages where the age has too few deaths, or none where all have"));

  /** On each side of the change. */
  private static final int WINDOW_YEARS = 2;

  /** Across a longer gap, a real trend would pass for a jump. */
  private static final int LONGEST_STEP = 3;

  private static final int FEWEST_DEATHS = 10;

  /** The deaths from a cause and from all causes, by age group, on one side of a change. */
  private record Side(double[] cause, double[] all) {
    static Side of(List<Deaths> years, int index, AgeFormat format) {
      double[] cause = Counts.zeros();
      double[] all = Counts.zeros();
      for (Deaths year : years) {
        Counts.add(cause, year.causes().get(index).coded(year.all()), 1);
        Counts.add(all, year.all(), 1);
      }
      return new Side(format.regroup(cause), format.regroup(all));
    }

    Side ofAllAges() {
      return new Side(
          new double[] {Arrays.stream(cause).sum()}, new double[] {Arrays.stream(all).sum()});
    }

    double share(int group) {
      return cause[group] >= FEWEST_DEATHS && all[group] > 0
          ? cause[group] / all[group]
          : Double.NaN;
    }
  }

  private final Stratum stratum;
  private final NavigableMap<Integer, Deaths> observed = new TreeMap<>();
  private final SortedMap<Integer, Deaths> adjusted;
  private final TableBuilder ratios = Table.builder(TABLE);

  Comparability(Stratum stratum, SortedMap<Integer, Deaths> series) {
    this.stratum = stratum;
    adjusted = new TreeMap<>(series);
    series.forEach(
        (year, deaths) -> {
          if (deaths.hasAges()) {
            observed.put(year, deaths);
          }
        });
    for (int year : observed.keySet()) {
      Integer previous = observed.lowerKey(year);
      if (previous != null && observed.get(previous).revision() != observed.get(year).revision()) {
        bridge(previous, year);
      }
    }
  }

  SortedMap<Integer, Deaths> series() {
    return adjusted;
  }

  Table table() {
    return ratios.build();
  }

  private void bridge(int last, int first) {
    Set<Integer> earlier = observed.headMap(first).keySet();
    if (first - last > LONGEST_STEP) {
      earlier.forEach(
          year ->
              adjusted.put(
                  year,
                  adjusted
                      .get(year)
                      .noting(
                          "the causes are not adjusted for the change of revision in "
                              + first
                              + ", as the years before it are missing")));
      return;
    }
    List<Deaths> before = window(last - WINDOW_YEARS + 1, observed.get(last));
    List<Deaths> after = window(first, observed.get(first));
    // Every earlier group must lie within one group of the ratios.
    AgeFormat format =
        Stream.concat(earlier.stream().map(observed::get), after.stream())
            .map(Deaths::format)
            .reduce(AgeFormat::commonWith)
            .orElseThrow();
    List<double[]> byCause =
        IntStream.range(0, after.get(0).causes().size())
            .mapToObj(index -> ratios(first, before, after, index, format))
            .toList();
    for (int year : earlier) {
      Deaths deaths = adjusted.get(year);
      adjusted.put(
          year,
          deaths
              .withCauses(
                  IntStream.range(0, byCause.size())
                      .mapToObj(
                          i ->
                              scaled(
                                  deaths.causes().get(i),
                                  deaths.all(),
                                  byCause.get(i),
                                  format,
                                  first))
                      .toList())
              .noting(
                  "the causes are adjusted to a later ICD revision by the ratios in the table"
                      + " comparability"));
    }
  }

  private List<Deaths> window(int from, Deaths like) {
    return observed.subMap(from, from + WINDOW_YEARS).values().stream()
        .filter(deaths -> deaths.revision() == like.revision())
        .toList();
  }

  /** NaN where there is none. */
  private double[] ratios(
      int year, List<Deaths> before, List<Deaths> after, int index, AgeFormat format) {
    Side old = Side.of(before, index, format);
    Side next = Side.of(after, index, format);
    double overall = next.ofAllAges().share(0) / old.ofAllAges().share(0);
    Deaths.FromCause cause = after.get(0).causes().get(index);
    String name = cause.isRemainder() ? "not " + cause.cause().name() : cause.cause().name();
    List<AgeGroup> ages = format.groups();
    ScheduleKey key = stratum.in(YearSpan.of(year));
    double[] values = new double[ages.size()];
    for (int i = 0; i < values.length; i++) {
      double own = next.share(i) / old.share(i);
      values[i] = Double.isNaN(own) ? overall : own;
      ratios
          .row(key)
          .add(before.get(0).revision())
          .add(after.get(0).revision())
          .add(name)
          .add(ages.get(i).start())
          .add(ages.get(i).width())
          .add(values[i])
          .add(Double.isNaN(values[i]) ? "none" : Double.isNaN(own) ? "all-ages" : "age");
    }
    return values;
  }

  private static Deaths.FromCause scaled(
      Deaths.FromCause cause, double[] all, double[] ratios, AgeFormat format, int year) {
    if (Double.isNaN(ratios[0])) {
      return cause.noting(
          cause.cause().name()
              + " has too few known deaths for a comparability ratio in "
              + year
              + ", so it is not adjusted for that change");
    }
    double[] counts = cause.coded(all).clone();
    for (int i = 1; i < AgeFormat.UNKNOWN_AGE; i++) {
      counts[i] *= ratios[format.groupOf(i)];
    }
    return cause.withCoded(counts, all);
  }
}
