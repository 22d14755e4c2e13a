package org.graunt.core.law;

/** A parameter of a law. It refers to real age, never to a shifted one. Immutable. */
public final class Parameter {
  private enum Kind {
    REAL,
    POSITIVE,
    SHARE
  }

  private final String name;
  private final String description;
  private final double lower;
  private final double upper;
  private final Kind kind;

  private Parameter(String name, String description, double lower, double upper, Kind kind) {
    this.name = name;
    this.description = description;
    this.lower = lower;
    this.upper = upper;
    this.kind = kind;
  }

  /**
   * Any real number.
   *
   * @param name permanent, since it is a column of the results
   */
  public static Parameter of(String name, String description) {
    return new Parameter(
        name, description, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Kind.REAL);
  }

  /** Above zero and of any magnitude, as a level of mortality is. It is fitted by its logarithm. */
  public static Parameter positive(String name, String description) {
    return new Parameter(name, description, 0, Double.POSITIVE_INFINITY, Kind.POSITIVE);
  }

  /**
   * A part of a whole. A law's shares are positive and add up to less than 1, which leaves a
   * remainder. A share can be fixed, but takes no bounds.
   */
  public static Parameter share(String name, String description) {
    return new Parameter(name, description, 0, 1, Kind.SHARE);
  }

  /** A copy with bounds, which a fit may reach. Either may be infinite. */
  public Parameter within(double lowest, double highest) {
    if (isShare()
        && !(lowest == 0 && highest == 1 || lowest == highest && lowest > 0 && lowest < 1)) {
      throw new IllegalArgumentException(
          name + " is a share, which can be fixed between 0 and 1 but takes no bounds");
    }
    if (!(lowest <= highest) || isPositive() && (lowest < 0 || highest == 0)) {
      throw new IllegalArgumentException(
          name
              + (isPositive() ? ", which is positive," : "")
              + " cannot lie from "
              + lowest
              + " to "
              + highest);
    }
    return new Parameter(name, description, lowest, highest, kind);
  }

  /** A copy with a lower bound, which a fit may reach. */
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

  /** Whether it must be above zero, as a share must too. */
  public boolean isPositive() {
    return kind != Kind.REAL;
  }

  public boolean isShare() {
    return kind == Kind.SHARE;
  }
}
