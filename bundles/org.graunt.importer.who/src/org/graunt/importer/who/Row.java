package org.graunt.importer.who;

import java.util.List;
import java.util.regex.Pattern;

/** The cells of one line, in the order of its layout's columns. */
record Row(String file, int line, Header header, List<String> cells) {
  private static final Pattern DECIMAL =
      Pattern.compile("\\d{0,12}[.,]?\\d{1,20}([eE][+-]?0?\\d)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final int LONGEST_QUOTE = 30;

  String text(int column) {
    return cells.get(column);
  }

  String place() {
    return file + ", line " + line;
  }

  int whole(int column, int lowest, int highest) throws BadRow {
    int value = digits(text(column));
    if (value < lowest || value > highest) {
      throw bad(column, "it must be a whole number from " + lowest + " to " + highest);
    }
    return value;
  }

  /** Zero or more, or NaN for a blank. */
  double count(int column) throws BadRow {
    String text = text(column);
    int whole = digits(text);
    if (whole >= 0) {
      return whole;
    }
    if (text.isEmpty()) {
      return Double.NaN;
    }
    if (!DECIMAL.matcher(text).matches()) {
      throw bad(
          column,
          text.startsWith("-")
              ? "a count cannot be negative"
              : "it must be a number without thousands marks");
    }
    if (MAYBE_THOUSANDS.matcher(text).matches()
        && (text.contains(",") || header.separator() != ',')) {
      throw bad(
          column, "its mark could be for decimals or thousands; save it without thousands marks");
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  BadRow bad(int column, String reason) {
    String text = text(column);
    return new BadRow(
        header.layout().columns().get(column)
            + " is '"
            + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
            + "', but "
            + reason
            + ".");
  }

  /** The value of one to nine digits, or else -1. Nearly all of 130 million cells end here. */
  private static int digits(String text) {
    if (text.isEmpty() || text.length() > 9) {
      return -1;
    }
    int value = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }
}
