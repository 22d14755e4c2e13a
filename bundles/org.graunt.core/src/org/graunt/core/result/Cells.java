package org.graunt.core.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** One column's values. They are only ever appended to, so tables can share them. */
final class Cells {
  private final Column column;
  private final List<String> texts = new ArrayList<>();
  private double[] numbers = new double[16];
  private int numberCount;

  Cells(Column column) {
    this.column = column;
  }

  Column column() {
    return column;
  }

  void add(double number) {
    require(Column.Type.NUMBER);
    if (numberCount == numbers.length) {
      numbers = Arrays.copyOf(numbers, numberCount + numberCount / 2);
    }
    // An overflow is no figure to publish, and adding zero takes the sign off a negative zero.
    numbers[numberCount++] = Double.isFinite(number) ? number + 0.0 : Double.NaN;
  }

  void add(String text) {
    require(Column.Type.TEXT);
    texts.add(Objects.requireNonNull(text));
  }

  double number(int row) {
    require(Column.Type.NUMBER);
    return numbers[row];
  }

  String text(int row) {
    require(Column.Type.TEXT);
    return texts.get(row);
  }

  private void require(Column.Type type) {
    if (column.type() != type) {
      throw new IllegalArgumentException(
          "The column " + column.name() + " holds " + column.type() + ", not " + type + ".");
    }
  }
}
