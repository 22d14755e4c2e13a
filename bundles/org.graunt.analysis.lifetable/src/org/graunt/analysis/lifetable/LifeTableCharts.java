package org.graunt.analysis.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;

/** Each stratum's life-table functions by age, and its life expectancy over time. */
final class LifeTableCharts {
  private static final int YEARS_SHOWN = 6;
  private static final int RETIREMENT_AGE = 65;

  private LifeTableCharts() {}

  static double expectancy(LifeTable table, int age) {
    return table.at(age).map(LifeTable.Row::ex).orElse(Double.NaN);
  }

  static List<Chart> of(List<LifeTable> tables) {
    List<Chart> charts = new ArrayList<>();
    ScheduleKey.byStratum(tables, LifeTable::key)
        .forEach(
            (stratum, series) -> {
              List<LifeTable> shown = Chart.spread(series, YEARS_SHOWN);
              charts.add(
                  Chart.of(
                      "life-table",
                      "Life table",
                      stratum,
                      "The life table's functions by age, for 100,000 people at the first age."
                          + " Deaths in an open group are not drawn.",
                      List.of(
                          byAge(
                              "Death rate",
                              Axis.DEATH_RATE,
                              shown,
                              AgeGroup::position,
                              LifeTable.Row::mx),
                          byAge(
                              "Survivors",
                              Axis.linear("Survivors (people)"),
                              shown,
                              AgeGroup::start,
                              LifeTable.Row::lx),
                          byAge(
                              "Deaths",
                              Axis.linear("Deaths (per year of age)"),
                              shown,
                              AgeGroup::position,
                              row ->
                                  row.age().isOpen() ? Double.NaN : row.dx() / row.age().width()),
                          byAge(
                              "Life expectancy",
                              Axis.linear("Remaining life (years)"),
                              shown,
                              AgeGroup::start,
                              LifeTable.Row::ex))));
              if (series.size() > 1) {
                int first =
                    series.stream()
                        .mapToInt(table -> table.rows().get(0).age().start())
                        .min()
                        .orElseThrow();
                List<Panel> panels =
                    IntStream.of(first, RETIREMENT_AGE)
                        .distinct()
                        .filter(
                            age ->
                                age == first
                                    || series.stream().anyMatch(table -> table.at(age).isPresent()))
                        .mapToObj(age -> overTime(series, age))
                        .toList();
                charts.add(
                    Chart.of(
                        "expectancy",
                        "Life expectancy",
                        stratum,
                        "The mean years left to those who reach the age.",
                        panels));
              }
            });
    return charts;
  }

  private static Panel byAge(
      String title,
      Axis axis,
      List<LifeTable> tables,
      ToDoubleFunction<AgeGroup> position,
      ToDoubleFunction<LifeTable.Row> value) {
    return new Panel(
        title,
        Axis.AGE,
        axis,
        tables.stream()
            .<Layer>map(
                table ->
                    Layer.Line.of(
                        table.key().label(),
                        Values.of(table.rows(), row -> position.applyAsDouble(row.age())),
                        Values.of(table.rows(), value)))
            .toList());
  }

  private static Panel overTime(List<LifeTable> series, int age) {
    Layer line = Layer.Line.overTime("", series, LifeTable::key, table -> expectancy(table, age));
    return new Panel(
        "At age " + age,
        Axis.of(series.get(0).key().stratum().timeline()),
        Axis.linear("Life expectancy (years)"),
        List.of(line));
  }
}
