package org.graunt.importer.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.graunt.core.data.Population;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;

/** Reads whose numbers a row holds, and when and at what age. */
final class RowLabels {
  private final Sheet sheet;
  private final Columns columns;
  private final Defaults defaults;
  private final Findings findings;
  private final Map<String, Sex> sexCodes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Optional<AgeLabel>> ages = new HashMap<>();
  private final Map<ScheduleKey, ScheduleKey> keys = new HashMap<>();
  private Sex sectionSex;
  private Optional<YearSpan> sectionYears;

  RowLabels(Sheet sheet, Columns columns, Defaults defaults, Mapping mapping, Findings findings) {
    this.sheet = sheet;
    this.columns = columns;
    this.defaults = defaults;
    this.findings = findings;
    sexCodes.putAll(mapping.find(Mapping.SEX_CODES).orElse(Map.of()));
    sectionSex = defaults.sex();
    sectionYears = defaults.years();
  }

  /** A row of text that names one sex or year heads the rows below it. */
  void beginSection(Grid.Row row, Mapping.Constants given) {
    Set<Sex> sexes = Sexes.inTitle(row.text());
    List<YearSpan> years = Caption.yearsIn(row.text());
    if (sexes.size() == 1) {
      sectionSex = sexes.iterator().next();
    }
    if (years.size() == 1 && given.year().or(given::cohort).isEmpty()) {
      sectionYears = Optional.of(years.get(0));
    }
  }

  /** One spelling for all that differ only in letter case. */
  String spelling(String text) {
    return spellings.computeIfAbsent(text, Function.identity());
  }

  Optional<ScheduleKey> key(Grid.Row row, Columns.Block block) {
    boolean byCohort = columns.has(Role.COHORT) && columns.cell(row, Role.YEAR).isEmpty();
    Optional<Population> population =
        columns.has(Role.POPULATION)
            ? label(
                row,
                Role.POPULATION,
                name ->
                    Optional.of(name)
                        .filter(text -> !text.isEmpty())
                        .map(this::spelling)
                        .map(Population::of),
                "its name in every row")
            : Optional.of(defaults.population());
    Optional<Sex> sex =
        columns.has(Role.SEX)
            ? label(
                row,
                Role.SEX,
                this::sex,
                "female, male or total, or explain the codes, which differ between sources, as in"
                    + " --sex-codes 1=male,2=female")
            : block.sex().or(() -> Optional.of(sectionSex));
    Optional<YearSpan> years =
        byCohort || columns.has(Role.YEAR)
            ? label(
                row, byCohort ? Role.COHORT : Role.YEAR, Years::parse, "it as 2000 or 2000-2004")
            : block.years().or(() -> sectionYears);
    if (years.isEmpty() && !byCohort && !columns.has(Role.YEAR)) {
      findings.reject(
          sheet.place(), "Some numbers have no year; give it as in --constants year=2020.");
    }
    if (population.isEmpty() || sex.isEmpty() || years.isEmpty()) {
      return Optional.empty();
    }
    Map<String, String> groups = columns.groupsOf(row);
    groups.replaceAll((name, value) -> spelling(value));
    ScheduleKey key =
        new Stratum(
                population.get(),
                sex.get(),
                byCohort ? Timeline.COHORT : defaults.timeline(),
                groups)
            .in(years.get());
    return Optional.of(keys.computeIfAbsent(key, Function.identity()));
  }

  Optional<AgeLabel> age(Grid.Row row, Columns.Block block) {
    Optional<AgeLabel> age =
        block.age().isPresent()
            ? parsed(block.age().get())
            : label(row, Role.AGE, this::parsed, "it as 5, 1-4 or 85+");
    return age.isPresent() && columns.has(Role.WIDTH)
        ? label(
            row,
            Role.WIDTH,
            age.get()::withWidth,
            "the age group's whole years, or nothing for the open group")
        : age;
  }

  Optional<AgeLabel> parsed(String age) {
    return ages.computeIfAbsent(age, AgeLabel::parse);
  }

  private Optional<Sex> sex(String cell) {
    return Optional.ofNullable(sexCodes.get(cell)).or(() -> Sexes.parse(cell));
  }

  private <T> Optional<T> label(
      Grid.Row row, Role role, Function<String, Optional<T>> parser, String expected) {
    String cell = columns.cell(row, role);
    Optional<T> value = parser.apply(cell);
    if (value.isEmpty()) {
      findings.reject(
          sheet.grid().at(row.line()),
          "The "
              + role
              + (cell.isEmpty() ? " is empty" : " cannot be '" + cell + "'")
              + "; write "
              + expected
              + ".");
    }
    return value;
  }
}
