package org.graunt.analysis.difference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.result.Remarks;
import org.graunt.lifespan.CompleteTables;

/** How two life tables' deaths divide among causes that share no deaths, and the rest. */
final class CauseShares {
  /** Spreading deaths of unknown age cause by cause can leave a small excess over all causes. */
  private static final double LARGEST_EXCESS = 0.01;

  private static final double ROUNDING = 1e-14;

  /** A life table, and the counts that it came from. */
  record Source(LifeTable table, Schedule counts) {}

  private final List<String> names;
  private final Source reference;
  private final Source compared;

  private CauseShares(List<String> names, Source reference, Source compared) {
    this.names = names;
    this.reference = reference;
    this.compared = compared;
  }

  /**
   * Of the wanted causes, or by default of each in the data's order that overlaps none before it.
   * Empty unless some cause is known on both sides. What is amiss goes into the remarks.
   */
  static Optional<CauseShares> of(
      Source reference, Source compared, Optional<List<String>> wanted, Remarks remarks) {
    List<Source> sides = List.of(reference, compared);
    List<String> present =
        sides.stream().flatMap(side -> side.counts().causes().stream()).distinct().toList();
    List<String> chosen = new ArrayList<>();
    for (String name : wanted.orElse(present)) {
      Optional<String> rival = chosen.stream().filter(one -> overlap(one, name, sides)).findFirst();
      if (rival.isPresent() && wanted.isPresent()) {
        throw new UsageException(
            "The causes "
                + rival.get()
                + " and "
                + name
                + " share deaths, so their parts would not add up; name only one of them.");
      }
      if (rival.isEmpty() && sides.stream().allMatch(side -> isKnown(name, side))) {
        chosen.add(name);
      } else if (wanted.isPresent()) {
        remarks.add(
            compared.table().key(),
            "one side lacks the deaths from " + name + ", so they have no part of their own");
      }
    }
    if (chosen.isEmpty()) {
      if (!present.isEmpty()) {
        remarks.add(
            compared.table().key(),
            "no cause is known on both sides, so the gap is split only by age");
      }
      return Optional.empty();
    }
    return new CauseShares(chosen, reference, compared).checked(remarks);
  }

  private Optional<CauseShares> checked(Remarks remarks) {
    for (Source side : List.of(reference, compared)) {
      if (shares(side, AgeGroup.openFrom(0))[names.size()] < -LARGEST_EXCESS) {
        remarks.add(
            side.table().key(),
            "the causes have more deaths than all causes, so the gap is split only by age; choose"
                + " causes that do not overlap with cause-groups");
        return Optional.empty();
      }
      names.stream()
          .flatMap(name -> side.counts().cause(name).orElseThrow().notes().stream())
          .forEach(note -> remarks.add(side.table().key(), note));
    }
    return Optional.of(this);
  }

  /** The last is that of all the remaining deaths. */
  List<String> names() {
    boolean taken = names.stream().anyMatch("other"::equalsIgnoreCase);
    return Stream.concat(names.stream(), Stream.of(taken ? "all remaining" : "other")).toList();
  }

  double[] ofReference(AgeGroup ages) {
    return shares(reference, ages);
  }

  double[] ofCompared(AgeGroup ages) {
    return shares(compared, ages);
  }

  /** Of the table's deaths at these ages. They add up to 1. */
  private double[] shares(Source side, AgeGroup ages) {
    List<LifeTable.Row> rows =
        side.table().rows().stream()
            .filter(row -> ages.start() <= row.age().start() && row.age().start() < ages.end())
            .toList();
    double[] shares = new double[names.size() + 1];
    double alive = 1;
    for (LifeTable.Row row : rows) {
      int[] groups = groupsWithDeaths(side.counts(), row.age());
      double all = sum(side.counts().values(Measure.DEATHS), groups);
      for (int i = 0; i < names.size() && all > 0; i++) {
        double own = sum(side.counts().deathsFrom(names.get(i)).orElseThrow(), groups);
        shares[i] += alive * row.qx() * own / all;
      }
      alive *= 1 - row.qx();
    }
    double dying = 1 - alive;
    Arrays.setAll(shares, i -> dying > 0 ? shares[i] / dying : 0);
    double rest = 1 - Arrays.stream(shares).sum();
    shares[names.size()] = Math.abs(rest) < ROUNDING ? 0 : rest;
    return shares;
  }

  /** A smoothed table has deaths where the data has none; it borrows the last group that has. */
  private static int[] groupsWithDeaths(Schedule counts, AgeGroup ages) {
    List<AgeGroup> groups = counts.ages();
    int[] sofar =
        IntStream.range(0, groups.size())
            .filter(i -> groups.get(i).start() < ages.end() && counts.value(Measure.DEATHS, i) > 0)
            .toArray();
    int[] own = Arrays.stream(sofar).filter(i -> groups.get(i).start() >= ages.start()).toArray();
    return own.length > 0
        ? own
        : Arrays.copyOfRange(sofar, Math.max(0, sofar.length - 1), sofar.length);
  }

  private static double sum(double[] values, int[] groups) {
    return Arrays.stream(groups).mapToDouble(i -> values[i]).sum();
  }

  private static boolean overlap(String first, String second, List<Source> sides) {
    return sides.stream()
        .flatMap(side -> side.counts().cause(first).stream())
        .anyMatch(cause -> cause.overlaps().contains(second));
  }

  /** Whether it has a count wherever the table's ages have deaths. */
  private static boolean isKnown(String name, Source side) {
    AgeGroup ages = AgeGroup.openFrom(CompleteTables.firstAge(side.table()));
    int[] groups = groupsWithDeaths(side.counts(), ages);
    return groups.length > 0
        && side.counts().deathsFrom(name).filter(own -> sum(own, groups) >= 0).isPresent();
  }
}
