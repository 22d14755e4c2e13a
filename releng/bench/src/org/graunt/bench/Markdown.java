package org.graunt.bench;

import java.math.BigDecimal;
import java.math.MathContext;

/** A table, and the way that its figures are written. */
final class Markdown {
  private final StringBuilder text = new StringBuilder();

  Markdown(String... headings) {
    row(headings);
    text.append("|---".repeat(headings.length)).append("|\n");
  }

  void row(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  static String time(double seconds) {
    if (Double.isNaN(seconds)) {
      return "";
    }
    return seconds < 1 ? figure(1000 * seconds) + " ms" : figure(seconds) + " s";
  }

  /** Three digits, and nothing for NaN. */
  static String figure(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
