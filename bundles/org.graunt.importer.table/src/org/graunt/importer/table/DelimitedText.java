package org.graunt.importer.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.core.plugin.Source;

/** Reads text with commas, semicolons or tabs as a grid. */
final class DelimitedText {
  private static final int HEAD_BYTES = 65_536;
  private static final int HEAD_LINES = 200;

  /** Where two score alike, the earlier is the less likely to be part of a number. */
  private static final String SEPARATORS = "\t;,";

  private final List<String> lines;
  private final char separator;
  private int line;
  private int position;

  private DelimitedText(List<String> lines, char separator) {
    this.lines = lines;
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

  static Grid read(Source source) throws IOException {
    source.requireTextWithinLimits();
    try (BufferedReader text = source.openText()) {
      return split(source.name(), text.lines().toList());
    }
  }

  static Grid split(String file, List<String> lines) {
    List<String> head = lines.subList(0, Math.min(lines.size(), HEAD_LINES));
    char best = ',';
    long bestScore = -1;
    for (char separator : SEPARATORS.toCharArray()) {
      long score =
          new DelimitedText(head, separator)
              .rows(file).stream()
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
    return new Grid(file, "", new DelimitedText(lines, best).rows(file), best == ',');
  }

  private List<Grid.Row> rows(String file) {
    List<Grid.Row> rows = new ArrayList<>();
    long count = 0;
    for (line = 0; line < lines.size(); line++) {
      int number = line + 1;
      if (lines.get(line).stripLeading().startsWith("#")) {
        continue;
      }
      List<String> cells = new ArrayList<>();
      for (position = 0; position <= lines.get(line).length(); position++) {
        cells.add(Words.trimmed(quoted().orElseGet(this::bare)));
      }
      count += cells.size();
      Limits.checkCells(new Place(file, "", number), cells.size(), count);
      Grid.Row row = new Grid.Row(number, List.copyOf(cells));
      // WONDER marks some causes with #, so a quoted one starts a comment only if it stands alone.
      if (row.reach() > (row.cell(0).startsWith("#") ? 1 : 0)) {
        rows.add(row);
      }
    }
    return rows;
  }

  private String bare() {
    String text = lines.get(line);
    int start = position;
    int end = text.indexOf(separator, start);
    position = end < 0 ? text.length() : end;
    return text.substring(start, position);
  }

  /** Empty unless the marks enclose the whole cell: titles and notes often hold stray ones. */
  private Optional<String> quoted() {
    String text = lines.get(line);
    int at = afterSpaces(text, position);
    if (!text.startsWith("\"", at)) {
      return Optional.empty();
    }
    StringBuilder cell = new StringBuilder();
    int last = line;
    at++;
    while (true) {
      int mark = text.indexOf('"', at);
      if (mark < 0) {
        last++;
        if (last == lines.size() || last - line > HEAD_LINES) {
          return Optional.empty();
        }
        cell.append(text, at, text.length()).append('\n');
        text = lines.get(last);
        at = 0;
      } else if (text.startsWith("\"", mark + 1)) {
        cell.append(text, at, mark + 1);
        at = mark + 2;
      } else {
        int end = afterSpaces(text, mark + 1);
        if (end < text.length() && text.charAt(end) != separator) {
          return Optional.empty();
        }
        line = last;
        position = end;
        return Optional.of(cell.append(text, at, mark).toString());
      }
    }
  }

  private static int afterSpaces(String text, int from) {
    int at = from;
    while (text.startsWith(" ", at)) {
      at++;
    }
    return at;
  }
}
