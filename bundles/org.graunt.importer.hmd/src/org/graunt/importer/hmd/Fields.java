package org.graunt.importer.hmd;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Splits lines and reads numbers. A country has a million of them, hence no regular expression. */
final class Fields {
  /** The separator that stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  /** Up to here, the digits and their power of ten are exact, so their ratio is rounded once. */
  private static final int EXACT_DIGITS = 15;

  private Fields() {}

  static char separatorOf(String header) {
    if (header.indexOf(';') >= 0) {
      return ';';
    }
    return header.indexOf(',') >= 0 ? ',' : BLANKS;
  }

  /** The fields without their quotes and padding; none if the line is blank. */
  static List<String> split(String line, char separator) {
    List<String> fields = new ArrayList<>();
    boolean blank = true;
    int start = 0;
    while (start <= line.length()) {
      int end = start;
      while (end < line.length() && !separates(line.charAt(end), separator)) {
        end++;
      }
      String field = end > start ? unpadded(line, start, end) : "";
      if (separator != BLANKS || !field.isEmpty()) {
        fields.add(field);
      }
      blank &= field.isEmpty();
      start = end + 1;
    }
    return blank ? List.of() : fields;
  }

  static boolean isMissing(String field) {
    return field.isEmpty() || field.equals(".");
  }

  /** The value of a decimal number, or NaN for anything else. */
  static double number(String field) {
    long digits = 0;
    long scale = 1;
    boolean fraction = false;
    for (int i = 0; i < field.length(); i++) {
      char next = field.charAt(i);
      if (next >= '0' && next <= '9' && i < EXACT_DIGITS) {
        digits = digits * 10 + next - '0';
        scale *= fraction ? 10 : 1;
      } else if (next == '.' && !fraction) {
        fraction = true;
      } else {
        return unusualNumber(field);
      }
    }
    return isMissing(field) ? Double.NaN : (double) digits / scale;
  }

  /** How many characters follow the decimal point. */
  static int decimals(String field) {
    int point = field.indexOf('.');
    return point < 0 ? 0 : field.length() - point - 1;
  }

  /** The DOS end-of-file mark and other control characters count as blanks. */
  static boolean isBlank(char character) {
    return character <= ' ' || character == '\u00a0';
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

  private static boolean separates(char character, char separator) {
    return separator == BLANKS ? isBlank(character) : character == separator;
  }

  private static String unpadded(String line, int start, int end) {
    int from = start;
    int to = end;
    while (from < to && (isBlank(line.charAt(from)) || line.charAt(from) == '"')) {
      from++;
    }
    while (from < to && (isBlank(line.charAt(to - 1)) || line.charAt(to - 1) == '"')) {
      to--;
    }
    return line.substring(from, to);
  }
}
