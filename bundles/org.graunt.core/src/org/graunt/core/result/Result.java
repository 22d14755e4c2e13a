package org.graunt.core.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.chart.Chart;

/** The outcome of a fit or an analysis. Immutable. */
public final class Result {
  private final List<Table> tables;
  private final List<Chart> charts;
  private final List<String> warnings;
  private final List<String> failures;

  private Result(
      List<Table> tables, List<Chart> charts, List<String> warnings, List<String> failures) {
    this.tables = tables;
    this.charts = charts;
    this.warnings = warnings;
    this.failures = failures;
  }

  /** The first table is the main one, which the command line prints. */
  public static Result of(List<Table> tables) {
    if (tables.isEmpty() || tables.stream().map(Table::id).distinct().count() < tables.size()) {
      throw new IllegalArgumentException("A result needs one or more tables with distinct ids.");
    }
    return new Result(List.copyOf(tables), List.of(), List.of(), List.of());
  }

  /** A copy with more tables after its own. */
  public Result withTables(List<Table> more) {
    return new Result(of(join(tables, more)).tables, charts, warnings, failures);
  }

  /** A copy with more charts. */
  public Result withCharts(List<Chart> more) {
    return new Result(tables, join(charts, more), warnings, failures);
  }

  /** A copy with more sentences that a reader of the numbers should know. */
  public Result withWarnings(List<String> more) {
    return new Result(tables, charts, join(warnings, more), failures);
  }

  /** A copy with more sentences on what could not be computed. Any makes the exit status 1. */
  public Result withFailures(List<String> more) {
    return new Result(tables, charts, warnings, join(failures, more));
  }

  /** The first, which the command line prints. */
  public Table mainTable() {
    return tables.get(0);
  }

  public Optional<Table> table(String id) {
    return tables.stream().filter(table -> table.id().equals(id)).findFirst();
  }

  public List<Table> tables() {
    return List.copyOf(tables);
  }

  public List<Chart> charts() {
    return List.copyOf(charts);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<String> failures() {
    return List.copyOf(failures);
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
