package org.graunt.importer.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.core.data.YearSpan;

/** Reads years and periods: 2000, 2000-2004 or 2022/24. */
final class Years {
  private static final String END = "(?: *(?:[-\u2013\u2014/]|to|bis) *(\\d{4}|\\d{2}))?";
  private static final Pattern CELL = Pattern.compile("(\\d{4})(?:[.,]0{1,2})?" + END);
  private static final int CENTURY = 100;
  private static final int LONGEST_SHORT_FORM = 10;

  static final Pattern IN_TEXT =
      Pattern.compile("(?<!\\d)(1[6-9]\\d\\d|2[01]\\d\\d)" + END + "(?!\\d)");

  private Years() {}

  static Optional<YearSpan> parse(String cell) {
    Matcher match = CELL.matcher(cell);
    return match.matches() ? span(match) : Optional.empty();
  }

  static List<YearSpan> inText(String text) {
    return IN_TEXT
        .matcher(text)
        .results()
        .flatMap(match -> span(match).stream())
        .distinct()
        .toList();
  }

  private static Optional<YearSpan> span(MatchResult match) {
    int first = Integer.parseInt(match.group(1));
    String end = Objects.requireNonNullElse(match.group(2), match.group(1));
    int last = Integer.parseInt(end);
    if (end.length() == 2) {
      // 2020-03 is a month, not a period that ends in 2103.
      int more = Math.floorMod(last - first, CENTURY);
      last = more <= LONGEST_SHORT_FORM ? first + more : 0;
    }
    return last < first ? Optional.empty() : Optional.of(new YearSpan(first, last));
  }
}
