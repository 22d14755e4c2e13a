package org.graunt.runtime.study;

import java.util.List;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.option.Ranges;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.report.Numbers;
import org.graunt.runtime.Settings;

/**
 * The rows of a result's table that an exhibit chooses. What the table lacks is the study's fault.
 */
final class Rows {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

  private final Table table;
  private final Exhibit.Part part;
  private final List<Integer> indexes;

  Rows(Table table, Exhibit.Part part) {
    this.table = table;
    this.part = part;
    IntStream chosen = IntStream.range(0, table.rowCount());
    for (String name : new TreeSet<>(part.where().keySet())) {
      chosen = chosen.filter(condition(column(name), part.where().get(name)));
    }
    indexes = chosen.boxed().toList();
  }

  List<Integer> indexes() {
    return indexes;
  }

  double number(int row, String name) {
    int column = column(name);
    if (isText(column)) {
      throw part.fault("the column " + name + " holds text, not numbers.");
    }
    return table.number(row, column);
  }

  String meaning(String name) {
    return table.columns().get(column(name)).description();
  }

  /** The text with the row's value in place of each {@code {COLUMN}}. */
  String fill(String text, int row) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            name -> Matcher.quoteReplacement(Numbers.display(table, row, column(name.group(1)))));
  }

  /** What tells the row's curve from the others, when it runs along this column. */
  List<String> curve(int row, String along) {
    return IntStream.range(0, table.columns().size())
        .filter(
            column ->
                table.columns().get(column).isKey()
                    && !List.of(along, Column.WIDTH.name())
                        .contains(table.columns().get(column).name()))
        .mapToObj(column -> Numbers.display(table, row, column))
        .toList();
  }

  private IntPredicate condition(int column, String wanted) {
    if (isText(column)) {
      List<String> names =
          Stream.concat(Stream.of(wanted), Stream.of(wanted.split(",", -1)))
              .map(String::strip)
              .toList();
      return row -> names.contains(table.text(row, column));
    }
    if (wanted.matches("-?\\d+(\\.\\d+)?(e-?\\d+)?")) {
      double value = Double.parseDouble(wanted);
      return row -> Double.compare(table.number(row, column), value) == 0;
    }
    try {
      Ranges ranges = Ranges.parse(wanted);
      return row ->
          table.number(row, column) % 1 == 0 && ranges.contains((int) table.number(row, column));
    } catch (IllegalArgumentException e) {
      throw part.fault("'" + wanted + "' cannot choose rows of numbers: " + e.getMessage() + ".");
    }
  }

  private boolean isText(int column) {
    return table.columns().get(column).type() == Column.Type.TEXT;
  }

  private int column(String name) {
    return table
        .indexOf(name)
        .orElseThrow(
            () ->
                part.fault(
                    "the table "
                        + part.step()
                        + "/"
                        + part.id()
                        + " has no column '"
                        + name
                        + "'"
                        + Settings.suggestion(
                            name, table.columns().stream().map(Column::name).toList())));
  }
}
