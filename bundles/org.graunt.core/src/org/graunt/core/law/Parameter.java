package org.graunt.core.law;

/** A parameter of a law. It refers to real age, never to a shifted one. Immutable. */
public final class Parameter {
  private final String name;
  private final String description;
  private final double lower;
  private final double upper;
  private final boolean positive;

  private Parameter(String name, String description, double lower, double upper, boolean positive) {
    this.name = name;
    this.description = description;
    this.lower = lower;
    this.upper = upper;
    this.positive = positive;
  }

  /**
   * Any real number.
   *
   * @param name permanent, since it is a column of the results
   */
  public static Parameter of(String name, String description) {
    return new Parameter(
        name, description, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
  }

  /** Above zero and of any magnitude, as a level of mortality is. It is fitted by its logarithm. */
  public static Parameter positive(String name, String description) {
    return new Parameter(name, description, 0, Double.POSITIVE_INFINITY, true);
  }

  /** A copy with bounds, which a fit may reach. Either may be infinite. */
  public Parameter within(double lowest, double highest) {
    if (!(lowest <= highest) || positive && (lowest < 0 || highest == 0)) {
      throw new IllegalArgumentException(
          name
              + (positive ? ", which is positive," : "")
              + " cannot lie from "
              + lowest
              + " to "
              + highest);
    }
    return new Parameter(name, description, lowest, highest, positive);
  }

  public Parameter atLeast(double lowest) {
    return within(lowest, upper);
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  public boolean isPositive() {
    return positive;
  }
}
