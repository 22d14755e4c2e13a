package org.graunt.importer.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.core.data.AgeGroup;

/**
 * An age as a row gives it.
 *
 * @param stated its group, unless it is a plain number whose width the other rows must tell
 */
record AgeLabel(int start, Optional<AgeGroup> stated) {
  private static final int OLDEST = 150;
  private static final Pattern AGE =
      Pattern.compile(
          "(?i)(\\d{1,3})(?:[.,]0+)?(?: *(?:[-\u2013\u2014]|to) *(\\d{1,3}))?(?: *years?)?"
              + "( *\\+| and (?:over|older|above))?(?: *years?)?");
  private static final Pattern INFANT = Pattern.compile("(?i)(<|under) *1( year)?");

  static AgeLabel of(AgeGroup group) {
    return new AgeLabel(group.start(), Optional.of(group));
  }

  static Optional<AgeLabel> parse(String text) {
    Matcher match = AGE.matcher(text);
    if (!match.matches()) {
      return INFANT.matcher(text).matches() ? Optional.of(of(AgeGroup.of(0, 1))) : Optional.empty();
    }
    int first = Integer.parseInt(match.group(1));
    boolean range = match.group(2) != null;
    boolean open = match.group(3) != null;
    int last = range ? Integer.parseInt(match.group(2)) : first;
    if (last < first || last > OLDEST || range && open) {
      return Optional.empty();
    } else if (open) {
      return Optional.of(of(AgeGroup.openFrom(first)));
    }
    return Optional.of(
        range ? of(new AgeGroup(first, last + 1)) : new AgeLabel(first, Optional.empty()));
  }

  /** This age with the cell of a width column, unless that is unreadable or contradicts it. */
  Optional<AgeLabel> withWidth(String width) {
    if (width.isEmpty() || width.equalsIgnoreCase("NA") || width.equalsIgnoreCase("Inf")) {
      return Optional.of(of(stated.orElse(AgeGroup.openFrom(start))));
    }
    return parse(width)
        .filter(years -> years.stated.isEmpty() && years.start > 0)
        .map(years -> AgeGroup.of(start, years.start))
        .filter(group -> stated.orElse(group).equals(group))
        .map(AgeLabel::of);
  }
}
