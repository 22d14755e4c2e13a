package org.graunt.importer.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text reduced to what matters for recognising it. */
final class Words {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern LETTER = Pattern.compile("\\p{L}");

  private Words() {}

  /** In lower case and without accents. */
  static String folded(String text) {
    return ACCENTS
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** Folded, with one space between words and no punctuation. */
  static String of(String text) {
    return SEPARATORS.matcher(folded(text)).replaceAll(" ").strip();
  }

  static String joined(String text) {
    return of(text).replace(" ", "");
  }

  static boolean hasLetter(String text) {
    return LETTER.matcher(text).find();
  }

  static String trimmed(String cell) {
    return cell.replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace('\u2009', ' ')
        .replace("\u200b", "")
        .replace("\ufeff", "")
        .strip();
  }
}
