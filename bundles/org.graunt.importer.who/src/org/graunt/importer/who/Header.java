package org.graunt.importer.who;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graunt.core.plugin.Source;

/**
 * The header row of a file, which may follow title rows.
 *
 * @param names in lower case
 */
record Header(Layout layout, int line, char separator, List<String> names) {
  private static final int HEAD_BYTES = 32 << 10;

  /** Reads only the head, as finding the encoding of a whole file would scan it. */
  static Optional<Header> of(Source source) throws IOException {
    byte[] head;
    try (InputStream in = source.open()) {
      head = in.readNBytes(HEAD_BYTES);
    }
    List<String> lines;
    try (BufferedReader text = Source.of(source.name(), head).openText()) {
      lines = text.lines().toList();
    }
    for (int i = 0; i < lines.size(); i++) {
      for (char separator : ",;\t|".toCharArray()) {
        List<String> names = Rows.split(lines.get(i).toLowerCase(Locale.ROOT), separator);
        for (Layout layout : Layout.values()) {
          if (layout.matches(names)) {
            return Optional.of(new Header(layout, i + 1, separator, names));
          }
        }
      }
    }
    return Optional.empty();
  }
}
