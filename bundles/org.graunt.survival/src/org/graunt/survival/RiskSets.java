package org.graunt.survival;

import java.util.Arrays;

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
  private final int[] byExit;
  private final double[] times;
  private final int[] deaths;

  RiskSets(Spells spells, Factor strata) {
    this.spells = spells;
    tolerance = ROUNDING * spells.meanAbsoluteExit();
    int[][] members = strata.members();
    stratumStart = new int[members.length + 1];
    from = new int[spells.size()];
    to = new int[spells.size()];
    byExit = new int[spells.size()];
    double[] found = new double[spells.deaths()];
    int[] counts = new int[spells.deaths()];
    int placed = 0;
    for (int stratum = 0; stratum < members.length; stratum++) {
      int[] own = members[stratum];
      double[] exits = spells.exits(own);
      RadixSort.sort(exits, own);
      System.arraycopy(own, 0, byExit, placed, own.length);
      placed += own.length;
      double[] ownTimes = deathTimes(own, exits);
      locate(own, exits, ownTimes, stratumStart[stratum], counts);
      System.arraycopy(ownTimes, 0, found, stratumStart[stratum], ownTimes.length);
      stratumStart[stratum + 1] = stratumStart[stratum] + ownTimes.length;
    }
    times = Arrays.copyOf(found, stratumStart[members.length]);
    deaths = Arrays.copyOf(counts, times.length);
  }

  static RiskSets unstratified(Spells spells) {
    return new RiskSets(spells, Factor.whole(spells.size()));
  }

  /** Of spells in the order of their exits. */
  private double[] deathTimes(int[] members, double[] exits) {
    double[] sorted = new double[members.length];
    int count = 0;
    for (int i = 0; i < members.length; i++) {
      sorted[count] = exits[i];
      count += spells.died(members[i]) ? 1 : 0;
    }
    int distinct = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double time = sorted[i];
      sorted[distinct] = time;
      distinct += i == 0 || time > last + tolerance ? 1 : 0;
      last = time;
    }
    return Arrays.copyOf(sorted, distinct);
  }

  /** Places a stratum's spells among its times, and counts the deaths at each. */
  private void locate(int[] members, double[] exits, double[] own, int offset, int[] counts) {
    int passed = 0;
    for (int i = 0; i < members.length; i++) {
      while (passed < own.length && own[passed] <= exits[i] + tolerance) {
        passed++;
      }
      to[members[i]] = offset + passed;
      if (passed > 0) {
        counts[offset + passed - 1] += spells.died(members[i]) ? 1 : 0;
      }
    }
    if (spells.hasEntries() || offset > 0) {
      locateEntries(members, new SortedTimes(own), offset);
    }
  }

  private void locateEntries(int[] members, SortedTimes own, int offset) {
    for (int spell : members) {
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

  /** Shared, since it can be large: nobody may change it. */
  double[] times() {
    return times;
  }

  /** The spells that are at risk at some time, stratum by stratum, with the latest exits first. */
  int[] latestFirst() {
    int[] order = new int[byExit.length];
    int count = 0;
    for (int i = byExit.length - 1; i >= 0; i--) {
      order[count] = byExit[i];
      count += to[byExit[i]] > from[byExit[i]] ? 1 : 0;
    }
    return count == order.length ? order : Arrays.copyOf(order, count);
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

  /** How many are at risk at each time. */
  int[] atRisk() {
    int[] all = new int[to.length];
    Arrays.setAll(all, spell -> spell);
    return atRiskAmong(all);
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
}
