package org.graunt.importer.table;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Counts what the cells of a sheet show about its decimal mark. */
final class MarkTally {
  /** So many values with a mark before three digits, beside sure decimals, are no slip. */
  private static final int HABIT = 5;

  /** For each convention, the cells that can be read only under it. */
  private final long[] votes = new long[2];

  /** For each convention, the cells that fit both and would have thousands under it. */
  private final long[] doubtful = new long[2];

  private final Set<NumberStyle.Mark> grouping = EnumSet.noneOf(NumberStyle.Mark.class);

  void add(String cell) {
    boolean point = NumberStyle.Mark.POINT.fits(cell);
    if (point != NumberStyle.Mark.COMMA.fits(cell)) {
      NumberStyle.Mark only = point ? NumberStyle.Mark.POINT : NumberStyle.Mark.COMMA;
      votes[only.ordinal()]++;
      if (only.groups(cell)) {
        grouping.add(only);
      }
    } else if (point) {
      for (NumberStyle.Mark mark : NumberStyle.Mark.values()) {
        doubtful[mark.ordinal()] += mark.groups(cell) ? 1 : 0;
      }
    }
  }

  void add(PlainNumber number) {
    if (number.isDoubtful()) {
      doubtful[number.mark().other().ordinal()]++;
    } else if (number.hasMark()) {
      votes[number.mark().ordinal()]++;
    }
  }

  NumberStyle style(boolean commaSeparated, Optional<NumberStyle.Mark> given) {
    if (given.isPresent()) {
      return new NumberStyle(given.get(), true, true);
    }
    NumberStyle.Mark mark =
        !commaSeparated && votesFor(NumberStyle.Mark.COMMA) > votesFor(NumberStyle.Mark.POINT)
            ? NumberStyle.Mark.COMMA
            : NumberStyle.Mark.POINT;
    boolean unanimous = votesFor(mark) > 0 && votesFor(mark.other()) == 0;
    return new NumberStyle(
        mark,
        commaSeparated || unanimous,
        grouping.contains(mark) || unanimous && doubtful[mark.ordinal()] >= HABIT);
  }

  private long votesFor(NumberStyle.Mark mark) {
    return votes[mark.ordinal()];
  }
}
