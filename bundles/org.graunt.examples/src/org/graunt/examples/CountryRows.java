package org.graunt.examples;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.core.plugin.Source;

/** A file of many countries, whose rows start with a country's code, divided among some of them. */
final class CountryRows {
  private final StringBuilder heading = new StringBuilder();
  private final Map<String, StringBuilder> rows = new HashMap<>();

  private CountryRows() {}

  /**
   * Reads the file once. Lines with no code are kept for every country, so that the importer sees
   * any damage.
   *
   * @param code finds the code, as its first group, at the start of a row
   */
  static CountryRows of(Source source, Pattern code, Collection<String> countries)
      throws IOException {
    CountryRows divided = new CountryRows();
    try (BufferedReader in = source.openText()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Matcher row = code.matcher(line);
        if (!row.lookingAt()) {
          divided.addToAll(line);
        } else if (countries.contains(row.group(1))) {
          divided
              .rows
              .computeIfAbsent(row.group(1), key -> new StringBuilder(divided.heading))
              .append(line)
              .append('\n');
        }
      }
    }
    return divided;
  }

  /** The lines that are no country's. */
  String heading() {
    return heading.toString();
  }

  /** The country's own file; empty if it has no rows. */
  Optional<byte[]> of(String country) {
    return Optional.ofNullable(rows.get(country))
        .map(text -> text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void addToAll(String line) {
    heading.append(line).append('\n');
    rows.values().forEach(text -> text.append(line).append('\n'));
  }
}
