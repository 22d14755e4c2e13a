package org.graunt.survival;

/**
 * Sorts numbers together with their indexes, which the library cannot, in nearly linear time. Each
 * round splits the range that is left into even buckets.
 */
final class RadixSort {
  /** So many buckets' ends stay in the processor's cache. */
  private static final int MOST_BITS = 11;

  private static final int FEWEST_SPLIT = 48;

  private final long[] keys;
  private final int[] items;
  private final long[] spareKeys;
  private final int[] spareItems;

  private RadixSort(long[] keys, int[] items) {
    this.keys = keys;
    this.items = items;
    spareKeys = new long[keys.length];
    spareItems = new int[keys.length];
  }

  /** Puts the values in rising order, and the items with them. Equal values keep their order. */
  static void sort(double[] values, int[] items) {
    long[] keys = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = flipped(Double.doubleToRawLongBits(values[i]));
    }
    new RadixSort(keys, items).sort(0, keys.length);
    for (int i = 0; i < keys.length; i++) {
      values[i] = Double.longBitsToDouble(flipped(keys[i]));
    }
  }

  /** A double's bits are in its order once those of a negative one are inverted. */
  private static long flipped(long bits) {
    return bits ^ (bits >> 63 & Long.MAX_VALUE);
  }

  private void sort(int from, int end) {
    if (end - from < FEWEST_SPLIT) {
      insert(from, end);
      return;
    }
    long least = keys[from];
    long greatest = least;
    for (int i = from; i < end; i++) {
      least = Math.min(least, keys[i]);
      greatest = Math.max(greatest, keys[i]);
    }
    if (least == greatest) {
      return;
    }
    int bits = Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(end - from));
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(greatest - least) - bits);
    int start = from;
    int unsorted = from;
    for (int next : split(from, end, least, shift, 1 << bits)) {
      // Small buckets are left to one insertion, as their order among themselves is right.
      if (next - start >= FEWEST_SPLIT) {
        insert(unsorted, start);
        sort(start, next);
        unsorted = next;
      }
      start = next;
    }
    insert(unsorted, end);
  }

  /** Returns the end of each bucket. */
  private int[] split(int from, int end, long least, int shift, int buckets) {
    int[] places = new int[buckets];
    for (int i = from; i < end; i++) {
      places[(int) (keys[i] - least >>> shift)]++;
    }
    int start = from;
    for (int bucket = 0; bucket < buckets; bucket++) {
      int count = places[bucket];
      places[bucket] = start;
      start += count;
    }
    for (int i = from; i < end; i++) {
      int place = places[(int) (keys[i] - least >>> shift)]++;
      spareKeys[place] = keys[i];
      spareItems[place] = items[i];
    }
    System.arraycopy(spareKeys, from, keys, from, end - from);
    System.arraycopy(spareItems, from, items, from, end - from);
    return places;
  }

  private void insert(int from, int end) {
    for (int i = from + 1; i < end; i++) {
      long key = keys[i];
      int item = items[i];
      int place = i;
      while (place > from && keys[place - 1] > key) {
        keys[place] = keys[place - 1];
        items[place] = items[place - 1];
        place--;
      }
      keys[place] = key;
      items[place] = item;
    }
  }
}
