package org.graunt.runtime.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The deaths of one age group, cut into shares that are drawn independently. Each cause, and the
 * total, is a sum of shares, so that disjoint causes never outgrow their total, nor a cause the one
 * that holds it.
 */
final class DeathShares {
  /** Less than this part of a cause is rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  /** Its members are the indexes of the counts that it is part of. */
  private record Share(double deaths, BitSet members) {}

  private final double[] counts;
  private final List<Share> shares = new ArrayList<>();

  /**
   * Cuts the total up by one cause after the other.
   *
   * @param counts all deaths, and then each cause's; NaN where unknown
   * @param overlaps for each count, the others that it shares deaths with
   */
  DeathShares(double[] counts, List<BitSet> overlaps) {
    this.counts = counts.clone();
    for (int count = 0; count < counts.length; count++) {
      if (counts[count] > 0) {
        place(count, overlaps.get(count));
      }
    }
  }

  /** New values of the counts. */
  double[] draw(Draws draws, double dispersion) {
    double[] drawn = new double[counts.length];
    Arrays.setAll(drawn, count -> Double.isNaN(counts[count]) ? Double.NaN : 0);
    for (Share share : shares) {
      double deaths = draws.count(share.deaths(), dispersion);
      BitSet members = share.members();
      for (int count = members.nextSetBit(0); count >= 0; count = members.nextSetBit(count + 1)) {
        drawn[count] += deaths;
      }
    }
    return drawn;
  }

  /**
   * The data does not say how much two causes overlap, so a cause goes as far as it can inside
   * those that it overlaps, and outside the others.
   */
  private void place(int count, BitSet overlapping) {
    shares.sort(
        Comparator.<Share>comparingInt(share -> strangers(share, overlapping))
            .thenComparingInt(share -> -share.members().cardinality()));
    double left = counts[count];
    double rounding = NEGLIGIBLE * left;
    int existing = shares.size();
    for (int i = 0; i < existing && left > rounding; i++) {
      Share share = shares.get(i);
      double taken = share.deaths() - left > rounding ? left : share.deaths();
      shares.set(i, new Share(taken, with(share.members(), count)));
      if (taken < share.deaths()) {
        shares.add(new Share(share.deaths() - taken, share.members()));
      }
      left -= taken;
    }
    if (left > rounding) {
      shares.add(new Share(left, with(new BitSet(), count)));
    }
  }

  private static int strangers(Share share, BitSet overlapping) {
    return (int) share.members().stream().filter(member -> !overlapping.get(member)).count();
  }

  private static BitSet with(BitSet members, int count) {
    BitSet more = new BitSet();
    more.or(members);
    more.set(count);
    return more;
  }
}
