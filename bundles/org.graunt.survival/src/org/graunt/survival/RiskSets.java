package org.graunt.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The distinct times of death, numbered stratum after stratum, and the run of them at which each
 * spell is at risk.
 */
final class RiskSets {
  /**
   * Times that differ by less than this share of the mean differ only by rounding, and are tied.
   */
  private static final double ROUNDING = 1e-10;

  private final Spells spells;
  private final double tolerance;
  private final int[] stratumStart;
  private final int[] from;
  private final int[] to;
  private final double[] times;
  private final int[] deaths;

  RiskSets(Spells spells, Factor strata) {
    this.spells = spells;
    tolerance =
        ROUNDING
            * IntStream.range(0, spells.size())
                .mapToDouble(i -> Math.abs(spells.exit(i)))
                .average()
                .orElse(0);
    int[][] members = strata.members();
    stratumStart = new int[members.length + 1];
    from = new int[spells.size()];
    to = new int[spells.size()];
    List<double[]> parts = new ArrayList<>();
    for (int stratum = 0; stratum < members.length; stratum++) {
      double[] own = deathTimes(members[stratum]);
      locate(members[stratum], new SortedTimes(own), stratumStart[stratum]);
      stratumStart[stratum + 1] = stratumStart[stratum] + own.length;
      parts.add(own);
    }
    times = parts.stream().flatMapToDouble(DoubleStream::of).toArray();
    deaths = deathsAmong(IntStream.range(0, spells.size()).toArray());
  }

  static RiskSets unstratified(Spells spells) {
    return new RiskSets(spells, Factor.whole(spells.size()));
  }

  private double[] deathTimes(int[] members) {
    double[] sorted =
        IntStream.of(members).filter(spells::died).mapToDouble(spells::exit).toArray();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] > sorted[i - 1] + tolerance)
        .mapToDouble(i -> sorted[i])
        .toArray();
  }

  private void locate(int[] members, SortedTimes own, int offset) {
    for (int spell : members) {
      to[spell] = offset + own.countUpTo(spells.exit(spell) + tolerance);
      int entered = offset + own.countUpTo(spells.entry(spell) + tolerance);
      // However short a spell is, it is at risk of its own death.
      from[spell] = spells.died(spell) ? Math.min(entered, to[spell] - 1) : entered;
    }
  }

  /** The same spells in one stratum. */
  RiskSets pooled() {
    return stratumStart.length == 2 ? this : unstratified(spells);
  }

  /** How close two times must be to count as one. */
  double tolerance() {
    return tolerance;
  }

  Spells spells() {
    return spells;
  }

  int size() {
    return times.length;
  }

  double time(int index) {
    return times[index];
  }

  int deaths(int index) {
    return deaths[index];
  }

  /** The index of a stratum's first time; one past the last stratum gives the end. */
  int stratumStart(int stratum) {
    return stratumStart[stratum];
  }

  /** The first time at which a spell is at risk. */
  int from(int spell) {
    return from[spell];
  }

  /** The index after the last time at which a spell is at risk. */
  int to(int spell) {
    return to[spell];
  }

  /** How many of these spells are at risk at each time. */
  int[] atRiskAmong(int[] members) {
    int[] counts = new int[size() + 1];
    for (int spell : members) {
      counts[from[spell]]++;
      counts[to[spell]]--;
    }
    for (int index = 1; index < size(); index++) {
      counts[index] += counts[index - 1];
    }
    return Arrays.copyOf(counts, size());
  }

  /** How many of these spells end in death at each time. */
  int[] deathsAmong(int[] members) {
    int[] counts = new int[size()];
    for (int spell : members) {
      if (spells.died(spell)) {
        counts[to[spell] - 1]++;
      }
    }
    return counts;
  }
}
