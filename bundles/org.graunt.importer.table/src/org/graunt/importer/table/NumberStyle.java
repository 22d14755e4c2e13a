package org.graunt.importer.table;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a sheet writes its numbers. A value such as 1.234 or 1,234 is read only if other values of
 * the sheet show what its mark means.
 */
record NumberStyle(Mark mark, boolean markIsCertain, boolean groupsThousands) {
  private static final Set<String> BLANK =
      Set.of("", ".", "..", "...", "\u2026", ":", "na", "n/a", "#n/a", "nan", "null");
  private static final Set<String> WITHHELD =
      Set.of("not applicable", "not available", "suppressed", "unreliable", "missing");
  private static final int LONGEST = 400;

  /** One of the two conventions for the decimal mark and the mark between thousands. */
  enum Mark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final char thousands;
    private final Pattern number;

    Mark(char decimal, char thousands) {
      this.decimal = decimal;
      this.thousands = thousands;
      this.number =
          Pattern.compile(
              "[-+]?(?=[%c]?\\d)(?:\\d*|[1-9]\\d{0,2}(?:[%c '\u2019]\\d{3}){1,6})(?:[%c]\\d*)?(?:[eE][-+]?\\d{1,3})?"
                  .formatted(decimal, thousands, decimal));
    }

    boolean fits(String text) {
      if (text.isEmpty() || text.length() > LONGEST || text.charAt(0) > '9') {
        return false;
      }
      // Words and plain numbers are settled without the pattern, which is slow.
      int first = text.startsWith("-") ? 1 : 0;
      int mark = afterDigits(text, first);
      if (mark > first && mark == text.length()) {
        return true;
      }
      if (mark > first && afterDigits(text, mark + 1) == text.length()) {
        if (text.charAt(mark) == decimal) {
          return true;
        }
        if (text.charAt(mark) == thousands && text.length() - mark != 4) {
          return false;
        }
      }
      return number.matcher(text).matches();
    }

    private static int afterDigits(String text, int from) {
      int at = from;
      while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
        at++;
      }
      return at;
    }

    /** Whether the text has this convention's mark between thousands. */
    boolean groups(String text) {
      return text.indexOf(thousands) >= 0;
    }

    Mark other() {
      return this == POINT ? COMMA : POINT;
    }

    double value(String text) {
      StringBuilder plain = new StringBuilder();
      for (char next : text.toCharArray()) {
        if (next != thousands && next != ' ' && next != '\'' && next != '\u2019') {
          plain.append(next == decimal ? '.' : next);
        }
      }
      // Adding zero turns -0 into 0.
      return Double.parseDouble(plain.toString()) + 0.0;
    }
  }

  /** Learns the style from the cells that can be read in only one way. */
  static NumberStyle of(Stream<String> cells, boolean commaSeparated, Optional<Mark> given) {
    MarkTally tally = new MarkTally();
    cells.forEach(tally::add);
    return tally.style(commaSeparated, given);
  }

  static boolean isMissing(String cell) {
    return isBlank(cell) || isWithheld(cell);
  }

  static boolean isBlank(String cell) {
    return BLANK.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether the source says in words that it gives no value. */
  static boolean isWithheld(String cell) {
    return WITHHELD.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether it is a number under either convention. */
  static boolean isNumber(String cell) {
    return Mark.POINT.fits(cell) || Mark.COMMA.fits(cell);
  }

  /** Whether {@link #read} would give the number's value. */
  boolean takes(PlainNumber number) {
    return !number.hasMark() || number.mark() == mark && (markIsCertain || !number.isDoubtful());
  }

  /** The value, or NaN if it is missing or, after a call of {@code reject}, unreadable. */
  double read(String cell, Consumer<String> reject) {
    if (isMissing(cell)) {
      return Double.NaN;
    }
    if (!mark.fits(cell)) {
      reject.accept(
          mark.other().fits(cell)
              ? "does not go with this file's decimal "
                  + mark.name().toLowerCase(Locale.ROOT)
                  + "; write all numbers in one way, or give the option decimal-mark"
              : "is not a number; correct it, or leave the cell empty if it is missing");
    } else if (isAmbiguous(cell)) {
      reject.accept(
          "is ambiguous, since its mark may be a decimal mark or separate thousands; say which with"
              + " --decimal-mark point or --decimal-mark comma");
    } else if (Double.isInfinite(mark.value(cell))) {
      reject.accept("is too large; correct it");
    } else {
      return mark.value(cell);
    }
    return Double.NaN;
  }

  private boolean isAmbiguous(String cell) {
    boolean doubtful =
        mark.groups(cell)
            ? !(markIsCertain && groupsThousands)
            : cell.indexOf(mark.decimal) >= 0 && !markIsCertain;
    return doubtful && mark.other().fits(cell);
  }
}
