package org.graunt.runtime.bootstrap;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;

/** Finds the rows of a table again in a replicate's, which may have others or another order. */
final class RowMatcher {
  static final int ABSENT = -1;

  private final Table table;
  private final List<Column> keys;
  private final Map<List<String>, List<Integer>> rowsByKey;

  /** Where the declared keys do not tell the rows apart, the text does, and then the order. */
  RowMatcher(Table table) {
    this.table = table;
    List<Column> declared = table.columns().stream().filter(Column::isKey).toList();
    Map<List<String>, List<Integer>> byDeclared = grouped(table, declared);
    boolean distinct = byDeclared.size() == table.rowCount();
    keys =
        distinct
            ? declared
            : table.columns().stream()
                .filter(
                    column ->
                        column.isKey()
                            || column.type() == Column.Type.TEXT && !column.name().equals("status"))
                .toList();
    rowsByKey = distinct ? byDeclared : grouped(table, keys);
  }

  /** Whether the rows are named, as a regression's terms are, and not placed on a scale. */
  boolean hasNamedRows() {
    return keys.stream().allMatch(column -> column.type() == Column.Type.TEXT);
  }

  /** For each row of the table, that of the other, or {@link #ABSENT}. */
  int[] rowsIn(Table other) {
    int[] rows = new int[table.rowCount()];
    Arrays.fill(rows, ABSENT);
    if (keys.stream().anyMatch(key -> columnIn(other, key).isEmpty())) {
      return rows;
    }
    if (other.rowCount() == rows.length && keys.stream().allMatch(key -> isUnchanged(other, key))) {
      return IntStream.range(0, rows.length).toArray();
    }
    grouped(other, keys)
        .forEach(
            (key, theirs) -> {
              List<Integer> ours = rowsByKey.getOrDefault(key, List.of());
              for (int i = 0; ours.size() == theirs.size() && i < ours.size(); i++) {
                rows[ours.get(i)] = theirs.get(i);
              }
            });
    return rows;
  }

  boolean findsAllIn(Table other) {
    return IntStream.of(rowsIn(other)).noneMatch(row -> row == ABSENT);
  }

  static OptionalInt columnIn(Table table, Column column) {
    return table.indexOf(column.name()).stream()
        .filter(index -> table.columns().get(index).type() == column.type())
        .findFirst();
  }

  private boolean isUnchanged(Table other, Column key) {
    int ours = columnIn(table, key).orElseThrow();
    int theirs = columnIn(other, key).orElseThrow();
    return IntStream.range(0, table.rowCount())
        .allMatch(row -> Rows.isSame(table, ours, other, theirs, row));
  }

  private static Map<List<String>, List<Integer>> grouped(Table table, List<Column> keys) {
    int[] columns = keys.stream().mapToInt(key -> columnIn(table, key).orElseThrow()).toArray();
    return IntStream.range(0, table.rowCount())
        .boxed()
        .collect(
            Collectors.groupingBy(
                row ->
                    IntStream.of(columns)
                        .mapToObj(column -> Rows.text(table, row, column))
                        .toList()));
  }
}
