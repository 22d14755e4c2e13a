package org.graunt.importer.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Steps through the rows of delimited text, and holds only the one in hand. Comments and empty rows
 * are passed over.
 */
final class DelimitedRows {
  private static final int MOST_LINES_IN_CELL = 200;
  private static final int ROOM = 1 << 15;

  private final String file;
  private final Reader reader;
  private final char separator;

  /** The row in hand stays where it is in this window, which grows if the row needs it. */
  private char[] text = new char[ROOM];

  private int filled;
  private boolean ended;
  private int position;
  private int lineEnd;
  private int linesBegun;
  private long cellsRead;

  private int line;
  private int size;
  private int reach;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private boolean[] inQuotes = new boolean[16];

  DelimitedRows(String file, Reader reader, char separator) {
    this.file = file;
    this.reader = reader;
    this.separator = separator;
  }

  /**
   * Lines as they stand. Unlike a {@link java.io.BufferedReader}, it stops at one that is too long.
   */
  static List<String> firstLines(String file, Reader reader, int most) throws IOException {
    DelimitedRows rows = new DelimitedRows(file, reader, ',');
    List<String> lines = new ArrayList<>();
    int at = 0;
    while (lines.size() < most && rows.has(at)) {
      int end = rows.endOfLine(at, lines.size() + 1);
      lines.add(new String(rows.text, at, end - at));
      at = rows.afterBreak(end);
    }
    return lines;
  }

  /** Moves to the next row, if there is one. */
  boolean next() throws IOException {
    while (has(position)) {
      dropWhatIsRead();
      linesBegun++;
      line = linesBegun;
      lineEnd = endOfLine(position, line);
      boolean comment = isComment();
      if (!comment) {
        split();
      }
      position = afterBreak(lineEnd);
      // WONDER marks some causes with #, so a quoted one starts a comment only if it stands alone.
      if (!comment && (reach > 1 || reach == 1 && !cell(0).startsWith("#"))) {
        return true;
      }
    }
    return false;
  }

  /** The line on which the row begins. */
  int line() {
    return line;
  }

  int size() {
    return size;
  }

  /** The number of cells up to the last that holds something. */
  int reach() {
    return reach;
  }

  String cell(int column) {
    String cell = new String(text, starts[column], ends[column] - starts[column]);
    return Words.trimmed(
        inQuotes[column]
            ? cell.replace("\"\"", "\"").replace("\r\n", "\n").replace('\r', '\n')
            : cell);
  }

  /** Whether the cell is a plain number, which is then in {@code number}. */
  boolean read(int column, PlainNumber number) {
    return number.read(text, starts[column], ends[column]);
  }

  Grid.Row row() {
    String[] cells = new String[size];
    Arrays.setAll(cells, this::cell);
    return new Grid.Row(line, List.of(cells));
  }

  private boolean isComment() {
    int at = position;
    while (at < lineEnd && Character.isWhitespace(text[at])) {
      at++;
    }
    return at < lineEnd && text[at] == '#';
  }

  private void split() throws IOException {
    size = 0;
    while (position <= lineEnd) {
      int first = afterSpaces(position, lineEnd);
      if (first == lineEnd || text[first] != '"' || !takeQuoted(first + 1)) {
        takeBare();
      }
      position++;
    }
    cellsRead += size;
    if (Limits.areExceeded(size, cellsRead)) {
      throw Limits.tooManyCells(new Place(file, "", line));
    }
    reach = size;
    while (reach > 0 && isEmpty(reach - 1)) {
      reach--;
    }
  }

  private boolean isEmpty(int column) {
    if (starts[column] == ends[column]) {
      return true;
    }
    char last = text[ends[column] - 1];
    return (last <= ' ' || last > '~') && cell(column).isEmpty();
  }

  private void takeBare() {
    int end = indexOf(separator, position, lineEnd);
    take(position, end, false);
    position = end;
  }

  /** Only if the marks enclose the whole cell: titles and notes often hold stray ones. */
  private boolean takeQuoted(int start) throws IOException {
    int end = lineEnd;
    int moreLines = 0;
    int at = start;
    while (true) {
      int mark = indexOf('"', at, end);
      if (mark == end) {
        at = afterBreak(end);
        moreLines++;
        if (!has(at) || moreLines > MOST_LINES_IN_CELL) {
          return false;
        }
        end = endOfLine(at, linesBegun + moreLines);
      } else if (mark + 1 < end && text[mark + 1] == '"') {
        at = mark + 2;
      } else {
        int after = afterSpaces(mark + 1, end);
        if (after < end && text[after] != separator) {
          return false;
        }
        take(start, mark, true);
        position = after;
        lineEnd = end;
        linesBegun += moreLines;
        return true;
      }
    }
  }

  private void take(int start, int end, boolean quoted) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
      inQuotes = Arrays.copyOf(inQuotes, 2 * size);
    }
    starts[size] = start;
    ends[size] = end;
    inQuotes[size] = quoted;
    size++;
  }

  /** The end, if there is no such character before it. */
  private int indexOf(char wanted, int from, int end) {
    int at = from;
    while (at < end && text[at] != wanted) {
      at++;
    }
    return at;
  }

  private int afterSpaces(int from, int end) {
    int at = from;
    while (at < end && text[at] == ' ') {
      at++;
    }
    return at;
  }

  private int endOfLine(int from, int number) throws IOException {
    int at = from;
    do {
      at = firstBreak(at);
      if (at - from > Limits.LINE) {
        throw Limits.tooLong(new Place(file, "", number));
      }
    } while (at == filled && has(at));
    return at;
  }

  private int firstBreak(int from) {
    for (int at = from; at < filled; at++) {
      if (text[at] <= '\r' && (text[at] == '\n' || text[at] == '\r')) {
        return at;
      }
    }
    return filled;
  }

  private int afterBreak(int end) throws IOException {
    return has(end + 1) && text[end] == '\r' && text[end + 1] == '\n' ? end + 2 : end + 1;
  }

  /** Whether the text reaches this far. It is read until that is known. */
  private boolean has(int index) throws IOException {
    while (index >= filled && !ended) {
      if (filled == text.length) {
        text = Arrays.copyOf(text, 2 * filled);
      }
      int count = reader.read(text, filled, Math.min(ROOM / 4, text.length - filled));
      ended = count < 0;
      filled += Math.max(0, count);
    }
    return index < filled;
  }

  private void dropWhatIsRead() {
    if (position > text.length / 2) {
      System.arraycopy(text, position, text, 0, filled - position);
      filled -= position;
      position = 0;
    }
  }
}
