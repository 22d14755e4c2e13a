package org.graunt.survival;

import java.util.Arrays;

/**
 * Rising times, with an index of even buckets: a binary search of a million misses the cache at
 * most steps.
 */
final class SortedTimes {
  private final double[] times;
  private final int[] bucketStart;
  private final double bucketsPerUnit;

  SortedTimes(double[] times) {
    this.times = times;
    bucketsPerUnit =
        times.length < 2 ? 0 : (times.length - 1) / (times[times.length - 1] - times[0]);
    bucketStart = new int[times.length + 1];
    for (double time : times) {
      bucketStart[bucket(time) + 1]++;
    }
    for (int bucket = 1; bucket < bucketStart.length; bucket++) {
      bucketStart[bucket] += bucketStart[bucket - 1];
    }
  }

  private int bucket(double time) {
    return Math.min(times.length - 1, (int) ((time - times[0]) * bucketsPerUnit));
  }

  /** How many are at or before this time. */
  int countUpTo(double time) {
    if (times.length == 0 || time < times[0]) {
      return 0;
    }
    int bucket = bucket(time);
    int found = Arrays.binarySearch(times, bucketStart[bucket], bucketStart[bucket + 1], time);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
