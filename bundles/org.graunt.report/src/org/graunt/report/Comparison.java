package org.graunt.report;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/**
 * A published value beside the cell of a result.
 *
 * @param meaning the column's description, if there is a result
 * @param ours empty if no result has the row, and NaN if its cell is empty
 * @param partial whether the result comes from only part of the data that its step asks for
 */
public record Comparison(
    String label,
    String column,
    String meaning,
    PublishedValue published,
    OptionalDouble ours,
    boolean partial,
    String note) {
  /** How the two stand. */
  public enum Verdict {
    AGREES,
    DIFFERS,
    NO_DATA;

    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  public Verdict verdict() {
    if (ours.isEmpty() || partial && Double.isNaN(ours.getAsDouble())) {
      return Verdict.NO_DATA;
    }
    return published.agreesWith(ours.getAsDouble()) ? Verdict.AGREES : Verdict.DIFFERS;
  }

  /** Whether it agrees or differs on only part of the data. */
  public boolean isQualified() {
    return partial && verdict() != Verdict.NO_DATA;
  }

  /** The counts in words, such as {@code 5 agree, 1 differs}; empty if there are no verdicts. */
  public static String tally(List<Verdict> verdicts, long partial) {
    StringJoiner counts = new StringJoiner(", ");
    for (Verdict verdict : Verdict.values()) {
      int count = Collections.frequency(verdicts, verdict);
      String verb =
          switch (verdict) {
            case AGREES -> count == 1 ? "agrees" : "agree";
            case DIFFERS -> count == 1 ? "differs" : "differ";
            case NO_DATA -> count == 1 ? "lacks data" : "lack data";
          };
      if (count > 0) {
        counts.add(count + " " + verb);
      }
    }
    return counts + (partial > 0 ? " (" + partial + " from part of the data)" : "");
  }
}
