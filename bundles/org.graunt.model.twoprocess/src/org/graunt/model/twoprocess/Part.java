package org.graunt.model.twoprocess;

import java.util.Locale;

/** The two ways to die. */
enum Part {
  INTRINSIC("Intrinsic"),
  EXTRINSIC("Extrinsic");

  private final String label;

  Part(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  /** Its name in tables. */
  String id() {
    return label.toLowerCase(Locale.ROOT);
  }

  /** Its hazard under the law. Adds the derivatives to {@code gradient}. */
  double hazard(Vitality vitality, double age, double[] gradient) {
    return this == INTRINSIC
        ? vitality.intrinsic(age, gradient)
        : vitality.extrinsic(age, gradient);
  }
}
