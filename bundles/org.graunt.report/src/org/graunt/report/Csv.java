package org.graunt.report;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/**
 * Tables as CSV: a header, decimal points, full precision, and an empty cell for a missing value.
 */
public final class Csv {

  /** A spreadsheet would run text that starts with one of these, the apostrophe aside. */
  private static final String FORMULA_STARTS = "=+-@\t\r'";

  private Csv() {}

  public static void write(Table table, Appendable out) throws IOException {
    List<Column> columns = table.columns();
    out.append(
            columns.stream().map(column -> field(column.name())).collect(Collectors.joining(",")))
        .append('\n');
    StringBuilder line = new StringBuilder();
    for (int row = 0; row < table.rowCount(); row++) {
      line.setLength(0);
      for (int column = 0; column < columns.size(); column++) {
        line.append(column == 0 ? "" : ",");
        line.append(
            columns.get(column).type() == Column.Type.TEXT
                ? field(table.text(row, column))
                : Numbers.exact(table.number(row, column)));
      }
      out.append(line.append('\n'));
    }
  }

  /**
   * Reads back what {@link #write} wrote.
   *
   * @param file names the source in messages
   */
  public static Table read(TableLayout layout, Reader in, String file) throws IOException {
    TableBuilder table = Table.builder(layout);
    List<Column> columns = layout.columns();
    try (CSVParser parser = CSVFormat.RFC4180.parse(in)) {
      try {
        for (CSVRecord record : parser) {
          if (record.size() != columns.size()) {
            throw new IllegalArgumentException("It has " + record.size() + " cells.");
          }
          if (record.getRecordNumber() > 1) {
            addRow(table.row(), columns, record);
          }
        }
      } catch (IllegalArgumentException | UncheckedIOException e) {
        throw new DataException(
            new Problem(
                file,
                (int) parser.getCurrentLineNumber(),
                "this row is not as Graunt wrote it; run the step again."),
            e);
      }
    }
    return table.build();
  }

  /** Text that a spreadsheet shows as text, by a leading apostrophe where it needs one. */
  public static String inert(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  private static void addRow(TableBuilder row, List<Column> columns, CSVRecord record) {
    for (int column = 0; column < columns.size(); column++) {
      String cell = record.get(column);
      if (columns.get(column).type() == Column.Type.TEXT) {
        row.add(cell.startsWith("'") ? cell.substring(1) : cell);
      } else {
        row.add(cell.isEmpty() ? Double.NaN : Double.parseDouble(cell));
      }
    }
  }

  /** CSVPrinter would quote an empty first cell, which then reads as text. */
  private static String field(String text) {
    String safe = inert(text);
    for (int i = 0; i < safe.length(); i++) {
      if (",;\"\n\r\t".indexOf(safe.charAt(i)) >= 0) {
        return '"' + safe.replace("\"", "\"\"") + '"';
      }
    }
    return safe;
  }
}
