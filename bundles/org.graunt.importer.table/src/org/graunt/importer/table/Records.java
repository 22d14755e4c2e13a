package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** Reads individual records: a row for each person or spell, with the file's own columns. */
final class Records {
  private static final Pattern EVENT =
      Pattern.compile("event|status|death|dead|died|deceased|censor(ed)?|cens|fustat|delta");
  private static final Pattern TIME =
      Pattern.compile(
          "(fu|surv|survival|followup|event)?time|(age(at)?)?(exit|out)(age|time)?|t?stop|end|duration|followup|lifespan");
  private static final Pattern CODE = Pattern.compile("0\\d+|\\d{16,}");
  private static final Set<String> TRUTHS = Set.of("true", "false");

  /** The last columns, by which a plugin can name a bad record's place. */
  private static final List<Column> PLACE =
      List.of(
          Column.text("(file)", "The file, and its sheet").asKey(),
          Column.number("(line)", "The line there").asKey());

  private final Sheet sheet;
  private final List<Grid.Row> rows;
  private final NumberStyle style;
  private final Findings findings;

  private Records(Sheet sheet, List<Grid.Row> rows, Mapping mapping, Findings findings) {
    this.sheet = sheet;
    this.rows = rows;
    this.findings = findings;
    style =
        NumberStyle.of(
            rows.stream().flatMap(row -> row.cells().stream()),
            sheet.grid().commaSeparated(),
            mapping.find(Mapping.DECIMAL_MARK));
  }

  /** Whether there are columns for an event and its time, and none that only age groups have. */
  static boolean areIn(Sheet sheet) {
    List<String> cells = sheet.header().get(sheet.header().size() - 1).filled();
    List<String> names = cells.stream().map(Words::joined).toList();
    return names.stream().anyMatch(EVENT.asMatchPredicate())
        && names.stream().anyMatch(TIME.asMatchPredicate())
        && cells.stream()
            .flatMap(cell -> Vocabulary.roleOf(cell).stream())
            .noneMatch(role -> role.givesRates() || role == Role.DEATHS || role == Role.VALUE);
  }

  static Table read(Sheet sheet, Mapping mapping, Findings findings) {
    Grid.Row header = sheet.header().get(sheet.header().size() - 1);
    List<Grid.Row> rows = new ArrayList<>(sheet.body());
    rows.removeIf(row -> row.cells().equals(header.cells()));
    while (!rows.isEmpty() && isNote(rows.get(rows.size() - 1), header)) {
      findings.warn(
          sheet.grid().at(rows.remove(rows.size() - 1).line()),
          "This line is read as a note, not as a record.");
    }
    for (Grid.Row row : rows) {
      if (row.reach() > header.reach()
          || sheet.grid().isText() && row.cells().size() < header.reach()) {
        findings.reject(
            sheet.grid().at(row.line()),
            "The row has "
                + row.cells().size()
                + " cells but the header has "
                + header.reach()
                + "; mend it, or check whether the file is truncated.");
      }
    }
    findings.throwIfRejected();
    return new Records(sheet, rows, mapping, findings).table(header);
  }

  private static boolean isNote(Grid.Row row, Grid.Row header) {
    return !HeaderSearch.holdsNumbers(row)
        && row.reach() < header.reach()
        && Words.hasLetter(row.text());
  }

  private Table table(Grid.Row header) {
    List<Column> columns = new ArrayList<>();
    Set<String> names =
        PLACE.stream().map(Column::name).collect(Collectors.toCollection(HashSet::new));
    int width = header.reach();
    for (int i = 0; i < width; i++) {
      String name = header.cell(i).isEmpty() ? "column_" + (i + 1) : header.cell(i);
      if (!names.add(name)) {
        throw sheet.place().refusal("Two columns are called '" + name + "'; rename one of them.");
      }
      String description = "Column " + (i + 1) + " of the file";
      columns.add(
          isNumeric(i, name) ? Column.number(name, description) : Column.text(name, description));
    }
    columns.addAll(PLACE);
    String file = sheet.place().table();
    TableBuilder table = Table.builder(new TableLayout("records", "Individual records", columns));
    for (Grid.Row row : rows) {
      table.row();
      for (int i = 0; i < width; i++) {
        if (columns.get(i).type() == Column.Type.NUMBER) {
          table.add(number(row, i, columns.get(i).name()));
        } else {
          table.add(NumberStyle.isBlank(row.cell(i)) ? "" : row.cell(i));
        }
      }
      table.add(file).add(row.line());
    }
    return table.build();
  }

  /** Codes with leading zeros, or too many digits for a number, stay text. */
  private boolean isNumeric(int column, String name) {
    List<Grid.Row> known =
        rows.stream().filter(row -> !NumberStyle.isMissing(row.cell(column))).toList();
    if (known.stream()
        .allMatch(row -> TRUTHS.contains(row.cell(column).toLowerCase(Locale.ROOT)))) {
      return true;
    }
    List<Grid.Row> words =
        known.stream().filter(row -> !NumberStyle.isNumber(row.cell(column))).toList();
    if (!words.isEmpty() && 2 * words.size() < known.size()) {
      words.forEach(
          row ->
              findings.warn(
                  sheet.grid().at(row.line()),
                  "The column '"
                      + name
                      + "' is read as text, because this cell is not a number as most are."));
    }
    return words.isEmpty()
        && known.stream().noneMatch(row -> CODE.matcher(row.cell(column)).matches());
  }

  private double number(Grid.Row row, int column, String name) {
    String cell = row.cell(column);
    if (TRUTHS.contains(cell.toLowerCase(Locale.ROOT))) {
      return Boolean.parseBoolean(cell) ? 1 : 0;
    }
    return style.read(
        cell,
        fault ->
            findings.reject(
                sheet.grid().at(row.line()),
                "The value '" + cell + "' under " + name + " " + fault + "."));
  }
}
