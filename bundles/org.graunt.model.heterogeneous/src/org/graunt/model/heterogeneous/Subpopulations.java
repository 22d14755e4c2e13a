package org.graunt.model.heterogeneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** Each subpopulation's own rate, and its share of the living, by age. */
final class Subpopulations {
  static final TableLayout LAYOUT =
      TableLayout.of(
          "subpopulations",
          "Each subpopulation by single years of age",
          Column.AGE,
          Column.number("subpopulation", "Its number, by falling m0").asKey(),
          Column.number("rate", "Its central death rate, which at 2 leaves no survivor"),
          Column.number("share", "Its share of those who reach the age; empty if nobody does"),
          Column.number(
              "survivors", "Its survivors at the age, of 100,000 births of all subpopulations"));

  private static final int LAST_AGE = 110;
  private static final int YEARS_SHOWN = 6;

  /**
   * A subpopulation's rate is drawn while it has this share of the living, and no lower than this.
   */
  private static final double VISIBLE = 1e-6;

  private final FittedLaw law;
  private final List<Part> parts;
  private final List<double[]> survivors;
  private final double[] alive = new double[LAST_AGE + 1];

  private Subpopulations(FittedLaw law) {
    this.law = law;
    parts = Part.of(law.theta());
    survivors = parts.stream().map(part -> part.survivors(LAST_AGE)).toList();
    survivors.forEach(own -> Arrays.setAll(alive, age -> alive[age] + own[age]));
  }

  static Table table(List<FittedLaw> laws) {
    TableBuilder table = Table.builder(LAYOUT);
    laws.stream().map(Subpopulations::new).forEach(one -> one.addRows(table));
    return table.build();
  }

  static List<Chart> charts(List<FittedLaw> laws) {
    List<Chart> charts = new ArrayList<>();
    ScheduleKey.byStratum(laws, FittedLaw::key)
        .forEach(
            (stratum, series) -> {
              List<Subpopulations> shown =
                  Chart.spread(series, YEARS_SHOWN).stream().map(Subpopulations::new).toList();
              charts.add(
                  Chart.of(
                      "subpopulation-rates",
                      "Rates of the subpopulations",
                      stratum,
                      "The population's fitted rate, and each subpopulation's own while it holds a"
                          + " millionth of the living. After Avraam and others, Figure 9.",
                      shown.stream().map(Subpopulations::rates).toList()));
              charts.add(
                  Chart.of(
                      "subpopulation-shares",
                      "Shares of the subpopulations",
                      stratum,
                      "Each subpopulation's share of those who reach each age, down to a"
                          + " millionth.",
                      shown.stream().map(Subpopulations::shares).toList()));
            });
    return charts;
  }

  private void addRows(TableBuilder table) {
    for (int age = 0; age <= LAST_AGE; age++) {
      for (int j = 0; j < parts.size(); j++) {
        table
            .row(law.key())
            .add(age)
            .add(j + 1)
            .add(parts.get(j).rate(age))
            .add(share(j, age))
            .add(LifeTable.RADIX * survivors.get(j)[age]);
      }
    }
  }

  private Panel rates() {
    List<Layer> layers =
        new ArrayList<>(
            lines(
                true,
                j ->
                    age -> parts.get(j).rate(age) < VISIBLE ? Double.NaN : parts.get(j).rate(age)));
    layers.add(
        Layer.Line.of(
            "Population", byAge(age -> age), byAge(age -> law.rate(AgeGroup.of(age, 1)))));
    return new Panel(law.key().label(), Axis.AGE, Axis.DEATH_RATE, layers);
  }

  private Panel shares() {
    return new Panel(
        law.key().label(),
        Axis.AGE,
        Axis.log("Share of the living"),
        lines(false, j -> age -> share(j, age)));
  }

  private List<Layer> lines(boolean dashed, IntFunction<IntToDoubleFunction> valueOf) {
    return IntStream.range(0, parts.size())
        .<Layer>mapToObj(
            j ->
                new Layer.Line(
                    "Subpopulation " + (j + 1),
                    byAge(age -> age),
                    byAge(
                        age ->
                            share(j, age) >= VISIBLE
                                ? valueOf.apply(j).applyAsDouble(age)
                                : Double.NaN),
                    dashed))
        .toList();
  }

  /** Over the ages that were fitted, or all if none were. */
  private Values byAge(IntToDoubleFunction valueAt) {
    List<AgeGroup> fitted = law.ages();
    int first = fitted.isEmpty() ? 0 : fitted.get(0).start();
    int last =
        fitted.isEmpty()
            ? LAST_AGE
            : (int) Math.min(LAST_AGE, fitted.get(fitted.size() - 1).end() - 1);
    return Values.of(IntStream.rangeClosed(first, last).mapToDouble(valueAt).toArray());
  }

  private double share(int part, int age) {
    return survivors.get(part)[age] / alive[age];
  }
}
