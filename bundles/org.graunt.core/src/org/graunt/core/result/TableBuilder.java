package org.graunt.core.result;

import java.util.ArrayList;
import java.util.List;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;

/**
 * Fills a table row by row: {@code row(key).add(age).add(rate)}.
 *
 * <p>Rows that are begun with a key get its population, sex, labels, and year or cohort as their
 * first columns. Every row of a table is begun in the same way.
 */
public final class TableBuilder {
  private final TableLayout layout;
  private final Cells[] cells;
  private final RowKeys keys = new RowKeys();
  private int rowCount;
  private int nextColumn;

  TableBuilder(TableLayout layout) {
    this.layout = layout;
    cells = layout.columns().stream().map(Cells::new).toArray(Cells[]::new);
    nextColumn = cells.length;
  }

  /** Begins a row with no key columns. */
  public TableBuilder row() {
    requireFullRow();
    rowCount++;
    nextColumn = 0;
    return this;
  }

  /** Begins a row about a whole stratum, such as a surface model's summary. */
  public TableBuilder row(Stratum stratum) {
    keys.add(stratum);
    return row();
  }

  /** Begins a row about one schedule. */
  public TableBuilder row(ScheduleKey key) {
    keys.add(key);
    return row();
  }

  /** Fills the row's next cell. NaN and infinity leave it empty. */
  public TableBuilder add(double number) {
    next().add(number);
    return this;
  }

  /** Fills the row's next cell, whose column must hold text. */
  public TableBuilder add(String text) {
    next().add(text);
    return this;
  }

  /** The last row must be full. */
  public Table build() {
    requireFullRow();
    if (!keys.areAlikeIn(rowCount)) {
      throw new IllegalStateException("The rows of " + layout.id() + " have different keys.");
    }
    List<Cells> all = new ArrayList<>(keys.columns());
    all.addAll(List.of(cells));
    return new Table(
        new TableLayout(layout.id(), layout.title(), all.stream().map(Cells::column).toList()),
        all.toArray(Cells[]::new),
        rowCount);
  }

  private Cells next() {
    if (nextColumn == cells.length) {
      throw new IllegalStateException("A row of " + layout.id() + " has too many cells.");
    }
    return cells[nextColumn++];
  }

  private void requireFullRow() {
    if (nextColumn < cells.length) {
      throw new IllegalStateException(
          "A row of " + layout.id() + " lacks " + cells[nextColumn].column().name() + ".");
    }
  }
}
