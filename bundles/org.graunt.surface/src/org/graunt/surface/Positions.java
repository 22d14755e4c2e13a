package org.graunt.surface;

import java.util.function.IntToDoubleFunction;

/** Searches among numbered values. */
public final class Positions {
  private Positions() {}

  /** The first position below {@code count} with the highest value. */
  public static int ofHighest(int count, IntToDoubleFunction valueAt) {
    int best = 0;
    for (int i = 1; i < count; i++) {
      if (valueAt.applyAsDouble(i) > valueAt.applyAsDouble(best)) {
        best = i;
      }
    }
    return best;
  }
}
