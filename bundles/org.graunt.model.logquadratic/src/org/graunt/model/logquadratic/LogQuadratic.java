package org.graunt.model.logquadratic;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.fitting.LawModel;
import org.graunt.fitting.LogLine;

/** A log hazard that is a parabola in age, and does not fall beyond the ages of a life table. */
public final class LogQuadratic extends LawModel {

  /** The open group of a life table starts here. */
  private static final double OPEN_AGE = 110;

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.of("a", "Log hazard at age 0"),
          Parameter.of("b", "Slope of the log hazard at age 0 (per year)"),
          Parameter.of("c", "Coefficient of age squared"));

  @Override
  public About about() {
    return About.of("Log-quadratic", "Adult mortality whose logarithm is a parabola in age.")
        .withEquation("ln mu(x) = a + b x + c x^2")
        .withNote(
            "With c below 0 the parabola peaks at the age -b / (2 c) and then falls so fast that"
                + " some people would never die. So the hazard stays level from the peak or from"
                + " age 110, whichever is later. Up to 110 it is the plain parabola, and a warning"
                + " says if that turns down.")
        .withCitation(
            "Coale, A. J. and Kisker, E. E. (1990). Defects in data on old-age mortality in the"
                + " United States. Asian and Pacific Population Forum 4, 1-31.");
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public double hazard(double age, double[] theta) {
    double x = Math.min(age, levelFrom(theta));
    return Math.exp(theta[0] + (theta[1] + theta[2] * x) * x);
  }

  /** The peak moves with the parameters, but the parabola is flat there, so that adds nothing. */
  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    double x = Math.min(age, levelFrom(theta));
    double hazard = hazard(age, theta);
    gradient[0] = hazard;
    gradient[1] = hazard * x;
    gradient[2] = hazard * x * x;
    return hazard;
  }

  /** The parabola has no elementary integral, and the quadrature must not cross its corner. */
  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    double corner = Math.max(from, Math.min(to, levelFrom(theta)));
    return super.cumulativeHazard(from, corner, theta)
        + (corner < to ? (to - corner) * hazard(to, theta) : 0);
  }

  @Override
  public List<double[]> starts(Schedule schedule) {
    return Stream.of(
            LogLine.through(schedule, 0, Double.POSITIVE_INFINITY), LogLine.senescent(schedule))
        .map(line -> new double[] {line.intercept(), line.slope(), 0})
        .toList();
  }

  @Override
  public int youngestAge() {
    return 30;
  }

  @Override
  protected Result extendResult(
      Result result, List<FittedLaw> laws, Dataset data, Options options) {
    Remarks warnings = new Remarks();
    laws.stream()
        .filter(law -> fallsAtOpenAge(law.theta()))
        .forEach(
            law ->
                warnings.add(
                    law.key(),
                    "the hazard is falling before age 110, and is held level from there so that"
                        + " everyone dies"));
    return result.withWarnings(warnings.sentences());
  }

  private static boolean fallsAtOpenAge(double[] theta) {
    return theta[1] + 2 * theta[2] * OPEN_AGE < 0;
  }

  private static double levelFrom(double[] theta) {
    if (fallsAtOpenAge(theta)) {
      return OPEN_AGE;
    }
    return theta[2] < 0 ? -theta[1] / (2 * theta[2]) : Double.POSITIVE_INFINITY;
  }
}
