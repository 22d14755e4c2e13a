package org.graunt.core.plugin;

import java.io.IOException;
import java.io.Reader;
import org.graunt.core.DataException;
import org.graunt.core.Problem;

/** Sizes far above those of any real table. */
final class TextLimits {
  private static final long CHARACTERS = 256L << 20;
  private static final int LINE = 1_000_000;

  private int line = 1;
  private int length;
  private boolean afterReturn;

  private TextLimits() {}

  static void check(Source source) throws IOException {
    try (Reader text = source.openText()) {
      TextLimits limits = new TextLimits();
      char[] buffer = new char[1 << 13];
      long size = 0;
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        size += count;
        if (size > CHARACTERS) {
          throw new DataException(
              Problem.of(
                  source.name(),
                  "The file is larger than the limit of 256 MB; split it, or keep only the rows"
                      + " that you need."));
        }
        if (!limits.linesFit(buffer, count)) {
          throw new DataException(
              new Problem(
                  source.name(),
                  limits.line,
                  "The line is longer than the limit of 1,000,000 characters; check that the file"
                      + " is a table."));
        }
      }
    }
  }

  private boolean linesFit(char[] buffer, int count) {
    int at = 0;
    while (at < count) {
      int end = endOfLine(buffer, at, count);
      length += end - at;
      afterReturn = afterReturn && end == at;
      if (length > LINE) {
        return false;
      }
      if (end < count) {
        line += afterReturn && buffer[end] == '\n' ? 0 : 1;
        afterReturn = buffer[end] == '\r';
        length = 0;
      }
      at = end + 1;
    }
    return true;
  }

  /** Called once a line, so that Java compiles it early in the first file. */
  private static int endOfLine(char[] buffer, int from, int count) {
    int at = from;
    while (at < count && buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    return at;
  }
}
