package org.graunt.survival;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;

/** One column of the records. Text is held as indexes of its values, and NaN is missing. */
final class Variable {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

  private static final Pattern STRAY = Pattern.compile("[\\s\\p{Cntrl}]|\\.$");

  private static final int SMALL_CODES = 256;

  private final String name;
  private final boolean numeric;
  private final Table table;
  private final int column;

  /** Empty for numbers, which are read where they lie. */
  private final double[] codes;

  private final List<String> texts = new ArrayList<>();

  Variable(Table table, int column) {
    this.table = table;
    this.column = column;
    name = table.columns().get(column).name();
    numeric = table.columns().get(column).type() == Column.Type.NUMBER;
    codes = new double[numeric ? 0 : table.rowCount()];
    Map<String, Double> known = new HashMap<>(Map.of("", Double.NaN));
    for (int row = 0; row < codes.length; row++) {
      String text = table.text(row, column);
      Double code = known.get(text);
      if (code == null) {
        code = (double) texts.size();
        known.put(text, code);
        texts.add(text);
      }
      codes[row] = code;
    }
  }

  String name() {
    return name;
  }

  boolean isNumeric() {
    return numeric;
  }

  double value(int row) {
    return numeric ? table.number(row, column) : codes[row];
  }

  boolean hasMissing() {
    for (int row = 0; row < table.rowCount(); row++) {
      if (Double.isNaN(value(row))) {
        return true;
      }
    }
    return false;
  }

  double[] values(int[] rows) {
    double[] chosen = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      chosen[i] = value(rows[i]);
    }
    return chosen;
  }

  String label(double value) {
    return numeric ? Wording.number(value) : texts.get((int) value);
  }

  /** Whether the user's word names this value. The importer reads true and false as 1 and 0. */
  boolean answersTo(double value, String word) {
    if (!numeric) {
      return label(value).equalsIgnoreCase(word);
    }
    return isNumber(word)
        ? number(word) == value
        : value == 1 && "true".equalsIgnoreCase(word)
            || value == 0 && "false".equalsIgnoreCase(word);
  }

  /**
   * The distinct values of these rows: numbers by size, then words by alphabet whatever their case.
   */
  double[] levels(int[] rows) {
    Set<Double> distinct = new HashSet<>();
    // Most values are small codes, which need not be boxed again and again.
    boolean[] seen = new boolean[SMALL_CODES];
    for (int row : rows) {
      double value = value(row);
      int code = (int) value & (SMALL_CODES - 1);
      if (Double.compare(code, value) != 0) {
        distinct.add(value);
      } else if (!seen[code]) {
        seen[code] = true;
        distinct.add(value);
      }
    }
    Comparator<String> order =
        Comparator.<String>comparingDouble(
                text -> isNumber(text) ? number(text) : Double.POSITIVE_INFINITY)
            .thenComparing(String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Comparator.naturalOrder());
    return distinct.stream()
        .sorted(
            numeric
                ? Comparator.<Double>naturalOrder()
                : Comparator.<Double, String>comparing(this::label, order))
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  /** Those of the rows whose cell is text that is no number. */
  int[] wordsIn(int[] rows) {
    if (numeric) {
      return new int[0];
    }
    boolean[] isWord = new boolean[texts.size()];
    for (int i = 0; i < isWord.length; i++) {
      isWord[i] = !isNumber(texts.get(i));
    }
    return IntStream.of(rows)
        .filter(row -> !Double.isNaN(codes[row]) && isWord[(int) codes[row]])
        .toArray();
  }

  /**
   * Two spellings that differ only in case, spaces, a last full stop or the encoding of a letter.
   */
  Optional<String> twinSpellings() {
    Map<String, String> seen = new HashMap<>();
    for (String text : texts) {
      String first = seen.computeIfAbsent(plain(text), key -> text);
      if (!first.equals(text)) {
        return Optional.of("'" + first + "' and '" + text + "'");
      }
    }
    return Optional.empty();
  }

  private static String plain(String text) {
    return STRAY
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  private static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
