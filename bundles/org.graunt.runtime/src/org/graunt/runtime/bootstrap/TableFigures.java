package org.graunt.runtime.bootstrap;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/**
 * The cells of one table that get intervals. They are numbered column by column, from an offset.
 */
final class TableFigures {
  /**
   * What describes the input or the fit, or is itself a measure of uncertainty. Resampling adds its
   * noise to that of the data, so a replicate's deviance says nothing of the estimate's.
   */
  private static final Pattern NO_ESTIMATE =
      Pattern.compile(
          "age|width|exposure|n|omitted|parameters|df|residual|deviance|rss|loss|log_likelihood|statistic|z|p"
              + "|(.+_)?(se|aic|bic|dispersion|lower|upper)");

  private final Table table;
  private final RowMatcher matcher;
  private final List<Column> columns;
  private final int offset;

  TableFigures(Table table, int offset) {
    this.table = table;
    this.offset = offset;
    matcher = new RowMatcher(table);
    columns = table.columns().stream().filter(this::isEstimate).toList();
  }

  Table table() {
    return table;
  }

  int end() {
    return Math.addExact(offset, Math.multiplyExact(columns.size(), table.rowCount()));
  }

  /** Copies a result's values to their places. */
  void read(Result result, double[] values) {
    Optional<Table> other = result.table(table.id());
    if (other.isEmpty()) {
      return;
    }
    int[] rows = matcher.rowsIn(other.get());
    for (int i = 0; i < columns.size(); i++) {
      OptionalInt column = RowMatcher.columnIn(other.get(), columns.get(i));
      for (int row = 0; column.isPresent() && row < rows.length; row++) {
        if (rows[row] != RowMatcher.ABSENT) {
          values[figure(i, row)] = other.get().number(rows[row], column.getAsInt());
        }
      }
    }
  }

  /** Whether a replicate lacks a figure that the estimate has. */
  boolean isIncomplete(double[] estimates, double[] values) {
    return IntStream.range(offset, end())
        .anyMatch(figure -> Double.isNaN(values[figure]) && !Double.isNaN(estimates[figure]));
  }

  /** The table with an interval after each estimate, and each row's number of replicates. */
  Table withIntervals(Tally tally, String level) {
    if (columns.isEmpty()) {
      return table;
    }
    TableBuilder wide = Table.builder(layout(level));
    int[] places = table.columns().stream().mapToInt(columns::indexOf).toArray();
    for (int row = 0; row < table.rowCount(); row++) {
      wide.row();
      for (int column = 0; column < places.length; column++) {
        Rows.copy(table, row, column, wide);
        if (places[column] >= 0) {
          int figure = figure(places[column], row);
          wide.add(tally.lower(figure)).add(tally.upper(figure)).add(tally.standardError(figure));
        }
      }
      OptionalInt fewest = fewestReplicates(tally, row);
      wide.add(fewest.isPresent() ? fewest.getAsInt() : Double.NaN);
    }
    return wide.build();
  }

  /**
   * Sentences on the intervals that deserve less trust.
   *
   * @param finished how many replicates gave a result at all
   */
  List<String> doubts(Tally tally, int finished) {
    List<String> doubts = new ArrayList<>();
    IntSummaryStatistics lacking =
        IntStream.range(0, table.rowCount())
            .flatMap(row -> fewestReplicates(tally, row).stream())
            .filter(count -> count < finished)
            .summaryStatistics();
    if (lacking.getCount() > 0) {
      doubts.add(
          "In "
              + lacking.getCount()
              + " of the "
              + table.rowCount()
              + " rows of the table "
              + table.id()
              + ", some replicates lack a figure, and its interval comes from the others: "
              + lacking.getMin()
              + " at the fewest. With under half of all replicates it is left empty.");
    }
    List<String> biased =
        IntStream.range(0, columns.size())
            .filter(
                i ->
                    10
                            * IntStream.range(0, table.rowCount())
                                .filter(row -> tally.missesEstimate(figure(i, row)))
                                .count()
                        > table.rowCount())
            .mapToObj(i -> columns.get(i).name())
            .toList();
    if (!biased.isEmpty()) {
      doubts.add(
          "In the table "
              + table.id()
              + ", estimates of "
              + String.join(", ", biased)
              + " lie outside their intervals: resampling shifts these figures, so do not rely on"
              + " those intervals.");
    }
    return doubts;
  }

  private OptionalInt fewestReplicates(Tally tally, int row) {
    return IntStream.range(0, columns.size())
        .map(i -> figure(i, row))
        .filter(tally::hasEstimate)
        .map(tally::count)
        .min();
  }

  private TableLayout layout(String level) {
    Set<String> taken = table.columns().stream().map(Column::name).collect(Collectors.toSet());
    List<Column> wide = new ArrayList<>();
    for (Column column : table.columns()) {
      wide.add(column);
      if (columns.contains(column)) {
        String name = column.name();
        String interval = " end of the " + level + " bootstrap interval of " + name;
        wide.add(Column.number(free(name + "_", "lower", taken), "Lower" + interval));
        wide.add(Column.number(free(name + "_", "upper", taken), "Upper" + interval));
        wide.add(
            Column.number(
                free(name + "_", "boot_se", taken),
                "Standard deviation of the replicates of " + name));
      }
    }
    wide.add(
        Column.number(
            free("", "replicates", taken), "The fewest replicates that a figure of this row has"));
    return new TableLayout(table.id(), table.title(), wide);
  }

  private static String free(String start, String end, Set<String> taken) {
    return taken.add(start + end) ? start + end : free(start + "boot_", end, taken);
  }

  private boolean isEstimate(Column column) {
    String name = column.name();
    // A law may call a parameter n or p, and a forecast's limits are figures like its median.
    boolean exempt =
        table.indexOf(name + "_se").isPresent()
            || name.matches("lower|upper") && table.indexOf("median").isPresent();
    return column.type() == Column.Type.NUMBER
        && !column.isKey()
        && (exempt || !NO_ESTIMATE.matcher(name).matches());
  }

  private int figure(int column, int row) {
    return offset + column * table.rowCount() + row;
  }
}
