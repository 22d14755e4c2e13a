package org.graunt.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;

/** A table's rows in the order of one column, with missing values last either way. */
public final class SortedRows {
  private final Table table;
  private final int[] order;

  private SortedRows(Table table, int[] order) {
    this.table = table;
    this.order = order;
  }

  /** In the table's own order. */
  public static SortedRows of(Table table) {
    return new SortedRows(table, IntStream.range(0, table.rowCount()).toArray());
  }

  /** Rows that tie keep the order that they have now, so sorts can be stacked. */
  public SortedRows by(int column, boolean descending) {
    Comparator<Integer> comparator;
    if (table.columns().get(column).type() == Column.Type.TEXT) {
      Comparator<String> alphabet =
          descending ? String.CASE_INSENSITIVE_ORDER.reversed() : String.CASE_INSENSITIVE_ORDER;
      comparator =
          Comparator.comparing(
              row -> table.text(row, column),
              Comparator.comparing(String::isEmpty).thenComparing(alphabet));
    } else {
      comparator =
          Comparator.comparingDouble(
              row -> descending ? -table.number(row, column) : table.number(row, column));
    }
    return new SortedRows(
        table,
        IntStream.of(order).boxed().sorted(comparator).mapToInt(Integer::intValue).toArray());
  }

  public String display(int position, int column) {
    return Numbers.display(table, order[position], column);
  }

  /**
   * The header and some rows as a spreadsheet pastes them: tabs, full precision, and the decimal
   * mark that it expects.
   *
   * @param end the position after the last row
   */
  public String forSpreadsheet(int start, int end, char decimalMark) {
    List<Column> columns = table.columns();
    StringBuilder text =
        new StringBuilder(
            columns.stream().map(column -> cell(column.name())).collect(Collectors.joining("\t")));
    for (int position = start; position < end; position++) {
      for (int column = 0; column < columns.size(); column++) {
        text.append(column == 0 ? '\n' : '\t');
        text.append(
            columns.get(column).type() == Column.Type.TEXT
                ? cell(table.text(order[position], column))
                : Numbers.exact(table.number(order[position], column)).replace('.', decimalMark));
      }
    }
    return text.append('\n').toString();
  }

  private static String cell(String text) {
    return Csv.inert(
        text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ').replace('"', '\u201d'));
  }
}
