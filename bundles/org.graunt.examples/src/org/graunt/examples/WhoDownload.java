package org.graunt.examples;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.graunt.core.plugin.Source;

/**
 * Sorts the raw files of the WHO Mortality Database into a folder for each country of the papers.
 */
final class WhoDownload {
  private static final Map<String, String> FOLDERS =
      new TreeMap<>(Map.of("4290", "data/who/SWE", "3160", "data/who/JPN"));
  private static final Pattern COUNTRY = Pattern.compile("[\" ]*(\\d{4})[\" ]*[,;\\t|]");
  private static final Pattern OF_DEATHS = Pattern.compile("(?i)\\bdeaths1\\b");
  private static final Pattern OF_CAUSE_GROUPS = Pattern.compile("(?im)^\\W*group\\W+lists\\b");

  private WhoDownload() {}

  /**
   * A country gets a folder only if there are deaths of it, since pop and country_codes list all
   * countries.
   */
  static void sort(List<Source> sources, DataFolders folders) throws IOException {
    List<String> countries =
        FOLDERS.keySet().stream().filter(code -> folders.wants(FOLDERS.get(code))).toList();
    if (countries.isEmpty()) {
      return;
    }
    Map<Source, CountryRows> others = new LinkedHashMap<>();
    for (Source source : sources) {
      CountryRows rows = CountryRows.of(source, COUNTRY, countries);
      if (OF_DEATHS.matcher(rows.heading()).find()) {
        for (String country : countries) {
          add(source, rows, country, folders);
        }
      } else {
        others.put(source, rows);
      }
    }
    for (Map.Entry<Source, CountryRows> other : others.entrySet()) {
      for (String country : countries) {
        if (folders.exists(FOLDERS.get(country))) {
          add(other.getKey(), other.getValue(), country, folders);
        }
      }
    }
  }

  /** A file that is there both zipped and unzipped gets one name, and so is taken once. */
  private static void add(Source source, CountryRows rows, String country, DataFolders folders)
      throws IOException {
    String name =
        source
            .name()
            .toLowerCase(Locale.ROOT)
            .replaceFirst(".*/", "")
            .replaceFirst("\\.(csv|txt)$", "")
            .replaceAll("[^a-z0-9_]+", "-");
    Optional<byte[]> content =
        OF_CAUSE_GROUPS.matcher(rows.heading()).find()
            ? Optional.of(rows.heading().getBytes(StandardCharsets.UTF_8))
            : rows.of(country);
    if (content.isPresent()) {
      folders.add(FOLDERS.get(country), name + ".csv", source, content.get());
    }
  }
}
