package org.graunt.core.law;

/** The age at which a law meets the death rate of a single year of age. */
public enum AgePoint {
  /** At x + 0.5. */
  MID,
  /** At x. */
  START;

  /** The exact age at which a law meets the rate of this year of age. */
  public double of(int age) {
    return this == MID ? age + 0.5 : age;
  }
}
