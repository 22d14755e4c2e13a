package org.graunt.core.law;

import java.util.List;

/** The derivatives of a hazard by finite differences, for laws that declare none. */
final class NumericalGradient {
  private static final double RELATIVE_STEP = 1e-6;

  /** Gives a parameter at or near zero a step that still shows in the hazard. */
  private static final double SMALLEST_SIZE = 1e-3;

  private NumericalGradient() {}

  static double of(Law law, double age, double[] theta, double[] gradient) {
    List<Parameter> parameters = law.parameters();
    double hazard = law.hazard(age, theta);
    double[] moved = theta.clone();
    for (int j = 0; j < theta.length; j++) {
      double size =
          parameters.get(j).isPositive() ? theta[j] : Math.max(Math.abs(theta[j]), SMALLEST_SIZE);
      double step = RELATIVE_STEP * size;
      moved[j] = theta[j] + step;
      double above = law.hazard(age, moved);
      moved[j] = theta[j] - step;
      double below = law.hazard(age, moved);
      moved[j] = theta[j];
      // On a bound the law may be undefined to one side.
      if (Double.isNaN(below)) {
        gradient[j] = (above - hazard) / step;
      } else {
        gradient[j] = Double.isNaN(above) ? (hazard - below) / step : (above - below) / (2 * step);
      }
    }
    return hazard;
  }
}
