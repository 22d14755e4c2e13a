package org.graunt.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;

/**
 * Tables as a workbook, with a sheet for each. Text is stored as text, so it is never a formula.
 */
public final class Xlsx {
  /** A sheet's limit, less the header. A longer table continues on further sheets. */
  private static final int ROWS_PER_SHEET = 1_048_575;

  private static final int LONGEST_NAME = 26;
  private static final int ROWS_PER_FLUSH = 10_000;

  private Xlsx() {}

  public static void write(List<Table> tables, OutputStream out) throws IOException {
    try (Workbook book = new Workbook(out, "Graunt", "1.0")) {
      for (Table table : tables) {
        for (int first = 0; first == 0 || first < table.rowCount(); first += ROWS_PER_SHEET) {
          String name = table.id().substring(0, Math.min(LONGEST_NAME, table.id().length()));
          fill(
              book.newWorksheet(first == 0 ? name : name + " " + (first / ROWS_PER_SHEET + 1)),
              table,
              first);
        }
      }
    }
  }

  private static void fill(Worksheet sheet, Table table, int first) throws IOException {
    List<Column> columns = table.columns();
    sheet.freezePane(0, 1);
    for (int column = 0; column < columns.size(); column++) {
      sheet.value(0, column, columns.get(column).name());
      sheet.style(0, column).bold().set();
    }
    for (int row = first; row < Math.min(table.rowCount(), first + ROWS_PER_SHEET); row++) {
      for (int column = 0; column < columns.size(); column++) {
        if (columns.get(column).type() == Column.Type.TEXT) {
          sheet.value(row - first + 1, column, table.text(row, column));
        } else if (!Double.isNaN(table.number(row, column))) {
          sheet.value(row - first + 1, column, table.number(row, column));
        }
      }
      if ((row + 1) % ROWS_PER_FLUSH == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }
}
