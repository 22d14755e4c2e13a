package org.graunt.importer.table;

import java.util.stream.DoubleStream;

/**
 * Reads a number such as -12, 0.5 or 1,5e-3 straight from the text, as if its one mark were the
 * decimal mark. Making a string of each cell would take most of the time for a large file. It holds
 * the number last read.
 */
final class PlainNumber {
  private static final int LONGEST = 40;
  private static final int FEWEST_DIGITS_IN_CODE = 16;

  /** Below this, another digit cannot overflow. */
  private static final long FULL = 100_000_000_000_000_000L;

  /** Whole numbers up to this, and powers of ten up to the 22nd, are exact as doubles. */
  private static final long EXACT = 1L << 53;

  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

  private double value;
  private char mark;
  private boolean doubtful;

  private long digits;
  private boolean overflowed;
  private int exponent;

  /** False for all else, and for digits that may be a code, such as 007. */
  boolean read(char[] text, int start, int limit) {
    int from = start;
    int end = limit;
    while (from < end && text[from] == ' ') {
      from++;
    }
    while (from < end && text[end - 1] == ' ') {
      end--;
    }
    if (from == end || end - from > LONGEST) {
      return false;
    }
    boolean negative = text[from] == '-';
    if (!readUnsigned(text, negative ? from + 1 : from, end)) {
      return false;
    }
    // Unlike a minus sign, this turns -0 into 0.
    value = negative ? 0 - value : value;
    return true;
  }

  /** Correctly rounded. */
  double value() {
    return value;
  }

  boolean hasMark() {
    return mark != 0;
  }

  NumberStyle.Mark mark() {
    return mark == ',' ? NumberStyle.Mark.COMMA : NumberStyle.Mark.POINT;
  }

  /** Whether the mark could as well separate thousands, as in 1.234. */
  boolean isDoubtful() {
    return doubtful;
  }

  private boolean readUnsigned(char[] text, int from, int end) {
    digits = 0;
    overflowed = false;
    exponent = 0;
    int at = afterDigits(text, from, end);
    int whole = at - from;
    int decimals = 0;
    mark = at < end && (text[at] == '.' || text[at] == ',') ? text[at] : 0;
    if (hasMark()) {
      at = afterDigits(text, at + 1, end);
      decimals = at - from - whole - 1;
    } else if (at == end && isCode(text, from, whole)) {
      return false;
    }
    if (whole + decimals == 0 || at < end && !readExponent(text, at, end)) {
      return false;
    }
    doubtful = decimals == 3 && whole >= 1 && whole <= 3 && text[from] != '0';
    value = scaled(exponent - decimals);
    if (Double.isNaN(value)) {
      value = Double.parseDouble(new String(text, from, end - from).replace(',', '.'));
    }
    return Double.isFinite(value);
  }

  private static boolean isCode(char[] text, int from, int length) {
    return length >= FEWEST_DIGITS_IN_CODE || length > 1 && text[from] == '0';
  }

  private int afterDigits(char[] text, int from, int end) {
    long sum = digits;
    int at = from;
    while (at < end && text[at] >= '0' && text[at] <= '9') {
      if (sum >= FULL) {
        overflowed = true;
      } else {
        sum = 10 * sum + (text[at] - '0');
      }
      at++;
    }
    digits = sum;
    return at;
  }

  private boolean readExponent(char[] text, int from, int end) {
    if (text[from] != 'e' && text[from] != 'E' || from + 1 == end) {
      return false;
    }
    char sign = text[from + 1];
    int first = sign == '-' || sign == '+' ? from + 2 : from + 1;
    if (first == end || end - first > 3) {
      return false;
    }
    for (int at = first; at < end; at++) {
      if (text[at] < '0' || text[at] > '9') {
        return false;
      }
      exponent = 10 * exponent + (text[at] - '0');
    }
    exponent = sign == '-' ? -exponent : exponent;
    return true;
  }

  /** The digits times a power of ten, or NaN where this cannot be sure of the rounding. */
  private double scaled(int power) {
    if (overflowed || Math.abs(power) >= POWERS.length) {
      return Double.NaN;
    }
    if (digits <= EXACT) {
      // One operation on exact operands is rounded correctly (Clinger 1990).
      return power > 0 ? digits * POWERS[power] : digits / POWERS[-power];
    }
    return power > 0 ? Double.NaN : quotient(POWERS[-power]);
  }

  /**
   * For the 17 digits that programs write. The division's remainder is exact, and so the correction
   * is good to 15 digits; the result stands unless an error in the twelfth would change it.
   */
  private double quotient(double divisor) {
    double high = digits;
    double low = digits - (long) high;
    double quotient = high / divisor;
    double correction = (Math.fma(-quotient, divisor, high) + low) / divisor;
    double one = quotient + correction * (1 + 1e-12);
    double other = quotient + correction * (1 - 1e-12);
    return Double.compare(one, other) == 0 ? one : Double.NaN;
  }
}
