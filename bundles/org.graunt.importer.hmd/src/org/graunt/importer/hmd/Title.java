package org.graunt.importer.hmd;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Timeline;

/**
 * A file's first line, such as {@code Sweden, Deaths (period 1x1), Last modified: 29 May 2025}.
 *
 * @param population empty in a file that pools all countries
 * @param subject the words that say what it holds, in lower case
 * @param sex that of a life table
 * @param release the date of the last change and the protocol, or empty
 */
record Title(
    String population, String subject, Timeline timeline, Optional<Sex> sex, String release) {
  /** The US database's CSV files have no title, and only period life tables. */
  static final Title ABSENT = new Title("", "", Timeline.PERIOD, Optional.empty(), "");

  private static final Pattern SUBJECT =
      Pattern.compile(
          "(?i)\\b(life ?tables?|life expectanc|death rates?|deaths|exposures?|births"
              + "|population size|population(?= *\\())");
  private static final Pattern SIGNATURE =
      Pattern.compile("(?i)last modified|\\( *(period|cohort|lexis|abridged|\\d+x\\d+|\\d-year)");
  private static final Pattern RELEASE = Pattern.compile("(?i)last modified:?");
  private static final Pattern COHORT = Pattern.compile("(?i)\\bcohort");
  private static final Pattern SEX = Pattern.compile("(?i)\\b(females?|males?|total|both)\\b");

  static Optional<Title> parse(String line) {
    String text = line.replaceAll("[\\s\\h\"]+", " ");
    String[] parts = RELEASE.split(text, 2);
    Matcher subject = SUBJECT.matcher(parts[0]);
    if (!subject.find() || !SIGNATURE.matcher(text).find()) {
      return Optional.empty();
    }
    // Only what follows the subject tells the sex: "France, Total Population" comes before it.
    String details = parts[0].substring(subject.end());
    return Optional.of(
        new Title(
            trimmed(parts[0].substring(0, subject.start())),
            subject.group().toLowerCase(Locale.ROOT),
            COHORT.matcher(parts[0]).find() ? Timeline.COHORT : Timeline.PERIOD,
            SEX.matcher(details).results().findFirst().flatMap(word -> Labels.sex(word.group())),
            parts.length > 1 ? trimmed(parts[1]) : ""));
  }

  /** Empty for births and life expectancies, which are not by age. */
  Optional<Kind> kind() {
    if (subject.matches("life ?table.*")) {
      return Optional.of(Kind.LIFE_TABLES);
    } else if (subject.startsWith("death")) {
      return Optional.of(subject.contains("rate") ? Kind.RATES : Kind.DEATHS);
    } else if (subject.startsWith("exposure")) {
      return Optional.of(Kind.EXPOSURES);
    }
    return subject.startsWith("population") ? Optional.of(Kind.HEADCOUNTS) : Optional.empty();
  }

  /** Whether both state a release, and not the same one. */
  boolean isOfAnotherReleaseThan(Title other) {
    return !release.isEmpty()
        && !other.release.isEmpty()
        && !release.replaceAll("\\W", "").equalsIgnoreCase(other.release.replaceAll("\\W", ""));
  }

  private static String trimmed(String text) {
    return text.replaceAll("^[ ,;#]+|[ ,;]+$", "");
  }
}
