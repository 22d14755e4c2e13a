package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.data.Population;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;

/** What holds for a sheet's rows where no column or heading says otherwise. */
record Defaults(
    Population population,
    Sex sex,
    Optional<YearSpan> years,
    Timeline timeline,
    Optional<Role> measure) {
  /**
   * Takes each from the options, or else from the title.
   *
   * @param alone whether no other sheet or file could supply deaths or exposures
   */
  static Defaults of(
      Sheet sheet, Columns columns, Mapping mapping, boolean alone, Findings findings) {
    Mapping.Constants given = mapping.constants();
    Caption caption = new Caption(sheet);
    List<String> sections =
        sheet.body().stream()
            .takeWhile(row -> !HeaderSearch.holdsNumbers(row))
            .map(Grid.Row::text)
            .toList();
    boolean dated = statesYears(columns, sections);
    boolean sexed = statesSex(columns, sections);
    Optional<YearSpan> years = given.year().or(given::cohort);
    Optional<Sex> sex = given.sex();
    Optional<Role> measure = given.measure();
    if (statesYears(columns, List.of()) && years.isPresent()
        || sexed && sex.isPresent()
        || given.population().filter(name -> columns.has(Role.POPULATION)).isPresent()) {
      throw sheet
          .place()
          .refusal(
              "The option constants gives a year, sex or population that the table states itself;"
                  + " leave it out, or ignore that column with the option columns.");
    }
    if (!dated && years.isEmpty()) {
      years = noted(caption.years(), "year", sheet, findings);
    }
    if (!sexed && sex.isEmpty()) {
      sex = noted(caption.sex(), "sex", sheet, findings);
      if (sex.isEmpty()) {
        doubtBothSexes(sheet, findings);
      }
    }
    if (columns.has(Role.VALUE) && !columns.has(Role.MEASURE) && measure.isEmpty()) {
      measure =
          Optional.of(
              noted(caption.measure(), "measure", sheet, findings)
                  .orElseThrow(
                      () ->
                          sheet.unmapped(
                              "Nothing says what the numbers are, so name them as in --constants"
                                  + " measure=rate (or qx, lx, deaths, exposure)")));
    }
    requireColumns(sheet, columns, dated || years.isPresent(), measure, alone);
    Timeline timeline = timeline(sheet, columns, given, caption, findings);
    return new Defaults(
        Population.of(given.population().orElse(sheet.grid().baseName())),
        sex.orElse(Sex.TOTAL),
        years,
        timeline,
        measure);
  }

  private static Timeline timeline(
      Sheet sheet, Columns columns, Mapping.Constants given, Caption caption, Findings findings) {
    if (given.cohort().isPresent()) {
      return Timeline.COHORT;
    } else if (given.year().isPresent() || columns.has(Role.COHORT) || !caption.speaksOfCohorts()) {
      return Timeline.PERIOD;
    } else if (columns.has(Role.YEAR)) {
      findings.warn(
          sheet.place(),
          "The title speaks of cohorts, but the years are read as periods; if they are years of"
              + " birth, map their column to cohort with the option columns.");
      return Timeline.PERIOD;
    }
    findings.warn(
        sheet.place(), "The title speaks of cohorts, so the years are read as years of birth.");
    return Timeline.COHORT;
  }

  private static void requireColumns(
      Sheet sheet, Columns columns, boolean dated, Optional<Role> measure, boolean alone) {
    Predicate<Role> has = role -> columns.has(role) || measure.equals(Optional.of(role));
    List<Role> lacking = new ArrayList<>(dated ? List.of() : List.of(Role.YEAR));
    boolean half = has.test(Role.DEATHS) || has.test(Role.EXPOSURE) || has.test(Role.EX);
    boolean named = columns.has(Role.MEASURE) && columns.has(Role.VALUE);
    if (!named
        && Stream.of(Role.values()).filter(Role::givesRates).noneMatch(has)
        && (alone || !half)) {
      Stream.of(Role.DEATHS, Role.EXPOSURE).filter(has.negate()).forEach(lacking::add);
    }
    if (!lacking.isEmpty()) {
      throw sheet.unmapped(
          "The header has no column for "
              + lacking.stream().map(Role::toString).collect(Collectors.joining(" or for "))
              + (dated ? "" : " (give one year for the whole table as in --constants year=2020)"));
    }
  }

  private static <T> Optional<T> noted(
      Optional<T> value, String what, Sheet sheet, Findings findings) {
    if (value.isPresent()) {
      findings.warn(
          sheet.place(),
          "No column gives the "
              + what
              + ", so it is taken from the title or the sheet's name; the option constants"
              + " overrides that.");
    }
    return value;
  }

  private static boolean statesYears(Columns columns, List<String> sections) {
    Set<Columns.Block> blocks = columns.blocks().keySet();
    return columns.has(Role.YEAR)
        || columns.has(Role.COHORT)
        || !blocks.isEmpty() && blocks.stream().allMatch(block -> block.years().isPresent())
        || sections.stream().anyMatch(text -> Caption.yearsIn(text).size() == 1);
  }

  private static boolean statesSex(Columns columns, List<String> sections) {
    return columns.has(Role.SEX)
        || columns.blocks().keySet().stream().anyMatch(block -> block.sex().isPresent())
        || sections.stream().anyMatch(text -> Sexes.inTitle(text).size() == 1);
  }

  private static void doubtBothSexes(Sheet sheet, Findings findings) {
    if (!Sexes.inHeading(sheet.grid().baseName()).stream().allMatch(Sex.TOTAL::equals)) {
      findings.warn(
          sheet.place(),
          "The table states no sex, so it is read as both together, though the file's name suggests"
              + " one; set it with --constants sex=female or sex=male.");
    }
  }
}
