package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/**
 * One pass over records. It fills a table by a plan, and meanwhile finds the plan that the cells
 * call for. If the two agree, as they usually do, a large file is read only once.
 */
final class RecordPass {
  /** How the numbers are written, and which columns hold them. */
  record Plan(NumberStyle style, List<Boolean> numeric) {}

  /** A cell's text, and what it is under the plan. The fault is empty if there is none. */
  private record Reading(String text, RecordColumn.Content content, double value, String fault) {}

  private record Fault(int line, String cause) {}

  /** The last columns, by which a plugin can name a bad record's place. */
  static final List<Column> PLACE =
      List.of(
          Column.text("(file)", "The file, and its sheet").asKey(),
          Column.number("(line)", "The line there").asKey());

  /** Levels repeat, and share one string; identifiers do not, and must not fill the memory. */
  private static final int MOST_READINGS_KEPT = 50_000;

  private final Grid grid;
  private final Grid.Row header;
  private final List<String> names;
  private final NumberStyle style;
  private final String file;
  private final boolean[] numeric;
  private final RecordColumn[] columns;
  private final boolean[] headedByNumber;
  private final TableBuilder table;

  private final PlainNumber number = new PlainNumber();
  private final MarkTally marks = new MarkTally();
  private final Map<String, Reading> readings = new HashMap<>();
  private final List<Fault> badRows = new ArrayList<>();
  private final List<Fault> badValues = new ArrayList<>();

  /** Rows that are notes if no record follows them. */
  private final List<Grid.Row> notes = new ArrayList<>();

  private Optional<String> accented;

  RecordPass(Grid grid, Grid.Row header, List<String> names, Plan plan) {
    this.grid = grid;
    this.header = header;
    this.names = List.copyOf(names);
    style = plan.style();
    file = grid.at(header.line()).table();
    numeric = new boolean[names.size()];
    columns = new RecordColumn[names.size()];
    headedByNumber = new boolean[names.size()];
    List<Column> layout = new ArrayList<>();
    for (int i = 0; i < numeric.length; i++) {
      numeric[i] = plan.numeric().get(i);
      columns[i] = new RecordColumn();
      headedByNumber[i] = NumberStyle.isNumber(header.cell(i));
      String description = "Column " + (i + 1) + " of the file";
      layout.add(
          numeric[i]
              ? Column.number(names.get(i), description)
              : Column.text(names.get(i), description));
    }
    layout.addAll(PLACE);
    table = Table.builder(new TableLayout("records", "Individual records", layout));
    accented = names.stream().filter(CodePage::matters).findFirst();
  }

  void take(Grid.Row row) {
    if (row.cells().equals(header.cells())) {
      return;
    }
    if (!HeaderSearch.holdsNumbers(row)
        && row.reach() < columns.length
        && Words.hasLetter(row.text())) {
      notes.add(row);
    } else {
      addNotes();
      add(row);
    }
  }

  /** The same as taking its {@link DelimitedRows#row}, without a string for each number. */
  void take(DelimitedRows row) {
    if (!isSurelyRecord(row)) {
      take(row.row());
      return;
    }
    addNotes();
    table.row();
    for (int i = 0; i < columns.length; i++) {
      if (numeric[i] && row.read(i, number) && style.takes(number)) {
        marks.add(number);
        columns[i].addNumber();
        table.add(number.value());
      } else {
        add(row.cell(i), i, row.line());
      }
    }
    table.add(file).add(row.line());
  }

  /** The plan for the rows that were taken. */
  Plan plan(Optional<NumberStyle.Mark> given) {
    return new Plan(
        marks.style(grid.commaSeparated(), given),
        Stream.of(columns).map(RecordColumn::isNumeric).toList());
  }

  /** The first heading or level that the file's encoding could have garbled. */
  Optional<String> accented() {
    return accented;
  }

  /** Throws if a row does not fit the header, which holds under any plan. */
  void requireWholeRows(Findings findings) {
    badRows.forEach(fault -> findings.reject(grid.at(fault.line()), fault.cause()));
    findings.throwIfRejected();
  }

  /** The table, for a pass that went by the right plan. */
  Table finish(Findings findings) {
    notes.forEach(
        note ->
            findings.warn(grid.at(note.line()), "This line is read as a note, not as a record."));
    for (int i = 0; i < columns.length; i++) {
      String sentence =
          "The column '"
              + names.get(i)
              + "' is read as text, because this cell is not a number as most are.";
      columns[i].oddLines().forEach(line -> findings.warn(grid.at(line), sentence));
    }
    badValues.forEach(fault -> findings.reject(grid.at(fault.line()), fault.cause()));
    return table.build();
  }

  /** Whether it fits the header, and has a number that neither a note nor the header would have. */
  private boolean isSurelyRecord(DelimitedRows row) {
    if (row.size() < columns.length || row.reach() > columns.length || row.reach() < 2) {
      return false;
    }
    for (int i = 0; i < columns.length; i++) {
      if (!headedByNumber[i] && row.read(i, number)) {
        return true;
      }
    }
    return false;
  }

  private void addNotes() {
    if (!notes.isEmpty()) {
      notes.forEach(this::add);
      notes.clear();
    }
  }

  private void add(Grid.Row row) {
    if (row.reach() > columns.length || grid.isText() && row.cells().size() < columns.length) {
      note(
          badRows,
          row.line(),
          "The row has "
              + row.cells().size()
              + " cells but the header has "
              + columns.length
              + "; mend it, or check whether the file is truncated.");
      return;
    }
    table.row();
    for (int i = 0; i < columns.length; i++) {
      add(row.cell(i), i, row.line());
    }
    table.add(file).add(row.line());
  }

  private void add(String cell, int column, int line) {
    Reading reading = readings.get(cell);
    if (reading == null) {
      reading = read(cell);
      if (readings.size() == MOST_READINGS_KEPT) {
        readings.clear();
      }
      readings.put(cell, reading);
    }
    columns[column].add(reading.content(), line);
    if (reading.content() == RecordColumn.Content.NUMBER) {
      marks.add(cell);
    }
    if (!numeric[column]) {
      table.add(reading.text());
      return;
    }
    table.add(reading.value());
    if (!reading.fault().isEmpty()) {
      note(
          badValues,
          line,
          "The value '" + cell + "' under " + names.get(column) + " " + reading.fault() + ".");
    }
  }

  private Reading read(String cell) {
    RecordColumn.Content content = RecordColumn.Content.of(cell);
    StringBuilder fault = new StringBuilder();
    double value =
        switch (content) {
          case TRUTH -> Boolean.parseBoolean(cell) ? 1 : 0;
          case NUMBER -> style.read(cell, fault::append);
          // A code or a word makes its column one of text.
          case MISSING, CODE, WORD -> Double.NaN;
        };
    if (content == RecordColumn.Content.WORD && accented.isEmpty() && CodePage.matters(cell)) {
      accented = Optional.of(cell);
    }
    return new Reading(NumberStyle.isBlank(cell) ? "" : cell, content, value, fault.toString());
  }

  private static void note(List<Fault> faults, int line, String cause) {
    if (faults.size() < Findings.MOST_PROBLEMS) {
      faults.add(new Fault(line, cause));
    }
  }
}
