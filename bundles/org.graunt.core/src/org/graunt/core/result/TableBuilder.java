package org.graunt.core.result;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.YearSpan;

/**
 * Fills a table row by row: {@code row(key).add(age).add(rate)}.
 *
 * <p>Rows that are begun with a key get its population, sex, labels, and year or cohort as their
 * first columns. Every row of a table is begun in the same way.
 */
public final class TableBuilder {
  private final TableLayout layout;
  private final Cells[] cells;
  private final List<Stratum> strata = new ArrayList<>();
  private final List<YearSpan> years = new ArrayList<>();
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
    strata.add(stratum);
    return row();
  }

  /** Begins a row about one schedule. */
  public TableBuilder row(ScheduleKey key) {
    years.add(key.years());
    return row(key.stratum());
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
    if (!strata.isEmpty() && strata.size() != rowCount
        || !years.isEmpty() && years.size() != rowCount) {
      throw new IllegalStateException("The rows of " + layout.id() + " have different keys.");
    }
    List<Cells> all = new ArrayList<>(keyCells());
    all.addAll(List.of(cells));
    return new Table(
        new TableLayout(layout.id(), layout.title(), all.stream().map(Cells::column).toList()),
        all.toArray(Cells[]::new),
        rowCount);
  }

  private List<Cells> keyCells() {
    List<Cells> keys = new ArrayList<>();
    if (strata.isEmpty()) {
      return keys;
    }
    keys.add(stratumCells("population", stratum -> stratum.population().name()));
    keys.add(stratumCells("sex", stratum -> isNone(stratum) ? "" : stratum.sex().id()));
    if (!years.isEmpty()) {
      Cells time =
          new Cells(
              Column.number(
                      strata.get(0).timeline().column(), "The first year of the period or cohort")
                  .asKey());
      for (int row = 0; row < rowCount; row++) {
        time.add(isNone(strata.get(row)) ? Double.NaN : years.get(row).first());
      }
      keys.add(time);
    }
    Set<String> labels = new TreeSet<>();
    strata.forEach(stratum -> labels.addAll(stratum.labels().keySet()));
    labels.forEach(
        label ->
            keys.add(stratumCells(label, stratum -> stratum.labels().getOrDefault(label, ""))));
    return keys;
  }

  private Cells stratumCells(String name, Function<Stratum, String> textOf) {
    Cells column = new Cells(Column.text(name, "The " + name + " of the schedule").asKey());
    Map<Stratum, String> shared = new IdentityHashMap<>();
    strata.forEach(stratum -> column.add(shared.computeIfAbsent(stratum, textOf)));
    return column;
  }

  private static boolean isNone(Stratum stratum) {
    return stratum.equals(ScheduleKey.NONE.stratum());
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
