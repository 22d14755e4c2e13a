package org.graunt.importer.hmd;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Sex;
import org.graunt.core.data.YearSpan;

/** Reads the labels of rows. A file has few distinct ones, so each is parsed once. */
final class Labels {
  /** In a year when the territory changed, 1 January is counted before and after the change. */
  enum Territory {
    BEFORE,
    UNCHANGED,
    AFTER
  }

  /** The label in the Year column. */
  record Time(YearSpan years, Territory territory) {
    @Override
    public String toString() {
      return years
          + switch (territory) {
            case BEFORE -> "-";
            case UNCHANGED -> "";
            case AFTER -> "+";
          };
    }
  }

  private static final Pattern YEARS = Pattern.compile("(\\d{4})(?:[-\u2013](\\d{4})|([-+]))?");
  private static final Pattern AGES = Pattern.compile("(\\d{1,3})(?:[-\u2013](\\d{1,3})|(\\+))?");

  private final Map<String, Optional<Time>> times = new HashMap<>();
  private final Map<String, Optional<AgeGroup>> ages = new HashMap<>();

  Optional<Time> time(String label) {
    return times.computeIfAbsent(label, Labels::parseTime);
  }

  Optional<AgeGroup> age(String label) {
    return ages.computeIfAbsent(label, Labels::parseAge);
  }

  static Optional<Sex> sex(String label) {
    return switch (label.toLowerCase(Locale.ROOT)) {
      case "f", "female", "females" -> Optional.of(Sex.FEMALE);
      case "m", "male", "males" -> Optional.of(Sex.MALE);
      case "b", "t", "both", "total" -> Optional.of(Sex.TOTAL);
      default -> Optional.empty();
    };
  }

  private static Optional<Time> parseTime(String label) {
    Matcher match = YEARS.matcher(label);
    if (!match.matches() || last(match) < first(match)) {
      return Optional.empty();
    }
    Territory territory = Territory.UNCHANGED;
    if (match.group(3) != null) {
      territory = label.endsWith("+") ? Territory.AFTER : Territory.BEFORE;
    }
    return Optional.of(new Time(new YearSpan(first(match), last(match)), territory));
  }

  private static Optional<AgeGroup> parseAge(String label) {
    Matcher match = AGES.matcher(label);
    if (!match.matches() || last(match) < first(match)) {
      return Optional.empty();
    }
    return Optional.of(
        label.endsWith("+")
            ? AgeGroup.openFrom(first(match))
            : new AgeGroup(first(match), last(match) + 1));
  }

  private static int first(Matcher range) {
    return Integer.parseInt(range.group(1));
  }

  private static int last(Matcher range) {
    return range.group(2) == null ? first(range) : Integer.parseInt(range.group(2));
  }
}
