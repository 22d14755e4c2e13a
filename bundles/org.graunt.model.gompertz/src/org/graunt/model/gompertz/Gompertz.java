package org.graunt.model.gompertz;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.GompertzTerms;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;
import org.graunt.fitting.LawModel;
import org.graunt.fitting.LogLine;

/** A hazard that rises exponentially with age. */
public final class Gompertz extends LawModel implements GompertzTerms {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.positive("m0", "Hazard at age 0 (per year)"),
          Parameter.of("beta", "Rate of aging (per year)"));

  @Override
  public About about() {
    return About.of("Gompertz", "Adult mortality that rises exponentially with age.")
        .withEquation("mu(x) = m0 exp(beta x)")
        .withCitation(
            "Gompertz, B. (1825). On the nature of the function expressive of the law of human"
                + " mortality. Philosophical Transactions of the Royal Society 115, 513-583.");
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public double hazard(double age, double[] theta) {
    return theta[0] * Math.exp(theta[1] * age);
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    gradient[0] = Math.exp(theta[1] * age);
    gradient[1] = age * theta[0] * gradient[0];
    return theta[0] * gradient[0];
  }

  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    return hazard(from, theta)
        * (theta[1] == 0 ? to - from : Math.expm1(theta[1] * (to - from)) / theta[1]);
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
    return 20;
  }

  @Override
  public List<Term> gompertzTerms() {
    return List.of(new Term("senescent", 0, 1));
  }
}
