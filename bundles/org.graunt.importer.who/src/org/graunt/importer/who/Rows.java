package org.graunt.importer.who;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Source;

/** Streams the rows of files, and gathers their problems by line. */
final class Rows {
  private static final int MOST_PROBLEMS = 100;

  /** What is done with each row. */
  interface Handler {
    void accept(Row row) throws BadRow;
  }

  private final Context context;
  private final List<Problem> problems = new ArrayList<>();

  Rows(Context context) {
    this.context = context;
  }

  void read(Source source, Header header, Handler handler) throws IOException {
    String file = source.name();
    List<String> absent =
        header.layout().columns().stream()
            .filter(name -> Collections.frequency(header.names(), name) != 1)
            .toList();
    if (!absent.isEmpty()) {
      report(
          new Problem(
              file,
              header.line(),
              "the header must name each of these columns once: "
                  + String.join(", ", absent)
                  + "."));
      return;
    }
    int[] positions =
        header.layout().columns().stream().mapToInt(header.names()::indexOf).toArray();
    try (BufferedReader text = source.openText()) {
      Lines lines = new Lines(file, text);
      for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
        context.checkCancelled();
        List<String> cells = split(line.get(), header.separator());
        if (lines.number() > header.line() && holdsData(cells, header)) {
          try {
            handler.accept(new Row(file, lines.number(), header, pick(cells, positions, header)));
          } catch (BadRow e) {
            report(new Problem(file, lines.number(), e.getMessage()));
          }
        }
      }
    }
  }

  void requireNoProblems() {
    if (!problems.isEmpty()) {
      throw new DataException(problems);
    }
  }

  /** The cells without their quotes and surrounding spaces. */
  static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>(40);
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || line.charAt(i) == separator && !quoted) {
        cells.add(unquoted(line.substring(start, i).replace('\u00a0', ' ').strip()));
        start = i + 1;
      } else if (line.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return cells;
  }

  private static String unquoted(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
        : cell;
  }

  /** Files that were joined end to end repeat their header. */
  private static boolean holdsData(List<String> cells, Header header) {
    String first = cells.get(0);
    if (first.isEmpty()) {
      return !cells.stream().allMatch(String::isEmpty);
    }
    return !first.startsWith("#")
        && !(first.equalsIgnoreCase(header.names().get(0))
            && String.join(",", cells).equalsIgnoreCase(String.join(",", header.names())));
  }

  private static List<String> pick(List<String> cells, int[] positions, Header header)
      throws BadRow {
    int expected = header.names().size();
    boolean lacksOnlyNote = header.layout() == Layout.GROUPS && cells.size() == expected - 1;
    if (cells.size() < expected && !lacksOnlyNote
        || cells.size() > expected && !cells.stream().skip(expected).allMatch(String::isEmpty)) {
      throw new BadRow(
          "the row has "
              + cells.size()
              + " cells, but the header has "
              + expected
              + "; mend or remove it, or download the file again.");
    }
    List<String> picked = new ArrayList<>(positions.length);
    for (int position : positions) {
      picked.add(position < cells.size() ? cells.get(position) : "");
    }
    return picked;
  }

  private void report(Problem problem) {
    problems.add(problem);
    if (problems.size() == MOST_PROBLEMS) {
      throw new DataException(problems);
    }
  }
}
