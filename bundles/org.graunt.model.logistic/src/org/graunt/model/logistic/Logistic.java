package org.graunt.model.logistic;

import java.util.List;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;
import org.graunt.fitting.LawModel;
import org.graunt.lawparts.LevellingCurve;

/** The logistic hazard as Tuljapurkar and Edwards write it. */
public final class Logistic extends LawModel {

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.positive("c", "Odds against the hazard at age 0"),
          Parameter.of("beta", "Slope of the logit hazard (per year)").atLeast(0));

  @Override
  public About about() {
    return About.of("Logistic", "Adult mortality that rises logistically towards a hazard of 1.")
        .withEquation("mu(x) = exp(beta x) / (c + exp(beta x))")
        .withNote(
            "The paper calls its C the asymptote, but the asymptote is 1 for every c. Instead c"
                + " sets the level: the hazard is 1 / (1 + c) at birth, and the modal age at death"
                + " is ln(beta c) / beta.")
        .withNote(
            "It is Kannisto's law with m0 = 1 / c. Beard's law has an asymptote that is free.")
        .withCitation(
            "Tuljapurkar, S. and Edwards, R. D. (2009). Variance in death and its implications for"
                + " modeling and forecasting mortality. NBER Working Paper 15288.");
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public double hazard(double age, double[] theta) {
    return curve(theta).at(age);
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    double hazard = hazard(age, theta);
    gradient[0] = -hazard * (1 - hazard) / theta[0];
    gradient[1] = hazard * (1 - hazard) * age;
    return hazard;
  }

  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    return curve(theta).integral(from, to);
  }

  @Override
  public List<double[]> starts(Schedule schedule) {
    return LevellingCurve.near(schedule).stream()
        .filter(curve -> curve.k() == 1)
        .map(curve -> new double[] {1 / curve.m0(), curve.beta()})
        .toList();
  }

  @Override
  public int youngestAge() {
    return 30;
  }

  private static LevellingCurve curve(double[] theta) {
    return new LevellingCurve(1 / theta[0], theta[1], 1);
  }
}
