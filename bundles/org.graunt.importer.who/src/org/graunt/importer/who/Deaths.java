package org.graunt.importer.who;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.Cause;

/** The deaths of one country, year and sex, in WHO's age columns. */
record Deaths(
    int revision, AgeFormat format, double[] all, List<FromCause> causes, List<String> notes) {

  /**
   * The deaths of one cause group.
   *
   * @param isRemainder whether the group is all causes less some
   */
  record FromCause(Cause cause, boolean isRemainder, double[] counts) {
    FromCause with(double[] other) {
      return new FromCause(cause, isRemainder, other);
    }

    FromCause noting(String note) {
      return new FromCause(
          new Cause(cause.name(), joined(cause.notes(), List.of(note)), cause.overlaps()),
          isRemainder,
          counts);
    }

    /** The deaths that have the group's own codes: for a remainder, those that it leaves out. */
    double[] coded(double[] all) {
      return isRemainder ? Counts.plus(all, counts, -1) : counts;
    }

    /** Changing a remainder through what it leaves out keeps the two adding up to all causes. */
    FromCause withCoded(double[] coded, double[] all) {
      return with(isRemainder ? Counts.plus(all, coded, -1) : coded);
    }

    private FromCause plus(FromCause other) {
      FromCause sum = with(Counts.plus(counts, other.counts, 1));
      for (String note : other.cause.notes()) {
        sum = cause.notes().contains(note) ? sum : sum.noting(note);
      }
      return sum;
    }
  }

  static Deaths missing(Grouping grouping, AgeFormat format, String reason) {
    return new Deaths(
        grouping.list().revision(),
        format,
        Counts.missing(),
        grouping.groups().stream()
            .map(group -> new FromCause(group.cause(), group.isRemainder(), Counts.missing()))
            .toList(),
        List.of(reason));
  }

  /** Whether the deaths are known and have ages. */
  boolean hasAges() {
    return format.hasDetail() && (Counts.ofKnownAge(all) > 0 || Counts.total(all) == 0);
  }

  Deaths noting(String note) {
    return new Deaths(revision, format, all, causes, joined(notes, List.of(note)));
  }

  Deaths withoutAges() {
    return new Deaths(revision, AgeFormat.NO_DETAIL, all, causes, notes);
  }

  Deaths withCauses(List<FromCause> others) {
    return new Deaths(revision, format, all, others, notes);
  }

  Deaths plus(Deaths other) {
    return new Deaths(
        revision,
        format.commonWith(other.format),
        Counts.plus(all, other.all, 1),
        IntStream.range(0, causes.size())
            .mapToObj(i -> causes.get(i).plus(other.causes.get(i)))
            .toList(),
        joined(notes, other.notes));
  }

  /** With the deaths of unknown age spread, for each cause in proportion to its own. */
  Deaths spread() {
    if (!hasAges()
        || all[AgeFormat.UNKNOWN_AGE] == 0
            && causes.stream().noneMatch(one -> one.counts()[AgeFormat.UNKNOWN_AGE] > 0)) {
      return this;
    }
    double[] total = Counts.spread(all, all);
    List<FromCause> spread = new ArrayList<>();
    for (FromCause one : causes) {
      FromCause aged = one.withCoded(Counts.spread(one.coded(all), all), total);
      spread.add(
          oftenLackAge(one.counts()) && !oftenLackAge(all)
              ? aged.noting(
                  "over 5% of the deaths from " + one.cause().name() + " are of unknown age")
              : aged);
    }
    return new Deaths(revision, format, total, spread, notes)
        .noting(
            (oftenLackAge(all)
                    ? "over 5% of the deaths are of unknown age, and"
                    : "deaths of unknown age")
                + " are spread in proportion to the others");
  }

  private static boolean oftenLackAge(double[] counts) {
    return counts[AgeFormat.UNKNOWN_AGE] > 0.05 * Counts.total(counts);
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
