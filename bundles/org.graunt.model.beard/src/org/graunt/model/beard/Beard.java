package org.graunt.model.beard;

import java.util.List;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;
import org.graunt.fitting.LawModel;
import org.graunt.lawparts.LevellingCurve;

/** A Gompertz hazard that levels off at a plateau of any height. */
public final class Beard extends LawModel {

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.positive("m0", "Gompertz hazard at age 0 (per year)"),
          Parameter.of("beta", "Rate of aging (per year)").within(0, 1),
          Parameter.of("k", "Deceleration: 1 / plateau (years)").atLeast(0));

  @Override
  public About about() {
    return About.of("Beard", "Adult mortality that rises exponentially and levels off at 1 / k.")
        .withEquation("mu(x) = m0 exp(beta x) / (1 + k m0 exp(beta x))")
        .withNote(
            "With k = 0 it is Gompertz's law, and with k = 1 Kannisto's. Where the rates do not"
                + " decelerate, k is 0 and the status is boundary.")
        .withCitation(
            "Beard, R. E. (1959). Note on some mathematical mortality models. In The Lifespan of"
                + " Animals, Ciba Foundation Colloquia on Ageing 5, 302-311.");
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
    double byLogLevel = hazard * curve(theta).damping(age);
    gradient[0] = byLogLevel / theta[0];
    gradient[1] = byLogLevel * age;
    gradient[2] = -hazard * hazard;
    return hazard;
  }

  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    return curve(theta).integral(from, to);
  }

  @Override
  public List<double[]> starts(Schedule schedule) {
    return LevellingCurve.near(schedule).stream()
        .map(curve -> new double[] {curve.m0(), curve.beta(), curve.k()})
        .toList();
  }

  @Override
  public int youngestAge() {
    return 30;
  }

  private static LevellingCurve curve(double[] theta) {
    return new LevellingCurve(theta[0], theta[1], theta[2]);
  }
}
