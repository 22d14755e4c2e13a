package org.graunt.core.option;

import java.util.BitSet;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A set of years or ages, written as inclusive ranges and lists: {@code 0,10,50-100/5}. */
public final class Ranges {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,4})(?:\\s*[-\u2013]\\s*(\\d{1,4})\\+?(?:/([1-9]\\d{0,3}))?)?");

  private final BitSet members;

  private Ranges(BitSet members) {
    this.members = members;
  }

  /** Reads the text, or throws IllegalArgumentException with a clause that says what it expects. */
  public static Ranges parse(String text) {
    BitSet members = new BitSet();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      if (!range.matches()) {
        throw new IllegalArgumentException(
            "it takes ranges and lists such as 50-90, 50,75 or 50-90/5");
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      int step = range.group(3) == null ? 1 : Integer.parseInt(range.group(3));
      if (last < first) {
        throw new IllegalArgumentException("a range runs upward, as in " + last + "-" + first);
      }
      for (int value = first; value <= last; value += step) {
        members.set(value);
      }
    }
    return new Ranges(members);
  }

  /** The set of these values, none of which is negative. */
  public static Ranges of(IntStream values) {
    return new Ranges(values.collect(BitSet::new, BitSet::set, BitSet::or));
  }

  public boolean contains(int value) {
    return value >= 0 && members.get(value);
  }

  /** The members in rising order. */
  public IntStream stream() {
    return members.stream();
  }

  /** The runs of consecutive members: {@code 1914-1918, 1940}. */
  @Override
  public String toString() {
    StringJoiner runs = new StringJoiner(", ");
    int first = members.nextSetBit(0);
    while (first >= 0) {
      int last = members.nextClearBit(first) - 1;
      runs.add(first == last ? Integer.toString(first) : first + "-" + last);
      first = members.nextSetBit(last + 1);
    }
    return runs.toString();
  }
}
