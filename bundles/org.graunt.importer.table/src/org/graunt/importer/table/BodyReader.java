package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.plugin.Context;

/** Reads the rows of a sheet, long or wide, as observations. */
final class BodyReader {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(grand |sub)?total[et]?|all( ages| years)?|sum(ma)?|insgesamt|zusammen|ensemble|tous"
              + " ages|todas las edades");
  private static final Pattern UNKNOWN_AGE =
      Pattern.compile(
          "(age )?(not stated|unknown|unk|ns|unspecified|not specified|unbekannt|okand|inconnu)("
              + " age)?");
  private static final Pattern FOOTNOTE = Pattern.compile("(?i)(sources?|notes?|quelle) *:");

  private final Sheet sheet;
  private final Columns columns;
  private final Mapping mapping;
  private final Findings findings;
  private final Defaults defaults;
  private final RowLabels labels;
  private final NumberStyle style;
  private final Map<String, Integer> units = new HashMap<>();
  private final Map<String, Optional<Role>> measures = new HashMap<>();

  private BodyReader(
      Sheet sheet, Columns columns, Defaults defaults, Mapping mapping, Findings findings) {
    this.sheet = sheet;
    this.columns = columns;
    this.defaults = defaults;
    this.mapping = mapping;
    this.findings = findings;
    labels = new RowLabels(sheet, columns, defaults, mapping, findings);
    style =
        NumberStyle.of(
            sheet.body().stream().flatMap(columns::numbersOf),
            sheet.grid().commaSeparated(),
            mapping.find(Mapping.DECIMAL_MARK));
  }

  /** The rows whose labels can be read. What is wrong with any row is in the findings. */
  static List<Observation> read(
      Sheet sheet, Mapping mapping, boolean alone, Findings findings, Context context) {
    Headings headings = new Headings(sheet, mapping);
    Columns columns = new Columns(sheet, headings);
    BodyReader reader =
        new BodyReader(
            sheet,
            columns,
            Defaults.of(sheet, columns, mapping, alone, findings),
            mapping,
            findings);
    List<Observation> rows = new ArrayList<>();
    boolean hasData = false;
    for (Grid.Row row : sheet.body()) {
      context.checkCancelled();
      if (reader.isText(row)) {
        reader.takeText(row);
      } else if (!reader.isLeftOut(row)) {
        hasData = true;
        if (reader.fitsHeader(row)) {
          columns
              .blocks()
              .forEach((block, own) -> reader.observation(row, block, own).ifPresent(rows::add));
        }
      }
    }
    if (!hasData) {
      throw sheet.place().refusal("No rows follow the header; add the data.");
    }
    Plausibility.checkColumns(sheet, headings, findings);
    return AgeBounds.settle(rows, mapping.find(Mapping.LAST_AGE));
  }

  /** A note, a section's heading or the header again; never a data row that is merely damaged. */
  private boolean isText(Grid.Row row) {
    if (sheet.header().stream().anyMatch(header -> header.cells().equals(row.cells()))
        || FOOTNOTE.matcher(row.cell(0)).lookingAt()) {
      return true;
    }
    if (labels.parsed(columns.cell(row, Role.AGE)).isPresent()
        || columns.numbersOf(row).anyMatch(NumberStyle::isNumber)) {
      return false;
    }
    boolean timeColumn = columns.has(Role.YEAR) || columns.has(Role.COHORT);
    return !timeColumn
        || Years.parse(columns.cell(row, columns.has(Role.YEAR) ? Role.YEAR : Role.COHORT))
            .isEmpty();
  }

  private void takeText(Grid.Row row) {
    List<String> names = row.filled().stream().map(Words::joined).toList();
    if (sheet.header().stream()
        .anyMatch(header -> header.filled().stream().map(Words::joined).toList().equals(names))) {
      return;
    }
    if (names.size() > 1
        && row.filled().stream()
            .allMatch(cell -> Vocabulary.roleOf(cell).isPresent() || Vocabulary.onlyQualifies(cell))
        && row.filled().stream().anyMatch(cell -> Vocabulary.roleOf(cell).isPresent())) {
      throw sheet
          .grid()
          .at(row.line())
          .refusal(
              "A second table with other columns begins here; put it in a file or sheet of its"
                  + " own.");
    }
    if (!FOOTNOTE.matcher(row.cell(0)).lookingAt()) {
      labels.beginSection(row, mapping.constants());
    }
  }

  private boolean isLeftOut(Grid.Row row) {
    String age = columns.cell(row, Role.AGE);
    if (labels.parsed(age).isEmpty() && UNKNOWN_AGE.matcher(Words.of(age)).matches()) {
      if (columns
          .numbersOf(row)
          .anyMatch(cell -> NumberStyle.isNumber(cell) && !"0".equals(cell))) {
        findings.warn(
            sheet.grid().at(row.line()),
            "The numbers of unknown age are left out, not spread over the ages.");
      }
      return true;
    }
    // A subtotal says so in its first cell, and leaves empty the label that it sums over.
    boolean summed =
        Stream.of(Role.AGE, Role.YEAR, Role.SEX, Role.POPULATION)
            .anyMatch(role -> columns.has(role) && columns.cell(row, role).isEmpty());
    return labels.parsed(age).isEmpty() && isTotal(age)
        || summed && isTotal(row.cell(0))
        || Years.parse(columns.cell(row, Role.YEAR)).isEmpty()
            && isTotal(columns.cell(row, Role.YEAR));
  }

  private static boolean isTotal(String cell) {
    return TOTAL.matcher(Words.of(cell)).matches();
  }

  private boolean fitsHeader(Grid.Row row) {
    Place place = sheet.grid().at(row.line());
    if (!sheet.grid().isText()) {
      return true;
    } else if (row.cells().size() < columns.reach()) {
      findings.reject(
          place,
          "The row has only "
              + row.cells().size()
              + " of the header's "
              + sheet.width()
              + " cells; complete it, or check whether the file is truncated.");
      return false;
    } else if (row.cells().stream().skip(sheet.width()).anyMatch(cell -> !cell.isEmpty())) {
      findings.reject(
          place,
          "The row has more cells than the header's "
              + sheet.width()
              + "; remove the separator from its numbers, and put names that hold one in quotation"
              + " marks.");
      return false;
    }
    return true;
  }

  private Optional<Observation> observation(
      Grid.Row row, Columns.Block block, Map<Role, Integer> own) {
    Place place = sheet.grid().at(row.line());
    Optional<ScheduleKey> key = labels.key(row, block);
    Optional<AgeLabel> age = labels.age(row, block);
    Map<Role, Double> values = new EnumMap<>(Role.class);
    boolean excused = columns.areGrauntsOwn();
    for (Map.Entry<Role, Integer> column : own.entrySet()) {
      Optional<Role> role =
          column.getKey() == Role.VALUE ? measure(row) : Optional.of(column.getKey());
      if (role.isPresent()) {
        String cell = row.cell(column.getValue());
        double value = number(row, column.getValue(), role.get());
        values.put(role.get(), value);
        // An unreadable cell has been reported already.
        excused |=
            role.get() == Role.EXPOSURE
                && Double.isNaN(value)
                && (NumberStyle.isWithheld(cell) || !NumberStyle.isMissing(cell));
      }
    }
    if (key.isEmpty() || age.isEmpty() || values.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Double> causes = Map.of();
    if (columns.has(Role.CAUSE) && !values.keySet().equals(Set.of(Role.EXPOSURE))) {
      String cause =
          columns.cell(row, Role.CAUSE).isEmpty() && isTotal(row.cell(0))
              ? "Total"
              : columns.cell(row, Role.CAUSE);
      if (cause.isEmpty() || !values.containsKey(Role.DEATHS)) {
        findings.reject(
            place,
            "A table by cause needs a cause and its deaths in every row; add them, or map the cause"
                + " column to group with the option columns.");
        return Optional.empty();
      }
      causes = Map.of(labels.spelling(cause), values.get(Role.DEATHS));
      values.keySet().retainAll(Set.of(Role.EXPOSURE));
    }
    return Optional.of(new Observation(place, key.get(), age.get(), values, causes, excused));
  }

  private Optional<Role> measure(Grid.Row row) {
    if (!columns.has(Role.MEASURE)) {
      return defaults.measure();
    }
    String cell = columns.cell(row, Role.MEASURE);
    Optional<Role> role =
        measures.computeIfAbsent(
            cell,
            name ->
                Vocabulary.roleOf(name)
                    .map(found -> found == Role.POPULATION ? Role.EXPOSURE : found)
                    .filter(Role::isQuantity));
    if (role.isEmpty()) {
      findings.warn(
          sheet.grid().at(row.line()),
          "The rows of '" + cell + "' are left out, since it is no measure that Graunt knows.");
    }
    return role;
  }

  private double number(Grid.Row row, int column, Role role) {
    String cell = row.cell(column);
    Consumer<String> reject =
        fault ->
            findings.reject(
                sheet.grid().at(row.line()),
                "The value '" + cell + "' under " + role + " " + fault + ".");
    double value = style.read(cell, reject);
    if (role == Role.RATE || role == Role.QX) {
      String measure = columns.cell(row, Role.MEASURE);
      value /= units.computeIfAbsent(column + " " + measure, key -> unit(column, measure));
    }
    if (value < 0) {
      reject.accept("is negative; correct it, or leave the cell empty if it is missing");
    } else if (role == Role.QX && value > 1) {
      reject.accept("is a probability above 1; if it is per 1,000, say so with --rate-per 1000");
    } else {
      return value;
    }
    return Double.NaN;
  }

  private int unit(int column, String measure) {
    return mapping
        .find(Mapping.RATE_PER)
        .or(() -> Vocabulary.unitOf(measure + " " + String.join(" ", sheet.spanningStack(column))))
        .or(() -> unitOfTitle(column))
        .orElse(1);
  }

  /**
   * A title's "per 100,000" may be the radix, so it counts only for values too large without it.
   */
  private Optional<Integer> unitOfTitle(int column) {
    Optional<Integer> unit = new Caption(sheet).unit();
    if (unit.isPresent()
        && sheet.cells(column).noneMatch(cell -> style.read(cell, fault -> {}) > 1)) {
      throw sheet
          .place()
          .refusal(
              "The title says per "
                  + unit.get()
                  + ", but no value under '"
                  + sheet.heading(column)
                  + "' is above 1; give the unit with --rate-per 1 or --rate-per "
                  + unit.get()
                  + ".");
    }
    return unit;
  }
}
