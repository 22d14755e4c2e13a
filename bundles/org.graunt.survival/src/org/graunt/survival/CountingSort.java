package org.graunt.survival;

import java.util.function.IntUnaryOperator;

/** Sorts indexes by small whole keys, in linear time and without boxing them. */
final class CountingSort {
  private CountingSort() {}

  /** A stable sort by keys from 0 to the greatest. */
  static int[] of(int[] items, IntUnaryOperator keyOf, int greatest) {
    if (items.length < 2) {
      return items;
    }
    int[] starts = new int[greatest + 2];
    for (int item : items) {
      starts[keyOf.applyAsInt(item) + 1]++;
    }
    for (int key = 1; key < starts.length; key++) {
      starts[key] += starts[key - 1];
    }
    int[] sorted = new int[items.length];
    for (int item : items) {
      sorted[starts[keyOf.applyAsInt(item)]++] = item;
    }
    return sorted;
  }
}
