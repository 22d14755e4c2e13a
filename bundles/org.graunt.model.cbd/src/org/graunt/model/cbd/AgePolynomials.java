package org.graunt.model.cbd;

import java.util.List;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.result.Column;

/** What both models share: powers of age, centred on the fitted groups. */
final class AgePolynomials {
  /** Below it, log rates are far from a line or a parabola. */
  static final int YOUNGEST_AGE = 40;

  static final Column LEVEL =
      Column.number(
          "k", "The level k1: the mean log rate over the fitted ages, before any cohort effect");
  static final Column SLOPE = Column.number("k2", "The slope of the log rate, per year of age");

  static final String CONVENTIONS =
      "The link is the log of the central rate, not the logit of q as in the paper, so that the"
          + " deviance can be compared with the other models'. x is a group's middle, xbar its mean"
          + " over the fitted groups, and an open group is left out.";

  private AgePolynomials() {}

  /** 1, x - xbar and (x - xbar)^2 - s^2. */
  static List<Values> of(List<AgeGroup> ages) {
    double mean = mean(ages);
    double variance = variance(ages);
    return List.of(
        Values.of(ages, age -> 1),
        Values.of(ages, age -> age.position() - mean),
        Values.of(ages, age -> Math.pow(age.position() - mean, 2) - variance));
  }

  static double mean(List<AgeGroup> ages) {
    return ages.stream().mapToDouble(AgeGroup::position).average().orElseThrow();
  }

  static double variance(List<AgeGroup> ages) {
    double mean = mean(ages);
    return ages.stream()
        .mapToDouble(age -> Math.pow(age.position() - mean, 2))
        .average()
        .orElseThrow();
  }
}
