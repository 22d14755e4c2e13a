package org.graunt.importer.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.core.data.AgeGroup;

/**
 * An age as a row gives it.
 *
 * @param stated its group, unless it is a plain number whose width the other rows must tell
 * @param hasWidthColumn if so, the group is exact, and gaps between groups are meant
 */
record AgeLabel(int start, Optional<AgeGroup> stated, boolean hasWidthColumn) {
  private static final int OLDEST = 150;
  private static final int LONGEST = 40;
  private static final Pattern UNIT =
      Pattern.compile(
          "(?<![a-z])(years? old|years? of"
              + " age|years?|yrs?|y|aged?s?|jahren?|jahr|ar|ans?|anos?|ann[io]|jaar|de|von|x)(?![a-z])|_");
  private static final Pattern AGE =
      Pattern.compile(
          "(\\d{1,3})(?:[.,]0+)?(?: ?(?:[-\u2010-\u2014\u2212]|to|bis|a|t) ?(under |unter |<"
              + " ?)?(\\d{1,3}))?( ?(?:\\+|plus|(?:and|or|&)"
              + " (?:over|older|above|more|up)|(?:und|oder) (?:mehr|alter)|(?:et|ou) plus|[yo]"
              + " mas|e (?:oltre|piu|mais)|(?:och|og) (?:aldre|over|derover)|of ouder))?");
  private static final Pattern BELOW =
      Pattern.compile("(?:<|under|less than|unter|moins|menos|lt) ?(\\d{1,2})");
  private static final Pattern FROM = Pattern.compile("(?:>=|\u2265|ge) ?(\\d{1,3})");

  static AgeLabel of(AgeGroup group) {
    return new AgeLabel(group.start(), Optional.of(group), false);
  }

  static Optional<AgeLabel> parse(String cell) {
    if (cell.length() > LONGEST || cell.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    }
    String text = UNIT.matcher(Words.folded(cell)).replaceAll(" ").replaceAll("\\s+", " ").strip();
    Matcher below = BELOW.matcher(text);
    if (below.matches()) {
      int end = Integer.parseInt(below.group(1));
      return end > 0 ? Optional.of(of(AgeGroup.of(0, end))) : Optional.empty();
    }
    Matcher match = AGE.matcher(FROM.matcher(text).replaceFirst("$1+"));
    if (!match.matches()) {
      return Optional.empty();
    }
    int first = Integer.parseInt(match.group(1));
    boolean range = match.group(3) != null;
    boolean open = match.group(4) != null;
    int last = range ? Integer.parseInt(match.group(3)) - (match.group(2) == null ? 0 : 1) : first;
    if (last < first || last > OLDEST || range && open) {
      return Optional.empty();
    } else if (open) {
      return Optional.of(of(AgeGroup.openFrom(first)));
    }
    return Optional.of(
        range ? of(new AgeGroup(first, last + 1)) : new AgeLabel(first, Optional.empty(), false));
  }

  /** This age with the cell of a width column, unless that is unreadable or contradicts it. */
  Optional<AgeLabel> withWidth(String width) {
    if (width.isEmpty() || width.equalsIgnoreCase("NA") || width.equalsIgnoreCase("Inf")) {
      return Optional.of(
          new AgeLabel(start, stated.or(() -> Optional.of(AgeGroup.openFrom(start))), true));
    }
    return parse(width)
        .filter(years -> years.stated.isEmpty() && years.start > 0)
        .map(years -> AgeGroup.of(start, years.start))
        .filter(group -> stated.orElse(group).equals(group))
        .map(group -> new AgeLabel(start, Optional.of(group), true));
  }
}
