package org.graunt.importer.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the cells of one column of records have been so far, which decides its type. */
final class RecordColumn {
  /** What a cell holds. */
  enum Content {
    MISSING,
    NUMBER,
    /** Digits with leading zeros, or too many for a number. */
    CODE,
    TRUTH,
    WORD;

    private static final Pattern CODES = Pattern.compile("0\\d+|\\d{16,}");
    private static final Set<String> TRUTHS = Set.of("true", "false");

    static Content of(String cell) {
      if (NumberStyle.isMissing(cell)) {
        return MISSING;
      }
      if (NumberStyle.isNumber(cell)) {
        return CODES.matcher(cell).matches() ? CODE : NUMBER;
      }
      return TRUTHS.contains(cell.toLowerCase(Locale.ROOT)) ? TRUTH : WORD;
    }
  }

  private final IntStream.Builder wordLines = IntStream.builder();
  private int known;
  private int words;
  private int truths;
  private boolean hasCode;

  void addNumber() {
    known++;
  }

  void add(Content content, int line) {
    known += content == Content.MISSING ? 0 : 1;
    truths += content == Content.TRUTH ? 1 : 0;
    hasCode |= content == Content.CODE;
    if (content == Content.TRUTH || content == Content.WORD) {
      words++;
      wordLines.add(line);
    }
  }

  boolean isNumeric() {
    return truths == known || words == 0 && !hasCode;
  }

  /** The lines of the cells that are not numbers, if most are. It can be asked once. */
  IntStream oddLines() {
    return 2 * words < known ? wordLines.build() : IntStream.empty();
  }
}
