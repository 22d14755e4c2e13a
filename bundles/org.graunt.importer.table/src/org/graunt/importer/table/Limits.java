package org.graunt.importer.table;

import java.io.IOException;
import java.io.InputStream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Source;

/** Sizes far above any real table's. They are checked before a file is held in memory. */
final class Limits {
  static final long BYTES = 256L << 20;
  static final int LINE = 1_000_000;
  static final int COLUMNS = 16_384;
  static final long CELLS = 20_000_000;

  private Limits() {}

  static void checkSize(Source source) throws IOException {
    try (InputStream in = source.open()) {
      long left = BYTES - in.skip(BYTES);
      // A stream may skip nothing, or past its end, so only a read shows that it has more.
      while (in.read() >= 0) {
        if (left == 0) {
          throw new DataException(
              Problem.of(
                  source.name(),
                  "The file is larger than the limit of 256 MB; split it, or keep only the rows"
                      + " that you need."));
        }
        left -= 1 + in.skip(left - 1);
      }
    }
  }

  static boolean areExceeded(int columns, long cells) {
    return columns > COLUMNS || cells > CELLS;
  }

  static DataException tooManyCells(Place place) {
    return place.refusal(
        "The table is beyond the limit of 16,384 columns or 20,000,000 cells; keep only the part"
            + " that you need.");
  }

  static DataException tooLong(Place place) {
    return place.refusal(
        "The line is longer than the limit of 1,000,000 characters; check that the file is a"
            + " table.");
  }
}
