package org.graunt.importer.hmd;

import java.io.IOException;
import java.io.Reader;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Source;

/** Sizes far above any HMD file's. They are checked before a file is held in memory. */
final class Limits {
  private static final long CHARACTERS = 256L << 20;
  private static final int LINE = 1_000_000;

  private Limits() {}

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
                  "The file is larger than the limit of 256 MB; split it by population."));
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
                    "The line is longer than the limit of 1,000,000 characters; download the file"
                        + " again."));
          }
        }
      }
    }
  }
}
