package org.graunt.lawparts;

/** The curve exp(slope t). */
public final class Exponential {

  private Exponential() {}

  /** Its integral from 0 to {@code width}, at any slope. */
  public static double area(double slope, double width) {
    return slope == 0 ? width : Math.expm1(slope * width) / slope;
  }
}
