package org.graunt.importer.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;

/** A text file with commas, semicolons or tabs. */
final class DelimitedText {
  private static final int HEAD_BYTES = 65_536;
  private static final int HEAD_LINES = 200;
  private static final int ROWS_BETWEEN_CHECKS = 1 << 14;

  /** Where two score alike, the earlier is the less likely to be part of a number. */
  private static final String SEPARATORS = "\t;,";

  private final Source source;
  private final char separator;

  private DelimitedText(Source source, char separator) {
    this.source = source;
    this.separator = separator;
  }

  /** The first lines. Only they are decoded, since finding an encoding reads all it is given. */
  static List<String> headLines(Source source) throws IOException {
    byte[] bytes;
    try (InputStream in = source.open()) {
      bytes = in.readNBytes(HEAD_BYTES);
    }
    int end = bytes.length;
    while (bytes.length == HEAD_BYTES
        && end > 0
        && bytes[end - 1] != '\n'
        && bytes[end - 1] != '\r') {
      end--;
    }
    try (BufferedReader text =
        Source.of(source.name(), Arrays.copyOf(bytes, end > 0 ? end : bytes.length)).openText()) {
      return text.lines().limit(HEAD_LINES).toList();
    }
  }

  /** The file, with the separator that its first lines show. */
  static DelimitedText of(Source source) throws IOException {
    Limits.checkSize(source);

    try (Reader text = source.openText()) {
      List<String> head = DelimitedRows.firstLines(source.name(), text, HEAD_LINES);
      return new DelimitedText(source, separatorOf(source.name(), head));
    }
  }

  static Grid split(String file, List<String> lines) throws IOException {
    char separator = separatorOf(file, lines);
    return new Grid(file, "", rows(file, lines, separator), separator == ',', Optional.empty());
  }

  Source source() {
    return source;
  }

  /** The first rows, or all. */
  Grid grid(int mostRows) throws IOException {
    try (Reader text = source.openText()) {
      return new Grid(
          source.name(),
          "",
          rows(new DelimitedRows(source.name(), text, separator), mostRows),
          separator == ',',
          Optional.of(this));
    }
  }

  /** Passes on each row that begins below a line, without holding the file. */
  void scan(int line, Context context, Consumer<DelimitedRows> take) throws IOException {
    try (Reader text = source.openText()) {
      DelimitedRows rows = new DelimitedRows(source.name(), text, separator);
      for (int count = 0; rows.next(); count++) {
        if (count % ROWS_BETWEEN_CHECKS == 0) {
          context.checkCancelled();
        }
        if (rows.line() > line) {
          take.accept(rows);
        }
      }
    }
  }

  private static char separatorOf(String file, List<String> head) throws IOException {
    char best = ',';
    long bestScore = -1;
    for (char separator : SEPARATORS.toCharArray()) {
      long score =
          rows(file, head, separator).stream()
              .filter(row -> row.cells().size() > 1)
              .flatMap(row -> row.filled().stream())
              .filter(
                  cell ->
                      NumberStyle.isNumber(cell)
                          || AgeLabel.parse(cell).isPresent()
                          || Vocabulary.roleOf(cell).isPresent())
              .count();
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  private static List<Grid.Row> rows(String file, List<String> lines, char separator)
      throws IOException {
    return rows(
        new DelimitedRows(file, new StringReader(String.join("\n", lines)), separator),
        Integer.MAX_VALUE);
  }

  private static List<Grid.Row> rows(DelimitedRows text, int mostRows) throws IOException {
    List<Grid.Row> rows = new ArrayList<>();
    while (rows.size() < mostRows && text.next()) {
      rows.add(text.row());
    }
    return rows;
  }
}
