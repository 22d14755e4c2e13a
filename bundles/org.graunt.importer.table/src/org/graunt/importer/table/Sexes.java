package org.graunt.importer.table;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.core.data.Sex;

/** The words for the sexes. Numeric codes differ between sources, so none is known. */
final class Sexes {
  private static final String FEMALE =
      "females?|wom[ae]n|girls|weiblich|frauen|kvinnor|kvinner|kvinder|femmes?|feminin|mujeres|mulheres|femmine|donne|vrouwen|naiset";
  private static final String MALE =
      "males?|men|boys|mannlich|manner|menn|m\u00e6nd|hommes?|masculin|hombres|homens|maschi|uomini|mannen|miehet";
  private static final String TOTAL =
      "both sexes|both|all persons|persons|total|totalt|totale|insgesamt|zusammen|ensemble|ambos"
          + " sexos|bada konen";

  /** Matches any of the words, in text that {@link Words#of} gave. */
  static final Pattern WORD =
      Pattern.compile("\\b(?:(" + FEMALE + "|f)|(" + MALE + "|man|m)|(" + TOTAL + "))\\b");

  private static final Pattern IN_PROSE =
      Pattern.compile("\\b(?:(" + FEMALE + ")|(" + MALE + ")|(both sexes))\\b");

  private Sexes() {}

  static Optional<Sex> parse(String cell) {
    String words = Words.of(cell);
    if (Set.of("t", "b", "all").contains(words)) {
      return Optional.of(Sex.TOTAL);
    }
    Matcher match = WORD.matcher(words);
    return match.matches() ? Optional.of(matched(match)) : Optional.empty();
  }

  static Set<Sex> inHeading(String text) {
    return found(WORD, text);
  }

  /** Without the single letters and the words that have other meanings in a sentence. */
  static Set<Sex> inTitle(String text) {
    return parse(text)
        .filter(sex -> text.length() > 1)
        .map(Set::of)
        .orElseGet(() -> found(IN_PROSE, text));
  }

  private static Set<Sex> found(Pattern words, String text) {
    Set<Sex> sexes = EnumSet.noneOf(Sex.class);
    Matcher match = words.matcher(Words.of(text));
    while (match.find()) {
      sexes.add(matched(match));
    }
    return sexes;
  }

  private static Sex matched(Matcher match) {
    if (match.group(1) != null) {
      return Sex.FEMALE;
    }
    return match.group(2) != null ? Sex.MALE : Sex.TOTAL;
  }
}
