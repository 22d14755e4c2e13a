package org.graunt.importer.hmd;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Timeline;

/** The one or two series that supply a stratum's schedules. */
record Choice(List<Series> used) {
  /** The ways to get counts, the most exact first. */
  private static final List<List<Kind>> PAIRS =
      List.of(
          List.of(Kind.DEATHS, Kind.EXPOSURES),
          List.of(Kind.RATES, Kind.EXPOSURES),
          List.of(Kind.DEATHS, Kind.RATES),
          List.of(Kind.DEATHS, Kind.HEADCOUNTS));

  /** The best that a stratum's series offer. Half of a pair gives no rates, so it comes last. */
  static Choice best(List<Series> all) {
    return pair(all)
        .or(
            () ->
                single(
                    all,
                    Kind.RATES,
                    Kind.LIFE_TABLES,
                    Kind.DEATHS,
                    Kind.EXPOSURES,
                    Kind.HEADCOUNTS))
        .orElseThrow();
  }

  static Optional<Choice> of(Content content, List<Series> all) {
    return switch (content) {
      case COUNTS -> pair(all).or(() -> single(all, Kind.DEATHS, Kind.EXPOSURES, Kind.HEADCOUNTS));
      case RATES -> single(all, Kind.RATES);
      case LIFE_TABLES -> single(all, Kind.LIFE_TABLES);
    };
  }

  List<Schedule> schedules(Consumer<String> warn) {
    Series last = used.get(used.size() - 1);
    if (last.kind() == Kind.HEADCOUNTS) {
      warn.accept(
          "Exposures are approximated from the population sizes in "
              + last.file()
              + ", as the mean of one 1 January and the next; the HMD's Exposures files are more"
              + " exact.");
    }
    if (used.size() == 2) {
      if (last.kind() == Kind.RATES) {
        warn.accept(
            "Exposures are derived from deaths and the rounded rates in "
                + last.file()
                + ", and are missing where nobody died; add the Exposures file.");
      }
      return new Pair(used.get(0), last).schedules(warn);
    }
    if (last.kind() == Kind.DEATHS || last.kind() == Kind.EXPOSURES) {
      String lacking = last.kind() == Kind.DEATHS ? "exposures" : "deaths";
      if (last.kind() == Kind.EXPOSURES && last.stratum().timeline() == Timeline.COHORT) {
        lacking = "cohort death rates";
      }
      warn.accept(
          last.stratum().population().name()
              + " has "
              + last.kind()
              + " ("
              + last.file()
              + ") but no "
              + lacking
              + ", so it has no rates; add that population's file of "
              + lacking
              + ".");
    }
    return last.schedules();
  }

  private static Optional<Choice> pair(List<Series> all) {
    return PAIRS.stream()
        .flatMap(kinds -> finestPair(all, kinds.get(0), kinds.get(1)).stream())
        .findFirst()
        .map(pair -> new Choice(List.of(pair.first(), pair.second())));
  }

  private static Optional<Pair> finestPair(List<Series> all, Kind firstKind, Kind secondKind) {
    return finestFirst(all, firstKind)
        .flatMap(first -> finestFirst(all, secondKind).map(second -> new Pair(first, second)))
        .filter(Pair::isPossible)
        .min(Comparator.comparing(Pair::grouping, Grouping.FINEST_FIRST));
  }

  private static Optional<Choice> single(List<Series> all, Kind... preferred) {
    return Stream.of(preferred)
        .flatMap(kind -> finestFirst(all, kind))
        .findFirst()
        .map(series -> new Choice(List.of(series)));
  }

  private static Stream<Series> finestFirst(List<Series> all, Kind kind) {
    return all.stream()
        .filter(series -> series.kind() == kind)
        .sorted(Comparator.comparing(Series::grouping, Grouping.FINEST_FIRST));
  }
}
