package org.graunt.runtime.bootstrap;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Values;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;

/** All the numbers of a result that get intervals, as one row that each replicate fills. */
final class Figures {
  private final Result estimate;

  /** The tables of records with a row for each term or group, by id. */
  private final Map<String, RowMatcher> terms = new LinkedHashMap<>();

  private final Map<String, TableFigures> tables = new LinkedHashMap<>();
  private final ChartFigures charts;
  private final double[] estimates;

  /** With named tables, the others and the charts are left as they are. */
  Figures(Result estimate, Optional<List<String>> named, boolean ofRecords) {
    this.estimate = estimate;

    List<String> ids = estimate.tables().stream().map(Table::id).toList();
    for (String id : named.orElse(List.of())) {
      if (!ids.contains(id)) {
        throw new UsageException(
            "There is no table '"
                + id
                + "' to give intervals to; the tables are "
                + String.join(", ", ids)
                + ".");
      }
    }
    int next = 0;
    for (Table table : estimate.tables()) {
      if (ofRecords) {
        Optional.of(new RowMatcher(table))
            .filter(RowMatcher::hasNamedRows)
            .ifPresent(rows -> terms.put(table.id(), rows));
      }
      if (named.orElse(ids).contains(table.id())) {
        TableFigures figures = new TableFigures(table, next);
        tables.put(table.id(), figures);
        next = figures.end();
      }
    }
    charts = new ChartFigures(named.isPresent() ? List.of() : estimate.charts(), next);
    double[] values = blank();
    tables.values().forEach(table -> table.read(estimate, values));
    charts.read(estimate, values);
    estimates = values;
  }

  double[] estimates() {
    return estimates.clone();
  }

  Replicate of(Result result) {
    double[] values = blank();
    Optional<String> reason =
        result.failures().stream()
            .filter(failure -> !estimate.failures().contains(failure))
            .findFirst();
    // Without one level of a factor, the other terms may be measured against another reference.
    for (Map.Entry<String, RowMatcher> table : terms.entrySet()) {
      if (result.table(table.getKey()).filter(table.getValue()::findsAllIn).isEmpty()) {
        return Replicate.failed(
            reason.orElse(
                "A row of the table "
                    + table.getKey()
                    + " is missing, as when nobody of a small group is drawn."));
      }
    }
    Optional<String> incomplete = Optional.empty();
    for (TableFigures table : tables.values()) {
      table.read(result, values);
      if (incomplete.isEmpty() && table.isIncomplete(estimates, values)) {
        incomplete =
            Optional.of(reason.orElse("It lacks figures of the table " + table.table().id() + "."));
      }
    }
    charts.read(result, values);
    return new Replicate(
        incomplete.isEmpty() ? Replicate.Outcome.COMPLETE : Replicate.Outcome.INCOMPLETE,
        incomplete.orElse(""),
        Values.of(values));
  }

  /**
   * The estimate with its intervals and bands.
   *
   * @param finished how many replicates did not fail
   */
  Result withIntervals(Tally tally, String level, int finished) {
    return Result.of(
            estimate.tables().stream()
                .map(
                    table ->
                        tables.containsKey(table.id())
                            ? tables.get(table.id()).withIntervals(tally, level)
                            : table)
                .toList())
        .withCharts(
            estimate.charts().stream().map(chart -> charts.withBands(chart, tally, level)).toList())
        .withWarnings(estimate.warnings())
        .withWarnings(
            tables.values().stream()
                .flatMap(table -> table.doubts(tally, finished).stream())
                .toList())
        .withFailures(estimate.failures());
  }

  private double[] blank() {
    double[] values = new double[charts.end()];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
