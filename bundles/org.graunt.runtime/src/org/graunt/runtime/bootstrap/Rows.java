package org.graunt.runtime.bootstrap;

import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;

/** Cells of either type. */
final class Rows {
  private Rows() {}

  static boolean isText(Table table, int column) {
    return table.columns().get(column).type() == Column.Type.TEXT;
  }

  /** Empty for a missing value. */
  static String text(Table table, int row, int column) {
    if (isText(table, column)) {
      return table.text(row, column);
    }
    double number = table.number(row, column);
    return Double.isNaN(number) ? "" : Double.toString(number);
  }

  static boolean isSame(Table first, int firstColumn, Table second, int secondColumn, int row) {
    return isText(first, firstColumn)
        ? first.text(row, firstColumn).equals(second.text(row, secondColumn))
        : Double.compare(first.number(row, firstColumn), second.number(row, secondColumn)) == 0;
  }

  static void copy(Table table, int row, int column, TableBuilder target) {
    if (isText(table, column)) {
      target.add(table.text(row, column));
    } else {
      target.add(table.number(row, column));
    }
  }
}
