package org.graunt.model.thiele;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.GompertzTerms;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;
import org.graunt.fitting.LawModel;
import org.graunt.fitting.LocalOptima;
import org.graunt.fitting.LogLine;
import org.graunt.lawparts.Exponential;
import org.graunt.lawparts.Hump;
import org.graunt.lawparts.RateNear;

/** The whole life as a falling hazard, a bell and a rising hazard. */
public final class Thiele extends LawModel implements GompertzTerms, LocalOptima {

  /** At this slope the childhood term is gone, to the last digit, a year after it acts. */
  private static final double STEEPEST_FALL = 40;

  /** Enough for the steepest fall. Without children in the data, a1 could otherwise overflow. */
  private static final double HIGHEST_LEVEL = 1e9;

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.positive("a1", "Childhood hazard at birth (per year)").within(0, HIGHEST_LEVEL),
          Parameter.of("b1", "Rate of childhood decline (per year)").within(0, STEEPEST_FALL),
          Parameter.positive("a2", "Height of the hump (per year)"),
          Parameter.positive("b2", "Narrowness of the hump: 1 / variance").within(1e-4, 0.25),
          Parameter.of("c", "Age of the hump (years)").within(Hump.YOUNGEST, Hump.OLDEST),
          Parameter.positive("a3", "Senescent hazard at birth (per year)"),
          Parameter.of("b3", "Rate of aging (per year)").within(0, 1));

  @Override
  public About about() {
    return About.of(
            "Thiele", "Mortality over the whole life: a falling hazard, a hump and a rising one.")
        .withEquation("mu(x) = a1 exp(-b1 x) + a2 exp(-b2 (x - c)^2 / 2) + a3 exp(b3 x)")
        .withNote(
            "The hump peaks between ages 10 and 40, with a standard deviation of 2 to 100 years;"
                + " the option bounds changes that. The law has no constant term, so the hump often"
                + " widens to serve as one, and is then no measure of young adults' excess deaths.")
        .withCitation(
            "Thiele, T. N. (1871). On a mathematical formula to express the rate of mortality"
                + " throughout the whole of life. Journal of the Institute of Actuaries 16,"
                + " 313-329.");
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public List<String> components() {
    return List.of("childhood", "hump", "senescent");
  }

  @Override
  public double[] componentHazards(double age, double[] theta) {
    double offset = age - theta[4];
    return new double[] {
      theta[0] * Math.exp(-theta[1] * age),
      theta[2] * Math.exp(-theta[3] * offset * offset / 2),
      theta[5] * Math.exp(theta[6] * age)
    };
  }

  @Override
  public double hazard(double age, double[] theta) {
    double[] parts = componentHazards(age, theta);
    return parts[0] + parts[1] + parts[2];
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    double[] parts = componentHazards(age, theta);
    double offset = age - theta[4];
    gradient[0] = parts[0] / theta[0];
    gradient[1] = -age * parts[0];
    gradient[2] = parts[1] / theta[2];
    gradient[3] = -parts[1] * offset * offset / 2;
    gradient[4] = parts[1] * theta[3] * offset;
    gradient[5] = parts[2] / theta[5];
    gradient[6] = age * parts[2];
    return parts[0] + parts[1] + parts[2];
  }

  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    double[] parts = componentHazards(from, theta);
    double root = Math.sqrt(theta[3] / 2);
    double bell = Erf.erf(root * (from - theta[4]), root * (to - theta[4]));
    return parts[0] * Exponential.area(-theta[1], to - from)
        + theta[2] * Math.sqrt(Math.PI) / (2 * root) * bell
        + parts[2] * Exponential.area(theta[6], to - from);
  }

  /** Senescence from the older ages, the usual hump, and childhood falling slowly or fast. */
  @Override
  public List<double[]> starts(Schedule schedule) {
    LogLine old = LogLine.senescent(schedule);
    double[] adult =
        withHump(new double[] {0, 0, 0, 0, 0, old.rateAt(0), old.slope()}, Hump.usual(schedule));
    return childhoods(schedule, adult).toList();
  }

  @Override
  public List<double[]> restarts(Schedule schedule, double[] optimum) {
    return Stream.concat(
            Hump.alternatives(schedule).stream().map(hump -> withHump(optimum, hump)),
            childhoods(schedule, optimum))
        .toList();
  }

  @Override
  public List<Term> gompertzTerms() {
    return List.of(new Term("senescent", 5, 6));
  }

  /** Copies whose first term passes through the youngest rate. */
  private static Stream<double[]> childhoods(Schedule schedule, double[] theta) {
    double youngest = schedule.ages().get(0).start() + 0.5;
    return DoubleStream.of(1.5, 0.3, 5)
        .mapToObj(
            fall -> {
              double[] copy = theta.clone();
              copy[0] = RateNear.age(schedule, youngest) * Math.exp(fall * youngest);
              copy[1] = fall;
              return copy;
            });
  }

  private static double[] withHump(double[] theta, Hump hump) {
    double[] copy = theta.clone();
    copy[2] = hump.height();
    copy[3] = 1 / (hump.spread() * hump.spread());
    copy[4] = hump.age();
    return copy;
  }
}
