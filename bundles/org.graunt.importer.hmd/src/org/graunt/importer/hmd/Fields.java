package org.graunt.importer.hmd;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The fields of one line, without their quotes and padding. A country has a million of them, so
 * they stay where they are in the line, and one object serves many lines.
 */
final class Fields {
  /** The separator that stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  /** Up to here, the digits and their power of ten are exact, so their ratio is rounded once. */
  private static final int EXACT_DIGITS = 15;

  private final char separator;
  private char[] line = new char[0];
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int count;

  Fields(char separator) {
    this.separator = separator;
  }

  static char separatorOf(String header) {
    if (header.indexOf(';') >= 0) {
      return ';';
    }
    return header.indexOf(',') >= 0 ? ',' : BLANKS;
  }

  /** The DOS end-of-file mark and other control characters count as blanks. */
  static boolean isBlank(char character) {
    return character <= ' ' || character == '\u00a0';
  }

  /** Replaces the fields by those of this line, or by none if it is blank. */
  Fields split(String text) {
    int length = text.length();
    if (line.length < length) {
      line = new char[length];
    }
    text.getChars(0, length, line, 0);
    count = 0;
    if (separator == BLANKS) {
      splitAtBlanks(length);
    } else {
      splitAtSeparator(length);
    }
    if (areEmptyFrom(0)) {
      count = 0;
    }
    return this;
  }

  int size() {
    return count;
  }

  String text(int field) {
    return new String(line, starts[field], ends[field] - starts[field]);
  }

  boolean is(int field, String text) {
    int length = ends[field] - starts[field];
    boolean same = length == text.length();
    for (int i = 0; same && i < length; i++) {
      same = line[starts[field] + i] == text.charAt(i);
    }
    return same;
  }

  boolean isComment() {
    return ends[0] > starts[0] && line[starts[0]] == '#';
  }

  boolean isMissing(int field) {
    return ends[field] == starts[field] || is(field, ".");
  }

  boolean areEmptyFrom(int first) {
    for (int field = first; field < count; field++) {
      if (ends[field] > starts[field]) {
        return false;
      }
    }
    return true;
  }

  /** The value of a decimal number, or NaN for anything else. */
  double number(int field) {
    long digits = 0;
    long scale = 1;
    boolean fraction = false;
    int start = starts[field];
    for (int i = start; i < ends[field]; i++) {
      char next = line[i];
      if (next >= '0' && next <= '9' && i - start < EXACT_DIGITS) {
        digits = digits * 10 + next - '0';
        scale *= fraction ? 10 : 1;
      } else if (next == '.' && !fraction) {
        fraction = true;
      } else {
        return unusualNumber(text(field));
      }
    }
    return isMissing(field) ? Double.NaN : (double) digits / scale;
  }

  /** How many characters follow the decimal point. */
  int decimals(int field) {
    for (int i = starts[field]; i < ends[field]; i++) {
      if (line[i] == '.') {
        return ends[field] - i - 1;
      }
    }
    return 0;
  }

  private void splitAtBlanks(int length) {
    int at = 0;
    while (at < length) {
      while (at < length && isBlank(line[at])) {
        at++;
      }
      int start = at;
      while (at < length && !isBlank(line[at])) {
        at++;
      }
      add(start, at);
    }
  }

  private void splitAtSeparator(int length) {
    int start = 0;
    for (int at = 0; at <= length; at++) {
      if (at == length || line[at] == separator) {
        add(start, at);
        start = at + 1;
      }
    }
  }

  private void add(int start, int end) {
    int from = start;
    int to = end;
    while (from < to && isPadding(line[from])) {
      from++;
    }
    while (from < to && isPadding(line[to - 1])) {
      to--;
    }
    if (from == to && separator == BLANKS) {
      return;
    }
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    starts[count] = from;
    ends[count++] = to;
  }

  private static boolean isPadding(char character) {
    return isBlank(character) || character == '"';
  }

  private static double unusualNumber(String field) {
    try {
      // Unlike Double.parseDouble, this refuses "NaN", "Infinity" and "1d".
      double value = new BigDecimal(field).doubleValue();
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
