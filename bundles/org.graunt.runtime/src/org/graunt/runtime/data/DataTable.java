package org.graunt.runtime.data;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.YearSpan;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** A dataset as a table, as it was read. */
public final class DataTable {
  private static final Map<Measure, Column> COLUMNS =
      new EnumMap<>(
          Map.ofEntries(
              Map.entry(Measure.DEATHS, Column.number("deaths", "Deaths")),
              Map.entry(Measure.EXPOSURE, Column.number("exposure", "Person-years")),
              Map.entry(Measure.RATE, Column.number("rate", "Central death rate, per person-year")),
              Map.entry(
                  Measure.HEADCOUNT,
                  Column.number("headcount", "People alive on the counting day")),
              Map.entry(Measure.QX, published("qx")),
              Map.entry(Measure.AX, published("ax")),
              Map.entry(Measure.SURVIVORS, published("lx")),
              Map.entry(Measure.DX, published("dx")),
              Map.entry(Measure.YEARS_LIVED, published("Lx")),
              Map.entry(Measure.YEARS_AHEAD, published("Tx")),
              Map.entry(Measure.EX, published("ex"))));
  private static final Set<Measure> ALWAYS =
      EnumSet.of(Measure.DEATHS, Measure.EXPOSURE, Measure.RATE);
  private static final Set<String> PLACE_COLUMNS = Set.of("(file)", "(line)");
  private static final int YEARS_SHOWN = 6;

  private DataTable() {}

  public static Result of(Dataset data) {
    List<Chart> charts = new ArrayList<>();
    data.surfaces()
        .forEach(
            (stratum, series) -> {
              if (series.get(0).has(Measure.RATE)) {
                charts.add(rates(stratum, series));
              }
            });
    return Result.of(List.of(table(data))).withCharts(charts);
  }

  public static Table table(Dataset data) {
    return data.records().map(DataTable::withoutPlaces).orElseGet(() -> table(data.schedules()));
  }

  /** The columns that say where each record was read serve messages, and are not the file's own. */
  private static Table withoutPlaces(Table records) {
    List<Column> own =
        records.columns().stream()
            .filter(column -> !PLACE_COLUMNS.contains(column.name()))
            .toList();
    return copy(
        new TableLayout(records.id(), records.title(), own),
        List.of(records),
        column -> records.indexOf(own.get(column).name()).orElseThrow());
  }

  /** The tables that the importer attached to the schedules, with those of one id joined. */
  public static List<Table> attachedTo(Dataset data) {
    return data.schedules().stream()
        .flatMap(schedule -> schedule.tables().stream())
        .distinct()
        .collect(Collectors.groupingBy(Table::id, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(DataTable::joined)
        .toList();
  }

  private static Table joined(List<Table> parts) {
    // A table without rows lacks its key columns.
    Table first =
        parts.stream().filter(part -> part.rowCount() > 0).findFirst().orElse(parts.get(0));
    return copy(
        new TableLayout(first.id(), first.title(), first.columns()), parts, column -> column);
  }

  /**
   * The parts' rows, with each column of the layout taken from the parts' column that is given for
   * it.
   */
  private static Table copy(TableLayout layout, List<Table> parts, IntUnaryOperator sourceOf) {
    int[] sources = IntStream.range(0, layout.columns().size()).map(sourceOf).toArray();
    TableBuilder all = Table.builder(layout);
    for (Table part : parts) {
      for (int row = 0; row < part.rowCount(); row++) {
        all.row();
        for (int column : sources) {
          if (part.columns().get(column).type() == Column.Type.TEXT) {
            all.add(part.text(row, column));
          } else {
            all.add(part.number(row, column));
          }
        }
      }
    }
    return all.build();
  }

  private static Table table(List<Schedule> schedules) {
    List<Measure> measures =
        COLUMNS.keySet().stream()
            .filter(
                measure ->
                    ALWAYS.contains(measure)
                        || schedules.stream().anyMatch(schedule -> schedule.has(measure)))
            .toList();
    TableBuilder table =
        Table.builder(
            new TableLayout(
                "data",
                "The data as read",
                Stream.concat(
                        Stream.of(Column.AGE, Column.WIDTH), measures.stream().map(COLUMNS::get))
                    .toList()));
    for (Schedule schedule : schedules) {
      for (int i = 0; i < schedule.size(); i++) {
        table
            .row(schedule.key())
            .add(schedule.ages().get(i).start())
            .add(schedule.ages().get(i).width());
        for (Measure measure : measures) {
          table.add(schedule.value(measure, i));
        }
      }
    }
    return table.build();
  }

  private static Chart rates(Stratum stratum, List<Schedule> series) {
    List<Layer> curves =
        Chart.spread(series, YEARS_SHOWN).stream()
            .<Layer>map(
                schedule ->
                    Layer.Line.of(
                        schedule.key().label(),
                        Values.of(schedule.ages(), AgeGroup::position),
                        Values.of(schedule.values(Measure.RATE))))
            .toList();
    List<Panel> panels = new ArrayList<>(List.of(new Panel("", Axis.AGE, Axis.DEATH_RATE, curves)));
    if (series.size() > 1) {
      panels.add(lexis(stratum, series));
    }
    return Chart.of(
        "rates",
        "Death rates",
        stratum,
        "Central death rates as read. Ages with no deaths or no data are gaps, or grey.",
        panels);
  }

  /** One stratum's rates as a heat map over time and age. */
  public static Panel lexis(Stratum stratum, List<Schedule> series) {
    Map<YearSpan, Map<AgeGroup, Double>> surface = new HashMap<>();
    for (Schedule schedule : series) {
      surface.put(
          schedule.key().years(),
          IntStream.range(0, schedule.size())
              .boxed()
              .collect(
                  Collectors.toMap(schedule.ages()::get, i -> schedule.value(Measure.RATE, i))));
    }
    return new Panel(
        "",
        Axis.of(stratum.timeline()),
        Axis.AGE,
        List.of(Layer.HeatMap.lexis(Axis.DEATH_RATE.label(), surface, Layer.Colouring.LOG)));
  }

  private static Column published(String name) {
    return Column.number(name, "The imported life table's own " + name);
  }
}
