package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.data.Sex;
import org.graunt.core.data.YearSpan;

/** What a sheet's name and titles say about the whole of its table. */
final class Caption {
  /** Lines about the publication, whose years are not the data's. */
  private static final Pattern IMPRINT =
      Pattern.compile(
          "(?i)\\b(publish|releas|updated|download|export|extract|generated|created|retrieved|accessed|printed|source|stand:|copyright|report\\b|revision|edition|version|vol\\b)|\u00a9|\\d{1,4}[./-]\\d\\d?[./-]\\d{2,4}");

  private static final Map<Role, Pattern> MEASURES =
      Map.of(
          Role.RATE, Pattern.compile("\\b((death|mortality) rates?|mx|deaths per)\\b"),
          Role.QX,
              Pattern.compile(
                  "\\b(probabilit(y|ies) of (dying|death)|death probabilit(y|ies)|qx)\\b"),
          Role.LX, Pattern.compile("\\b(survivors|lx)\\b"),
          Role.DEATHS, Pattern.compile("\\bdeaths\\b(?! per)"),
          Role.EXPOSURE,
              Pattern.compile("\\b(exposures?|person years|mid year population)\\b|^population$"));

  private final Sheet sheet;
  private final List<String> lines = new ArrayList<>();

  Caption(Sheet sheet) {
    this.sheet = sheet;
    lines.addAll(sheet.titles());
    lines.add(sheet.grid().sheet());
  }

  /** The years that a line gives for the data. */
  static List<YearSpan> yearsIn(String line) {
    return IMPRINT.matcher(line).find() ? List.of() : Years.inText(line);
  }

  Optional<YearSpan> years() {
    return only(lines.stream().flatMap(line -> yearsIn(line).stream()), "year", "year=2020");
  }

  Optional<Sex> sex() {
    return only(lines.stream().flatMap(line -> Sexes.inTitle(line).stream()), "sex", "sex=total");
  }

  Optional<Role> measure() {
    return only(
        lines.stream()
            .map(Words::of)
            .flatMap(
                line ->
                    MEASURES.keySet().stream()
                        .sorted()
                        .filter(role -> MEASURES.get(role).matcher(line).find())),
        "measure",
        "measure=qx");
  }

  Optional<Integer> unit() {
    List<Integer> units =
        lines.stream().flatMap(line -> Vocabulary.unitOf(line).stream()).distinct().toList();
    if (units.size() > 1) {
      throw sheet
          .place()
          .refusal("The title gives the units " + units + "; choose one with the option rate-per.");
    }
    return units.stream().findFirst();
  }

  boolean speaksOfCohorts() {
    String words = Words.of(String.join(" ", lines));
    return words.matches(".*\\b(cohorts?|born in|year of birth|kohorten\\w*)\\b.*")
        && !words.contains("period");
  }

  private <T> Optional<T> only(Stream<T> found, String what, String example) {
    List<T> values = found.distinct().toList();
    if (values.size() > 1) {
      throw sheet
          .place()
          .refusal(
              "No column gives the "
                  + what
                  + ", and the title could mean "
                  + values.stream()
                      .map(value -> value.toString().toLowerCase(Locale.ROOT))
                      .collect(Collectors.joining(" or "))
                  + "; say which with the option constants, as in --constants "
                  + example
                  + ".");
    }
    return values.stream().findFirst();
  }
}
