package org.graunt.core.data;

/** One calendar year or several in a row; both ends are included. */
public record YearSpan(int first, int last) {

  public YearSpan {
    if (last < first) {
      throw new IllegalArgumentException("The years " + first + "-" + last + " run backwards.");
    }
  }

  public static YearSpan of(int year) {
    return new YearSpan(year, year);
  }

  /** The number of years. */
  public int width() {
    return last - first + 1;
  }

  @Override
  public String toString() {
    return first == last ? Integer.toString(first) : first + "-" + last;
  }
}
