package org.graunt.model.siler;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.GompertzTerms;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;
import org.graunt.fitting.LawModel;
import org.graunt.fitting.LogLine;
import org.graunt.fitting.grid.Gridded;

/** The bathtub of a whole life, as in Engelman, Caswell and Agree, equation 1. */
public final class Siler extends LawModel implements GompertzTerms, Gridded {
  /** At this slope the childhood term is gone, to the last digit, a year after it acts. */
  private static final double STEEPEST_FALL = 40;

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.of("alpha1", "Log childhood hazard at birth"),
          Parameter.of("beta1", "Rate of childhood decline (per year)").within(0, STEEPEST_FALL),
          Parameter.of("alpha2", "Log senescent hazard at birth"),
          Parameter.of("beta2", "Rate of aging (per year)").atLeast(0),
          Parameter.of("alpha3", "Log background hazard"));

  @Override
  public About about() {
    return About.of(
            "Siler", "Mortality over the whole life: a falling, a rising and a constant hazard.")
        .withEquation("mu(x) = exp(alpha1 - beta1 x) + exp(alpha2 + beta2 x) + exp(alpha3)")
        .withNote(
            "Where age 1 is no more dangerous than later childhood, only age 0 informs the first"
                + " term. Then alpha1 and beta1 are not determined apart and the status is"
                + " unidentified, but the fitted rates and the deviance hold.")
        .withCitation(
            "Siler, W. (1979). A competing-risk model for animal mortality. Ecology 60, 750-757.");
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public List<String> components() {
    return List.of("childhood", "senescent", "background");
  }

  @Override
  public double[] componentHazards(double age, double[] theta) {
    return new double[] {
      Math.exp(theta[0] - theta[1] * age), Math.exp(theta[2] + theta[3] * age), Math.exp(theta[4])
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
    gradient[0] = parts[0];
    gradient[1] = -age * parts[0];
    gradient[2] = parts[1];
    gradient[3] = age * parts[1];
    gradient[4] = parts[2];
    return parts[0] + parts[1] + parts[2];
  }

  @Override
  public Grid grid(List<AgeGroup> groups, AgePoint point) {
    return new SilerGrid(this, groups, point);
  }

  /**
   * Senescence from the line through the older ages, the background from late childhood, and the
   * first term through the youngest rate. Its slope has local optima, so slow and fast ones are
   * tried.
   */
  @Override
  public List<double[]> starts(Schedule schedule) {
    LogLine old = LogLine.senescent(schedule);
    AgeGroup first = schedule.ages().get(0);
    double background =
        LogLine.through(schedule, first.start() + 5, first.start() + 30).rateAt(first.start() + 15)
            / 2;
    double youngest =
        schedule.value(Measure.RATE, 0) > background ? schedule.value(Measure.RATE, 0) : background;
    // Without infants, the first term can also serve as a background that slowly falls.
    Stream<double[]> usual =
        (first.start() == 0 ? DoubleStream.of(1.5, 0.3, 5) : DoubleStream.of(1.5, 0.3, 5, 0.02))
            .mapToObj(
                fall ->
                    new double[] {
                      Math.log(youngest) + fall * (first.start() + 0.5),
                      fall,
                      old.intercept(),
                      old.slope(),
                      Math.log(background)
                    });
    // In a war, one slow rise through all the adult ages can fit better than any background.
    LogLine adult = LogLine.through(schedule, first.start() + 5, Double.POSITIVE_INFINITY);
    double[] war = {
      Math.log(youngest) + 1.5 * (first.start() + 0.5),
      1.5,
      adult.intercept(),
      adult.slope(),
      Math.log(background) - 5
    };
    return Stream.concat(usual, Stream.of(war)).toList();
  }

  @Override
  public List<Term> gompertzTerms() {
    return List.of(new Term("senescent", 2, 3));
  }
}
