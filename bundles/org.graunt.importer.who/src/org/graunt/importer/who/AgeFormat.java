package org.graunt.importer.who;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;

/**
 * A division of ages along WHO's columns. Arrays of counts are indexed by WHO's column number less
 * one: all ages, then the ages from 0 to 95+, then unknown age.
 *
 * @param starts a bit for each index at which a group starts; none where there is no age detail
 */
record AgeFormat(int starts) {
  static final int COLUMNS = 26;
  static final int ALL_AGES = 0;
  static final int UNKNOWN_AGE = 25;
  static final AgeFormat NO_DETAIL = new AgeFormat(0);

  /** By their number in the column Frmat. */
  static final List<AgeFormat> PUBLISHED =
      List.of(
          of(1, 5, 95),
          of(1, 5, 85),
          of(4, 5, 85),
          of(1, 5, 75),
          of(4, 5, 75),
          of(4, 5, 70),
          of(4, 5, 65),
          of(4, 10, 75),
          of(4, 10, 65),
          NO_DETAIL);

  private static AgeFormat of(int childWidth, int adultWidth, int open) {
    int starts = 0;
    for (int index = 1; index < UNKNOWN_AGE; index++) {
      int age = firstAge(index);
      if (age == 0
          || (age < 5 ? (age - 1) % childWidth == 0 : (age - 5) % adultWidth == 0 && age <= open)) {
        starts |= 1 << index;
      }
    }
    return new AgeFormat(starts);
  }

  private static int firstAge(int index) {
    return index <= 5 ? index - 1 : 5 * (index - 5);
  }

  boolean hasDetail() {
    return Integer.bitCount(starts) > 1;
  }

  boolean startsAt(int index) {
    return (starts >> index & 1) == 1;
  }

  AgeFormat withoutStartAt(int index) {
    return new AgeFormat(starts & ~(1 << index));
  }

  /** The finest groups that both fit into. One without detail has only unknown ages to add. */
  AgeFormat commonWith(AgeFormat other) {
    if (!hasDetail()) {
      return other;
    }
    return other.hasDetail() ? new AgeFormat(starts & other.starts) : this;
  }

  List<AgeGroup> groups() {
    int[] ages =
        IntStream.range(1, UNKNOWN_AGE)
            .filter(index -> index == 1 || startsAt(index))
            .map(AgeFormat::firstAge)
            .toArray();
    return IntStream.range(0, ages.length)
        .mapToObj(
            i ->
                i + 1 < ages.length
                    ? new AgeGroup(ages[i], ages[i + 1])
                    : AgeGroup.openFrom(ages[i]))
        .toList();
  }

  /** The position among {@link #groups} of the group that holds this index. */
  int groupOf(int index) {
    return Integer.bitCount(starts & ((2 << index) - 1) & ~3);
  }

  /** The counts of known age in each of {@link #groups}. */
  double[] regroup(double[] counts) {
    double[] sums = new double[groupOf(UNKNOWN_AGE - 1) + 1];
    for (int index = 1; index < UNKNOWN_AGE; index++) {
      sums[groupOf(index)] += counts[index];
    }
    return sums;
  }
}
