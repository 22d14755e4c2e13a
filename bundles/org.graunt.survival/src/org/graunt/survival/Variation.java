package org.graunt.survival;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Which effects of a Cox model vary with time, and how: each is a weighted sum of the shapes.
 *
 * @param covariates columns of the records
 */
public record Variation(List<String> covariates, List<Shape> shapes) {
  public static final Variation NONE = new Variation(List.of(), List.of());

  /**
   * A function of time.
   *
   * @param suffix what it adds to the name of a term
   */
  public record Shape(String suffix, DoubleUnaryOperator function) {
    static final Shape CONSTANT = new Shape("", time -> 1);
  }

  public Variation {
    covariates = List.copyOf(covariates);
    shapes = List.copyOf(shapes);
  }

  /** Whether the effect of this column of a design varies. */
  public boolean covers(Design design, int column) {
    return covariates.contains(design.covariate(column));
  }

  public static Variation linear(List<String> covariates, String timeName) {
    return new Variation(
        covariates, List.of(Shape.CONSTANT, new Shape(":" + timeName, time -> time)));
  }

  public static Variation logarithmic(List<String> covariates, String timeName) {
    return new Variation(
        covariates, List.of(Shape.CONSTANT, new Shape(":log(" + timeName + ")", Math::log)));
  }

  /**
   * An effect for each interval between rising breaks. A death at a break belongs to the interval
   * before.
   */
  public static Variation steps(List<String> covariates, String timeName, List<Double> breaks) {
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i <= breaks.size(); i++) {
      double low = i == 0 ? Double.NEGATIVE_INFINITY : breaks.get(i - 1);
      double high = i == breaks.size() ? Double.POSITIVE_INFINITY : breaks.get(i);
      String interval =
          i == breaks.size()
              ? timeName + ">" + Wording.number(low)
              : (i == 0 ? "" : Wording.number(low) + "<") + timeName + "<=" + Wording.number(high);
      shapes.add(new Shape(":" + interval, time -> time > low && time <= high ? 1 : 0));
    }
    return new Variation(covariates, shapes);
  }
}
