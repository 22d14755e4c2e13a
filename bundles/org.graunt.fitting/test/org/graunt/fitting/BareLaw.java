package org.graunt.fitting;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;

/** A law that gives its hazard and parameters and nothing else. */
final class BareLaw extends LawModel {
  static final BareLaw CONSTANT =
      new BareLaw(List.of(Parameter.positive("level", "Hazard")), (age, theta) -> theta[0]);
  static final BareLaw LOG_LINE =
      new BareLaw(
          List.of(Parameter.of("a", "Intercept"), Parameter.of("b", "Slope")),
          (age, theta) -> Math.exp(theta[0] + theta[1] * age));
  static final BareLaw LOGISTIC =
      new BareLaw(
          List.of(
              Parameter.positive("a", "Level"),
              Parameter.of("b", "Slope").atLeast(0),
              Parameter.of("c", "Background").atLeast(0)),
          (age, theta) -> theta[2] + 1 / (1 + Math.exp(-theta[1] * age) / theta[0]));

  private final List<Parameter> parameters;
  private final ToDoubleBiFunction<Double, double[]> hazard;

  BareLaw(List<Parameter> parameters, ToDoubleBiFunction<Double, double[]> hazard) {
    this.parameters = List.copyOf(parameters);
    this.hazard = hazard;
  }

  @Override
  public About about() {
    return About.of("Bare", "A law for tests.");
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public double hazard(double age, double[] theta) {
    return hazard.applyAsDouble(age, theta);
  }
}
