package org.graunt.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.report.Numbers;

/** A table for people at a terminal: rounded, with numbers aligned on the decimal point. */
final class AlignedTable {
  private AlignedTable() {}

  static String of(Table table) {
    List<List<String>> columns =
        IntStream.range(0, table.columns().size())
            .mapToObj(column -> column(table, column))
            .toList();
    StringBuilder text = new StringBuilder();
    for (int line = 0; line <= table.rowCount(); line++) {
      int index = line;
      text.append(
              columns.stream()
                  .map(cells -> cells.get(index))
                  .collect(Collectors.joining("  "))
                  .stripTrailing())
          .append('\n');
    }
    return text.toString();
  }

  private static List<String> column(Table table, int index) {
    Column column = table.columns().get(index);
    boolean isText = column.type() == Column.Type.TEXT;
    List<String> cells =
        IntStream.range(0, table.rowCount())
            .mapToObj(row -> Numbers.display(table, row, index))
            .map(cell -> isText ? Terminal.printable(cell).replace('\n', ' ') : cell)
            .toList();
    int decimals =
        isText ? 0 : cells.stream().mapToInt(AlignedTable::fractionLength).max().orElse(0);
    List<String> lines =
        Stream.concat(
                Stream.of(Terminal.printable(column.name())),
                cells.stream()
                    .map(
                        cell -> isText ? cell : cell + " ".repeat(decimals - fractionLength(cell))))
            .toList();
    int width = lines.stream().mapToInt(String::length).max().orElseThrow();
    return lines.stream()
        .map(
            cell ->
                isText
                    ? cell + " ".repeat(width - cell.length())
                    : " ".repeat(width - cell.length()) + cell)
        .toList();
  }

  private static int fractionLength(String number) {
    int point = number.contains(".") ? number.indexOf('.') : number.indexOf('e');
    return point < 0 ? 0 : number.length() - point;
  }
}
