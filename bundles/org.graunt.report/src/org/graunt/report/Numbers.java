package org.graunt.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;

/** Numbers as text, the same in every locale and on every JDK. A missing one is empty. */
public final class Numbers {
  private static final MathContext DISPLAY = new MathContext(6);

  private Numbers() {}

  /** The shortest text that reads back as the same number. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    // Double.toString prints other digits before Java 19.
    return NumberOutput.toString(value, true).replace(".0E", "e").replace('E', 'e');
  }

  /** Six significant digits, but every digit before the point. */
  public static String rounded(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value) || size == 0) {
      return exact(value);
    }
    if (size >= 1e5 && size < 1e15) {
      return Long.toString(Math.round(value));
    }
    BigDecimal digits = new BigDecimal(value).round(DISPLAY).stripTrailingZeros();
    return size >= 1e-4 && size < 1e15 ? digits.toPlainString() : exact(digits.doubleValue());
  }

  /** Any cell of a table, for people to read. */
  public static String display(Table table, int row, int column) {
    return table.columns().get(column).type() == Column.Type.TEXT
        ? table.text(row, column)
        : rounded(table.number(row, column));
  }
}
