package org.graunt.core.data;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The ages from the exact age {@code start} up to, but not including, the exact age {@code end}.
 *
 * @param end infinite for an open group
 */
public record AgeGroup(int start, double end) {

  public AgeGroup {
    if (start < 0 || !(end > start) || end != Math.rint(end)) {
      throw new IllegalArgumentException("No age group runs from " + start + " to " + end + ".");
    }
  }

  /** A closed group, with its width in years. */
  public static AgeGroup of(int start, int width) {
    return new AgeGroup(start, start + width);
  }

  /** This age and all above it. */
  public static AgeGroup openFrom(int start) {
    return new AgeGroup(start, Double.POSITIVE_INFINITY);
  }

  /** Single years from {@code first}, ending with the open group at {@code open}. */
  public static List<AgeGroup> singleYears(int first, int open) {
    return IntStream.rangeClosed(first, open)
        .mapToObj(age -> age < open ? of(age, 1) : openFrom(age))
        .toList();
  }

  /** In years; infinite for an open group. */
  public double width() {
    return end - start;
  }

  public boolean isOpen() {
    return Double.isInfinite(end);
  }

  public boolean isSingleYear() {
    return width() == 1;
  }

  /** Where a chart draws the group: its middle, or half a year into an open group. */
  public double position() {
    return start + (isOpen() ? 0.5 : width() / 2);
  }

  /**
   * Written out, as a record's own is slow until it is compiled, and a command ends before that.
   */
  @Override
  public boolean equals(Object other) {
    return other instanceof AgeGroup that
        && start == that.start
        && Double.compare(end, that.end) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * start + Double.hashCode(end);
  }

  @Override
  public String toString() {
    if (isOpen()) {
      return start + "+";
    }
    return isSingleYear() ? Integer.toString(start) : start + "-" + (int) (end - 1);
  }
}
