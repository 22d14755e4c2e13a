package org.graunt.importer.who;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import org.graunt.core.DataException;
import org.graunt.core.Problem;

/** Lines with any line end. Unlike a BufferedReader's, an endless one cannot fill the heap. */
final class Lines {
  private static final int LONGEST = 10_000;

  private final String file;
  private final Reader text;
  private final char[] buffer = new char[8 * LONGEST];
  private int start;
  private int end;
  private int number;
  private boolean afterReturn;

  Lines(String file, Reader text) {
    this.file = file;
    this.text = text;
  }

  /** That of the line last returned, counted from 1. */
  int number() {
    return number;
  }

  Optional<String> next() throws IOException {
    int length = 0;
    while (start + length < end || fill()) {
      char next = buffer[start + length];
      boolean endsPair = afterReturn && next == '\n';
      afterReturn = next == '\r';
      if (endsPair) {
        start++;
      } else if (next == '\n' || next == '\r') {
        return take(length, 1);
      } else if (length == LONGEST) {
        throw new DataException(
            new Problem(
                file,
                number + 1,
                "the line is longer than 10,000 characters, which no row of WHO's is; download the"
                    + " file again."));
      } else {
        length++;
      }
    }
    return length == 0 ? Optional.empty() : take(length, 0);
  }

  private Optional<String> take(int length, int ending) {
    String line = new String(buffer, start, length);
    start += length + ending;
    number++;
    return Optional.of(line);
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    int count = text.read(buffer, end, buffer.length - end);
    end += Math.max(0, count);
    return count > 0;
  }
}
