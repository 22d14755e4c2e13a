package org.graunt.core.result;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Rows of numbers and text. A missing number is NaN, and missing text is empty. Immutable. */
public final class Table {
  private final TableLayout layout;
  private final Cells[] cells;
  private final int rowCount;

  Table(TableLayout layout, Cells[] cells, int rowCount) {
    this.layout = layout;
    this.cells = cells;
    this.rowCount = rowCount;
  }

  public static TableBuilder builder(TableLayout layout) {
    return new TableBuilder(layout);
  }

  public String id() {
    return layout.id();
  }

  public String title() {
    return layout.title();
  }

  /** All of them, beginning with those of the rows' schedule keys. */
  public List<Column> columns() {
    return layout.columns();
  }

  public int rowCount() {
    return rowCount;
  }

  /** The index of the column with this name. */
  public OptionalInt indexOf(String name) {
    return IntStream.range(0, cells.length)
        .filter(index -> columns().get(index).name().equals(name))
        .findFirst();
  }

  /** A cell of a column of numbers; rows and columns count from 0. */
  public double number(int row, int column) {
    return cells[column].number(Objects.checkIndex(row, rowCount));
  }

  public double number(int row, String column) {
    return number(row, existing(column));
  }

  /** A cell of a column of text; rows and columns count from 0. */
  public String text(int row, int column) {
    return cells[column].text(Objects.checkIndex(row, rowCount));
  }

  public String text(int row, String column) {
    return text(row, existing(column));
  }

  /** The same rows under another id. */
  public Table withId(String id) {
    return new Table(new TableLayout(id, title(), columns()), cells, rowCount);
  }

  private int existing(String column) {
    return indexOf(column)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The table " + id() + " has no column " + column + "."));
  }
}
