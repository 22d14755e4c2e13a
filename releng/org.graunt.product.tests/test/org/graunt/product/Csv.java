package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table read by other code than the product's. Every line must be a full row. */
record Csv(List<String> columns, List<Row> rows) {
  private static final Pattern COMMA_OUTSIDE_QUOTES =
      Pattern.compile(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

  record Row(List<String> columns, List<String> cells) {
    String text(String column) {
      assertTrue(columns.contains(column), () -> column + " is not among " + columns);
      return cells.get(columns.indexOf(column));
    }

    /** NaN for an empty cell. */
    double number(String column) {
      return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
    }
  }

  static Csv read(Path file) throws IOException {
    return parse(Files.readString(file));
  }

  static Csv parse(String text) {
    List<List<String>> lines = text.lines().map(Csv::cells).toList();
    List<String> columns = lines.get(0);
    lines.forEach(line -> assertEquals(columns.size(), line.size(), line::toString));
    return new Csv(columns, lines.stream().skip(1).map(line -> new Row(columns, line)).toList());
  }

  /** The rows by these columns' cells, joined with commas. */
  Map<String, Row> by(String... keys) {
    return rows.stream()
        .collect(
            Collectors.toMap(
                row -> Stream.of(keys).map(row::text).collect(Collectors.joining(",")),
                row -> row));
  }

  private static List<String> cells(String line) {
    String[] cells =
        line.contains("\"") ? COMMA_OUTSIDE_QUOTES.split(line, -1) : line.split(",", -1);
    return Stream.of(cells).map(cell -> cell.replace("\"", "")).toList();
  }
}
