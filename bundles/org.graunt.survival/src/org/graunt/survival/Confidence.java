package org.graunt.survival;

import org.apache.commons.math3.special.Erf;

/** The level of two-sided normal intervals. */
public record Confidence(double level) {
  public Confidence {
    if (!(level >= 0.5 && level < 1)) {
      throw new IllegalArgumentException("it takes a share from 0.5 to below 1, such as 0.95");
    }
  }

  /** How many standard errors an interval reaches to each side. */
  public double reach() {
    return Math.sqrt(2) * Erf.erfInv(level);
  }

  @Override
  public String toString() {
    return Wording.number(100 * level) + "%";
  }
}
