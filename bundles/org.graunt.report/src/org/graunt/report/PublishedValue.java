package org.graunt.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/**
 * A number as it was printed, or a bound such as {@code > 85}.
 *
 * @param number keeps the printed digits
 * @param within how far another value may lie from the number and agree
 */
public record PublishedValue(Relation relation, BigDecimal number, double within) {
  private static final double USUAL_SHARE = 0.05;

  /** What the source says of the quantity and the number. */
  public enum Relation {
    EQUAL,
    ABOVE,
    BELOW
  }

  /**
   * Without a tolerance it takes 5% of the number, or half a unit of its last digit if that is
   * more.
   *
   * @throws NumberFormatException if the text is no number, with or without a sign of inequality
   */
  public static PublishedValue parse(String text, OptionalDouble within) {
    String bare = text.strip();
    Relation relation =
        bare.startsWith(">")
            ? Relation.ABOVE
            : bare.startsWith("<") ? Relation.BELOW : Relation.EQUAL;
    BigDecimal number =
        new BigDecimal(relation == Relation.EQUAL ? bare : bare.substring(1).strip());
    if (Math.abs(number.scale()) > 100) {
      throw new NumberFormatException(text);
    }
    double usual =
        Math.max(USUAL_SHARE * Math.abs(number.doubleValue()), number.ulp().doubleValue() / 2);
    return new PublishedValue(relation, number, within.orElse(usual));
  }

  /** NaN agrees with nothing. */
  public boolean agreesWith(double ours) {
    return switch (relation) {
      case ABOVE -> ours > number.doubleValue();
      case BELOW -> ours < number.doubleValue();
      case EQUAL -> Math.abs(difference(ours)) <= within;
    };
  }

  /** Ours less the published number; NaN for a bound. */
  public double difference(double ours) {
    return relation == Relation.EQUAL ? ours - number.doubleValue() : Double.NaN;
  }

  /** A number with one decimal more than the published one, or with three digits beside a bound. */
  String alike(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal exact = new BigDecimal(value);
    return (relation == Relation.EQUAL
            ? exact.setScale(number.scale() + 1, RoundingMode.HALF_EVEN)
            : exact.round(new MathContext(3)))
        .toPlainString();
  }

  String tolerance() {
    return BigDecimal.valueOf(within)
        .round(new MathContext(3))
        .stripTrailingZeros()
        .toPlainString();
  }

  @Override
  public String toString() {
    return (relation == Relation.ABOVE ? "> " : relation == Relation.BELOW ? "< " : "")
        + number.toPlainString();
  }
}
