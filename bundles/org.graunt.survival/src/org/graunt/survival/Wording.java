package org.graunt.survival;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers and lists in labels and sentences. */
public final class Wording {
  private static final int MOST_LISTED = 30;
  private static final MathContext DIGITS = new MathContext(15);

  private Wording() {}

  /** As a person would write it: 2, not 2.0. */
  public static String number(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }

  static String list(List<String> items) {
    return items.size() <= MOST_LISTED
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, MOST_LISTED))
            + " and "
            + (items.size() - MOST_LISTED)
            + " more";
  }
}
