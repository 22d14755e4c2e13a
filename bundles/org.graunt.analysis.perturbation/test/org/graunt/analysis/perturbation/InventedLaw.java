package org.graunt.analysis.perturbation;

import java.util.List;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;

/** mu = level exp(slope x) + background, with exact derivatives. */
final class InventedLaw implements Law {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.positive("level", "Level"),
        Parameter.of("slope", "Slope"),
        Parameter.of("background", "Background"));
  }

  @Override
  public double hazard(double age, double[] theta) {
    return theta[0] * Math.exp(theta[1] * age) + theta[2];
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    gradient[0] = Math.exp(theta[1] * age);
    gradient[1] = theta[0] * age * gradient[0];
    gradient[2] = 1;
    return hazard(age, theta);
  }

  static PerturbedLaw at(double... theta) {
    return PerturbedLaw.of(FittedLaw.of(new InventedLaw(), theta, AgePoint.MID));
  }
}
