package org.graunt.model.makeham;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.GompertzTerms;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;
import org.graunt.fitting.LawModel;
import org.graunt.fitting.LogLine;

/** Gompertz's rising hazard on top of one that is the same at every age. */
public final class Makeham extends LawModel implements GompertzTerms {
  private static final double STEEP_RISE = 1;

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.positive("m0", "Senescent hazard at age 0 (per year)"),
          Parameter.of("beta", "Rate of aging (per year)").atLeast(0),
          Parameter.of("background", "Background hazard (per year)").atLeast(0));

  @Override
  public About about() {
    return About.of("Makeham", "Adult mortality as a constant background plus an exponential rise.")
        .withEquation("mu(x) = m0 exp(beta x) + background")
        .withNote(
            "The background cannot be negative. Where the data wants that, it is 0 and the status"
                + " is boundary.")
        .withCitation(
            "Makeham, W. M. (1860). On the law of mortality and the construction of annuity tables."
                + " Journal of the Institute of Actuaries 8, 301-310.");
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public double hazard(double age, double[] theta) {
    return theta[0] * Math.exp(theta[1] * age) + theta[2];
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    gradient[0] = Math.exp(theta[1] * age);
    gradient[1] = age * theta[0] * gradient[0];
    gradient[2] = 1;
    return theta[0] * gradient[0] + theta[2];
  }

  @Override
  public List<String> components() {
    return List.of("senescent", "background");
  }

  @Override
  public double[] componentHazards(double age, double[] theta) {
    return new double[] {theta[0] * Math.exp(theta[1] * age), theta[2]};
  }

  /**
   * The line through the older ages, with no background, and with one as high as the youngest.
   * Sparse data can be fitted best by a level rate and a steep rise at the very end, so that is
   * tried too.
   */
  @Override
  public List<double[]> starts(Schedule schedule) {
    LogLine old = LogLine.senescent(schedule);
    int youngest = schedule.ages().get(0).start();
    double young = LogLine.through(schedule, youngest, youngest + 20).rateAt(youngest + 10);
    int oldest =
        IntStream.range(0, schedule.size())
            .filter(i -> schedule.value(Measure.RATE, i) > 0)
            .map(i -> schedule.ages().get(i).start())
            .max()
            .orElse(youngest);
    return List.of(
        new double[] {old.rateAt(0), old.slope(), 0},
        new double[] {old.rateAt(0), old.slope(), young},
        new double[] {old.rateAt(oldest) * Math.exp(-STEEP_RISE * oldest), STEEP_RISE, young});
  }

  @Override
  public int youngestAge() {
    return 15;
  }

  @Override
  public List<Term> gompertzTerms() {
    return List.of(new Term("senescent", 0, 1));
  }
}
