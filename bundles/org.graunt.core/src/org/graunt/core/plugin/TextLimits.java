package org.graunt.core.plugin;

import java.io.IOException;
import java.io.Reader;
import org.graunt.core.DataException;
import org.graunt.core.Problem;

/** Sizes far above those of any real table. */
final class TextLimits {
  private static final long CHARACTERS = 256L << 20;
  private static final int LINE = 1_000_000;

  private TextLimits() {}

  static void check(Source source) throws IOException {
    try (Reader text = source.openText()) {
      char[] buffer = new char[1 << 16];
      long size = 0;
      int line = 1;
      int length = 0;
      char before = ' ';
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        size += count;
        if (size > CHARACTERS) {
          throw new DataException(
              Problem.of(
                  source.name(),
                  "The file is larger than the limit of 256 MB; split it, or keep only the rows"
                      + " that you need."));
        }
        for (int i = 0; i < count; i++) {
          char next = buffer[i];
          line += next == '\r' || next == '\n' && before != '\r' ? 1 : 0;
          length = next == '\r' || next == '\n' ? 0 : length + 1;
          before = next;
          if (length > LINE) {
            throw new DataException(
                new Problem(
                    source.name(),
                    line,
                    "The line is longer than the limit of 1,000,000 characters; check that the file"
                        + " is a table."));
          }
        }
      }
    }
  }
}
