package org.graunt.importer.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.core.data.Population;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;

/** Reads a sheet that has a row for each year, sex and age. */
final class LongLayout {
  private static final Pattern YEARS =
      Pattern.compile("(\\d{4})(?:[.,]0{1,2}| *[-\u2013] *(\\d{4}))?");
  private static final Pattern NUMERIC = Pattern.compile("[\\d., ]+");

  private final Sheet sheet;
  private final Columns columns;
  private final Findings findings;
  private final NumberStyle style;
  private final Map<String, Population> populations = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<ScheduleKey, ScheduleKey> keys = new HashMap<>();

  private LongLayout(Sheet sheet, Columns columns, Findings findings) {
    this.sheet = sheet;
    this.columns = columns;
    this.findings = findings;
    this.style =
        NumberStyle.of(
            sheet.rows().stream()
                .flatMap(
                    row ->
                        Stream.of(Role.DEATHS, Role.EXPOSURE, Role.RATE)
                            .map(role -> columns.cell(row, role))),
            sheet.commaSeparated());
  }

  /**
   * The rows whose year, sex and age can be read. What is wrong with any row is in the findings.
   */
  static List<Observation> read(Sheet sheet, Columns columns, Findings findings) {
    LongLayout layout = new LongLayout(sheet, columns, findings);
    layout.refuseCountsAsNames();
    return sheet.rows().stream()
        .filter(layout::fitsHeader)
        .flatMap(row -> layout.observation(row).stream())
        .toList();
  }

  /** Many offices call their mid-year counts "population"; each row would become a population. */
  private void refuseCountsAsNames() {
    long numbers =
        sheet.rows().stream()
            .map(row -> columns.cell(row, Role.POPULATION))
            .distinct()
            .filter(NUMERIC.asMatchPredicate())
            .count();
    if (numbers > 1 && numbers > sheet.rows().size() / 4) {
      findings.reject(
          sheet.header().line(),
          "The population column holds counts, but is meant for names; call it exposure, or remove"
              + " it.");
      findings.throwIfRejected();
    }
  }

  private boolean fitsHeader(Sheet.Row row) {
    List<String> headings = sheet.header().cells();
    int named = headings.size();
    while (headings.get(named - 1).isEmpty()) {
      named--;
    }
    List<String> cells = row.cells();
    if (cells.size() < columns.reach()) {
      findings.reject(
          row.line(),
          "The row has only "
              + cells.size()
              + " of the header's "
              + named
              + " cells; complete it, or check whether the file is truncated.");
      return false;
    } else if (cells.stream().skip(named).anyMatch(cell -> !cell.isEmpty())) {
      findings.reject(
          row.line(),
          "The row has more cells than the header's "
              + named
              + "; remove the separator from its numbers, and put names that hold one in quotation"
              + " marks.");
      return false;
    }
    return true;
  }

  private Optional<Observation> observation(Sheet.Row row) {
    boolean byCohort =
        !columns.has(Role.YEAR)
            || columns.has(Role.COHORT) && columns.cell(row, Role.YEAR).isEmpty();
    Optional<Population> population = population(row);
    Optional<Sex> sex =
        columns.has(Role.SEX)
            ? label(
                row,
                Role.SEX,
                LongLayout::sex,
                "female, male or total, since numeric codes differ between sources")
            : Optional.of(Sex.TOTAL);
    Optional<YearSpan> years =
        label(
            row, byCohort ? Role.COHORT : Role.YEAR, LongLayout::years, "it as 2000 or 2000-2004");
    Optional<AgeLabel> age = label(row, Role.AGE, AgeLabel::parse, "it as 5, 1-4 or 85+");
    if (age.isPresent() && columns.has(Role.WIDTH)) {
      age =
          label(
              row,
              Role.WIDTH,
              age.get()::withWidth,
              "the age group's whole years, or nothing for the open group");
    }
    double deaths = number(row, Role.DEATHS);
    double exposure = number(row, Role.EXPOSURE);
    double rate = number(row, Role.RATE);
    double ax = yearsLivedByTheDying(row);
    if (deaths > 0
        && columns.has(Role.EXPOSURE)
        && (exposure == 0 || NumberStyle.isMissing(columns.cell(row, Role.EXPOSURE)))) {
      reportUnexposed(row);
    }
    if (population.isEmpty() || sex.isEmpty() || years.isEmpty() || age.isEmpty()) {
      return Optional.empty();
    }
    ScheduleKey key =
        Stratum.of(population.get(), sex.get(), byCohort ? Timeline.COHORT : Timeline.PERIOD)
            .in(years.get());
    return Optional.of(
        new Observation(
            row.line(),
            keys.computeIfAbsent(key, Function.identity()),
            age.get(),
            deaths,
            exposure,
            rate,
            ax));
  }

  /**
   * Other sources may give ax as a share of the group; beside a width column it is Graunt's own.
   */
  private double yearsLivedByTheDying(Sheet.Row row) {
    return columns.has(Role.WIDTH) ? number(row, Role.AX) : Double.NaN;
  }

  private void reportUnexposed(Sheet.Row row) {
    if (columns.areGrauntsOwn()) {
      // Sources round tiny exposures to zero, and what Graunt printed must be readable again.
      findings.warn(
          row.line(), "There are deaths but no exposure, so the counts give no rate there.");
    } else {
      findings.reject(
          row.line(),
          "There are "
              + columns.cell(row, Role.DEATHS)
              + " deaths but no exposure; give the exposure, or leave both cells empty.");
    }
  }

  private Optional<Population> population(Sheet.Row row) {
    if (!columns.has(Role.POPULATION)) {
      return Optional.of(Population.of(sheet.baseName()));
    }
    return label(
        row,
        Role.POPULATION,
        name ->
            name.isEmpty()
                ? Optional.empty()
                : Optional.of(populations.computeIfAbsent(name, Population::of)),
        "its name in every row");
  }

  private <T> Optional<T> label(
      Sheet.Row row, Role role, Function<String, Optional<T>> parser, String expected) {
    String cell = columns.cell(row, role);
    Optional<T> value = parser.apply(cell);
    if (value.isEmpty()) {
      findings.reject(
          row.line(),
          "The "
              + role
              + (cell.isEmpty() ? " is empty" : " cannot be '" + cell + "'")
              + "; write "
              + expected
              + ".");
    }
    return value;
  }

  private double number(Sheet.Row row, Role role) {
    String cell = columns.cell(row, role);
    return style.read(
        cell,
        fault ->
            findings.reject(
                row.line(), "The value '" + cell + "' under " + role + " " + fault + "."));
  }

  private static Optional<Sex> sex(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "f", "female", "females", "woman", "women" -> Optional.of(Sex.FEMALE);
      case "m", "male", "males", "man", "men" -> Optional.of(Sex.MALE);
      case "t", "b", "total", "both", "both sexes", "all" -> Optional.of(Sex.TOTAL);
      default -> Optional.empty();
    };
  }

  private static Optional<YearSpan> years(String text) {
    Matcher match = YEARS.matcher(text);
    if (!match.matches()) {
      return Optional.empty();
    }
    int first = Integer.parseInt(match.group(1));
    int last = match.group(2) == null ? first : Integer.parseInt(match.group(2));
    return last < first ? Optional.empty() : Optional.of(new YearSpan(first, last));
  }
}
