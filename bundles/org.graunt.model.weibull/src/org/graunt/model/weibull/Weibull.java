package org.graunt.model.weibull;

import java.util.List;
import java.util.stream.DoubleStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;
import org.graunt.fitting.LawModel;
import org.graunt.fitting.LogLine;
import org.graunt.lawparts.ClosedCumulative;

/** A hazard that is a power of age. */
public final class Weibull extends LawModel implements ClosedCumulative.Source {

  /** Stretches double from this length at birth, where a power of age is not smooth. */
  private static final double FIRST_STRETCH = 1e-8;

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.positive("shape", "Power of age in the cumulative hazard"),
          Parameter.positive("scale", "Age by which 63% have died (years)"));

  @Override
  public About about() {
    return About.of("Weibull", "Adult mortality that rises as a power of age.")
        .withEquation("mu(x) = (shape / scale) (x / scale)^(shape - 1)")
        .withNote(
            "At birth the hazard is zero, or infinite if shape is below 1. So with the age point"
                + " start, age 0 alone meets the law's central rate over the first year.")
        .withCitation(
            "Weibull, W. (1951). A statistical distribution function of wide applicability. Journal"
                + " of Applied Mechanics 18, 293-297.");
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public double hazard(double age, double[] theta) {
    return theta[0] / theta[1] * Math.pow(age / theta[1], theta[0] - 1);
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    double hazard = hazard(age, theta);
    gradient[0] = hazard == 0 ? 0 : hazard * (1 / theta[0] + Math.log(age / theta[1]));
    gradient[1] = -hazard * theta[0] / theta[1];
    return hazard;
  }

  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    return Math.pow(to / theta[1], theta[0]) - Math.pow(from / theta[1], theta[0]);
  }

  @Override
  public double cumulativeAndGradient(double age, double[] theta, double[] gradient) {
    double cumulative = Math.pow(age / theta[1], theta[0]);
    gradient[0] = age == 0 ? 0 : cumulative * Math.log(age / theta[1]);
    gradient[1] = -cumulative * theta[0] / theta[1];
    return cumulative;
  }

  @Override
  public double smoothStretch(double age, double[] theta) {
    return Math.max(FIRST_STRETCH, age * Math.min(1, 2 / theta[0]));
  }

  @Override
  public double centralRate(AgeGroup group, double[] theta, double[] gradient) {
    return ClosedCumulative.centralRate(this, group, theta, gradient);
  }

  @Override
  public double rate(AgeGroup group, AgePoint point, double[] theta, double[] gradient) {
    return point.of(group.start()) == 0
        ? centralRate(group, theta, gradient)
        : super.rate(group, point, theta, gradient);
  }

  /** The power that touches the line through the log rates, and a constant hazard. */
  @Override
  public List<double[]> starts(Schedule schedule) {
    List<AgeGroup> ages = schedule.ages();
    double age = (ages.get(0).position() + 3 * ages.get(ages.size() - 1).position()) / 4;
    LogLine old = LogLine.senescent(schedule);
    return DoubleStream.of(1 + Math.max(0, old.slope() * age), 1)
        .mapToObj(
            shape ->
                new double[] {shape, age * Math.pow(shape / (age * old.rateAt(age)), 1 / shape)})
        .toList();
  }

  @Override
  public int youngestAge() {
    return 30;
  }
}
