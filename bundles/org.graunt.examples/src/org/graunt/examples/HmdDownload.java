package org.graunt.examples;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.core.plugin.Source;

/**
 * A file of the Human Mortality Database, known by its title line alone. The whole database has
 * thousands of files, and the papers need a few dozen.
 *
 * @param population as the title has it; empty in a file of all countries
 * @param kind the start of the HMD's name for such a file, such as {@code Deaths} or {@code fltcoh}
 * @param grouping the years in an age group and in a period, such as {@code 5x1}
 * @param release sorts later releases after earlier ones
 */
record HmdDownload(Source source, String population, String kind, String grouping, String release) {
  /** Those of Li and Yang, which include those of the other papers. */
  private static final Map<String, String> COUNTRIES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("AUS", "australia"),
              Map.entry("AUT", "austria"),
              Map.entry("BEL", "belgium"),
              Map.entry("CAN", "canada"),
              Map.entry("CHE", "switzerland"),
              Map.entry("DNK", "denmark"),
              Map.entry("ESP", "spain"),
              Map.entry("FIN", "finland"),
              Map.entry("FRATNP", "france"),
              Map.entry("GBR_NP", "united kingdom|u\\.k\\."),
              Map.entry("ITA", "italy"),
              Map.entry("JPN", "japan"),
              Map.entry("NLD", "netherlands"),
              Map.entry("NOR", "norway"),
              Map.entry("SWE", "sweden"),
              Map.entry("USA", "united states( of america)?")));

  private static final Pattern TITLE =
      Pattern.compile(
          "(.*?)[ ,;]*\\b(life ?table|death rate|deaths|exposure|population size)([^(]*\\("
              + " *(?:period|cohort|lexis|abridged|\\d).*)");
  private static final Pattern GROUPING = Pattern.compile("\\b\\d{1,2}x\\d{1,2}\\b");
  private static final Pattern PROTOCOL = Pattern.compile("(?:protocol: v|mpv)(\\d)");
  private static final Pattern YEAR = Pattern.compile("\\b(20\\d\\d)\\b");
  private static final Pattern CODE = Pattern.compile("[\\s\"]*([A-Z][A-Z_]{2,})[\\s\",;]+\\d");
  private static final int TITLE_LINES = 40;

  private static final Comparator<HmdDownload> BEST_FIRST =
      Comparator.comparingInt(HmdDownload::coarseness)
          .thenComparing(HmdDownload::release, Comparator.reverseOrder());

  /** Empty unless the head, which is the start of the source, has the title of a table by age. */
  static Optional<HmdDownload> of(Source source, Source head) throws IOException {
    List<String> lines;
    try (BufferedReader in = head.openText()) {
      lines =
          in.lines()
              .limit(TITLE_LINES)
              .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h\"]+", " ").strip())
              .toList();
    }
    if (lines.stream().noneMatch(line -> line.matches("(popname\\W+)?(year|cohort)\\W+age\\b.*"))) {
      return Optional.empty();
    }
    return lines.stream()
        .filter(line -> line.length() < 300)
        .map(TITLE::matcher)
        .filter(Matcher::matches)
        .findFirst()
        .map(
            title -> {
              String details = title.group(3);
              String grouping =
                  GROUPING
                      .matcher(details)
                      .results()
                      .map(MatchResult::group)
                      .findFirst()
                      .orElse(
                          details.contains("lexis")
                              ? "lexis"
                              : details.contains("abridged") ? "5x1" : "1x1");
              return new HmdDownload(
                  source,
                  title.group(1),
                  kind(title.group(2), details),
                  grouping,
                  first(PROTOCOL, details) + first(YEAR, details));
            });
  }

  /** Copies the best files of each country that a study names. */
  static void sort(List<HmdDownload> files, DataFolders folders) throws IOException {
    for (Map.Entry<String, String> country : COUNTRIES.entrySet()) {
      Pattern name = Pattern.compile("((the )?(" + country.getValue() + ")(, total population)?)?");
      Map<String, HmdDownload> best = new TreeMap<>();
      files.stream()
          .filter(file -> name.matcher(file.population()).matches())
          .sorted(BEST_FIRST)
          .forEach(file -> best.putIfAbsent(file.kind(), file));
      for (HmdDownload file : best.values()) {
        for (String parent : file.places(best.keySet())) {
          if (folders.wants(parent + country.getKey())) {
            file.copy(country.getKey(), parent + country.getKey(), folders);
          }
        }
      }
    }
  }

  /**
   * Where it goes, given the kinds of file that its country has. Counts make the other files of
   * periods needless. Cohorts' rates without counts lie apart, as they would stand in for the
   * diagonals of periods, and cannot be pooled as those can.
   */
  private List<String> places(Set<String> kinds) {
    String main = "data/hmd/";
    String apart = "data/hmd-cohorts/";
    boolean hasCounts = kinds.containsAll(List.of("Deaths", "Exposures"));
    return switch (kind) {
      case "Deaths", "Exposures" -> List.of(main);
      case "cExposures" -> kinds.contains("cMx") ? List.of(main) : List.of();
      case "cMx" -> kinds.contains("cExposures") ? List.of(main, apart) : List.of(apart);
      case "fltcoh", "mltcoh", "bltcoh" -> kinds.contains("cMx") ? List.of() : List.of(apart);
      case "Mx" -> hasCounts ? List.of() : List.of(main);
      case "fltper", "mltper", "bltper", "Population" ->
          hasCounts || kinds.contains("Mx") ? List.of() : List.of(main);
      default -> List.of();
    };
  }

  private void copy(String country, String folder, DataFolders folders) throws IOException {
    source.requireTextWithinLimits();
    Optional<byte[]> content;
    if (population.isEmpty()) {
      content = CountryRows.of(source, CODE, List.of(country)).of(country);
    } else {
      try (InputStream in = source.open()) {
        content = Optional.of(in.readAllBytes());
      }
    }
    if (content.isPresent()) {
      folders.add(folder, kind + "_" + grouping + ".txt", source, content.get());
    }
  }

  private int coarseness() {
    return grouping.equals("lexis")
        ? 2
        : Stream.of(grouping.split("x", -1))
            .mapToInt(Integer::parseInt)
            .reduce(1, Math::multiplyExact);
  }

  private static String kind(String subject, String details) {
    boolean cohort = details.matches("[^)]*\\bcohort.*");
    if (subject.startsWith("life")) {
      return (details.contains("female") ? "f" : details.contains("male") ? "m" : "b")
          + (cohort ? "ltcoh" : "ltper");
    }
    return (cohort ? "c" : "")
        + switch (subject) {
          case "deaths" -> "Deaths";
          case "exposure" -> "Exposures";
          case "death rate" -> "Mx";
          default -> "Population";
        };
  }

  private static String first(Pattern number, String text) {
    return number.matcher(text).results().map(found -> found.group(1)).findFirst().orElse("0");
  }
}
