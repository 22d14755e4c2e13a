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

  /** Reads the file through, or as far as the limit. */
  static void checkSize(Source source) throws IOException {
    try (InputStream in = source.open()) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        if (size > BYTES) {
          throw new DataException(
              Problem.of(
                  source.name(),
                  "The file is larger than the limit of 256 MB; split it, or keep only the rows"
                      + " that you need."));
        }
      }
    }
  }

  static void checkCells(Place place, int columns, long cells) {
    if (columns > COLUMNS || cells > CELLS) {
      throw place.refusal(
          "The table is beyond the limit of 16,384 columns or 20,000,000 cells; keep only the part"
              + " that you need.");
    }
  }
}
