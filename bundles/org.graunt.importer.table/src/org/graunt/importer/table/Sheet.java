package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.DataException;

/**
 * A grid divided into titles, a header of one or more rows, and a body.
 *
 * @param body the rows below the header, with their section headings and footnotes
 */
record Sheet(Grid grid, List<String> titles, List<Grid.Row> header, List<Grid.Row> body) {
  private static final int MOST_COLUMNS_LISTED = 40;

  Place place() {
    return grid.at(header.get(header.size() - 1).line());
  }

  int width() {
    return header.stream().mapToInt(Grid.Row::reach).max().orElse(0);
  }

  /** A column's headings from the bottom up, without the empty ones. */
  List<String> stack(int column) {
    List<String> stack = new ArrayList<>();
    header.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .forEach(cell -> stack.add(0, cell));
    return stack;
  }

  /** A column's headings from the bottom up, with those that span it from the left. */
  List<String> spanningStack(int column) {
    List<String> stack = new ArrayList<>();
    for (int i = header.size() - 1; i >= 0; i--) {
      Grid.Row row = header.get(i);
      int from = column;
      while (i < header.size() - 1 && from > 0 && row.cell(from).isEmpty()) {
        from--;
      }
      if (!row.cell(from).isEmpty()) {
        stack.add(row.cell(from));
      }
    }
    return stack;
  }

  String heading(int column) {
    List<String> stack = new ArrayList<>(stack(column));
    Collections.reverse(stack);
    return String.join(" ", stack).replaceAll("\\s+", " ");
  }

  /** The cells of a column, in the rows that hold data. */
  Stream<String> cells(int column) {
    return body.stream().filter(HeaderSearch::holdsNumbers).map(row -> row.cell(column));
  }

  /** An error that lists the columns, so that the user can map them. */
  DataException unmapped(String cause) {
    String columns =
        IntStream.range(0, Math.min(width(), MOST_COLUMNS_LISTED))
            .mapToObj(column -> column + 1 + " '" + heading(column) + "'")
            .collect(Collectors.joining(", "));
    return place()
        .refusal(
            cause
                + "; the columns are "
                + columns
                + (width() > MOST_COLUMNS_LISTED ? " and more" : "")
                + ", and the option columns maps them by heading or number, as in --columns"
                + " 1=age,2=deaths,3=exposure (or rate, qx, lx, year, sex, group, ignore).");
  }
}
