package org.graunt.core.law;

/** The age at which a law meets the death rate of a single year of age. */
public enum AgePoint {
  /** At x + 0.5. */
  MID,
  /** At x. */
  START;

  public double of(int age) {
    return this == MID ? age + 0.5 : age;
  }
}
