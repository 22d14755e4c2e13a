package org.graunt.model.kannisto;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;
import org.graunt.fitting.LawModel;
import org.graunt.fitting.LogLine;

/** A hazard that rises like Gompertz's and levels off at 1. */
public final class Kannisto extends LawModel {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.positive("m0", "Odds of the hazard at age 0"),
          Parameter.of("beta", "Slope of the logit hazard (per year)").atLeast(0));

  @Override
  public About about() {
    return About.of("Kannisto", "Old-age mortality that rises logistically towards a hazard of 1.")
        .withEquation("mu(x) = m0 exp(beta x) / (1 + m0 exp(beta x))")
        .withNote("m0 refers to age 0. The HMD's a, which refers to age 80, is m0 exp(80 beta).")
        .withCitation(
            "Thatcher, A. R., Kannisto, V. and Vaupel, J. W. (1998). The Force of Mortality at Ages"
                + " 80 to 120. Odense University Press.");
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public double hazard(double age, double[] theta) {
    return 1 / (1 + Math.exp(-theta[1] * age) / theta[0]);
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    double hazard = hazard(age, theta);
    gradient[0] = hazard * (1 - hazard) / theta[0];
    gradient[1] = hazard * (1 - hazard) * age;
    return hazard;
  }

  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    double atStart = hazard(from, theta);
    return theta[1] == 0
        ? atStart * (to - from)
        : Math.log1p(atStart * Math.expm1(theta[1] * (to - from))) / theta[1];
  }

  @Override
  public List<double[]> starts(Schedule schedule) {
    return Stream.of(
            LogLine.through(schedule, 0, Double.POSITIVE_INFINITY), LogLine.senescent(schedule))
        .map(line -> new double[] {line.rateAt(0), line.slope()})
        .toList();
  }

  @Override
  public int youngestAge() {
    return 40;
  }
}
