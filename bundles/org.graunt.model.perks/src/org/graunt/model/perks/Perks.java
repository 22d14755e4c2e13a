package org.graunt.model.perks;

import java.util.ArrayList;
import java.util.List;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.fitting.LawModel;
import org.graunt.lawparts.LevellingCurve;
import org.graunt.lawparts.RateNear;

/** Makeham's hazard over a denominator that makes it level off. */
public final class Perks extends LawModel {

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.positive("m0", "Gompertz hazard at age 0 (per year)"),
          Parameter.of("beta", "Rate of aging (per year)").within(0, 1),
          Parameter.of("k", "Deceleration: 1 / plateau (years)").atLeast(0),
          Parameter.of("background", "Background hazard (per year)").atLeast(0));

  @Override
  public About about() {
    return About.of("Perks", "Adult mortality that rises from a background to a plateau at 1 / k.")
        .withEquation("mu(x) = (background + m0 exp(beta x)) / (1 + k m0 exp(beta x))")
        .withNote(
            "In the form (A + B c^x) / (1 + D c^x), A is background, B is m0, c is exp(beta) and D"
                + " is k m0. With k = 0 it is Makeham's law, and with no background Beard's; the"
                + " status is then boundary.")
        .withNote("Each component is its term of the numerator over the whole denominator.")
        .withCitation(
            "Perks, W. (1932). On some experiments in the graduation of mortality statistics."
                + " Journal of the Institute of Actuaries 63, 12-57.");
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public List<String> components() {
    return List.of("senescent", "background");
  }

  @Override
  public double[] componentHazards(double age, double[] theta) {
    LevellingCurve curve = curve(theta);
    return new double[] {curve.at(age), theta[3] * curve.damping(age)};
  }

  @Override
  public double hazard(double age, double[] theta) {
    double[] parts = componentHazards(age, theta);
    return parts[0] + parts[1];
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    double senescent = curve(theta).at(age);
    double damping = curve(theta).damping(age);
    double hazard = senescent + theta[3] * damping;
    double byLogLevel = senescent * damping * (1 - theta[2] * theta[3]);
    gradient[0] = byLogLevel / theta[0];
    gradient[1] = byLogLevel * age;
    gradient[2] = -hazard * senescent;
    gradient[3] = damping;
    return hazard;
  }

  /** The hazard is also background + (1 - k background) times the senescent component. */
  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    return theta[3] * (to - from) + (1 - theta[2] * theta[3]) * curve(theta).integral(from, to);
  }

  /**
   * Each curve near the rates, with no background, and with one as high as the young rates. Where
   * many children die, a fall from the first rate to the later ones can fit best, so it is tried
   * too.
   */
  @Override
  public List<double[]> starts(Schedule schedule) {
    int first = schedule.ages().get(0).start();
    double young = RateNear.age(schedule, first + 10);
    List<double[]> starts = new ArrayList<>();
    for (LevellingCurve curve : LevellingCurve.near(schedule)) {
      starts.add(new double[] {curve.m0(), curve.beta(), curve.k(), 0});
      starts.add(new double[] {curve.m0(), curve.beta(), curve.k(), young});
    }
    double youngest = RateNear.age(schedule, first);
    if (youngest > young) {
      starts.add(new double[] {young * Math.exp(-first), 1, 1 / young, 2 * youngest});
    }
    return starts;
  }

  @Override
  protected Result extendResult(
      Result result, List<FittedLaw> laws, Dataset data, Options options) {
    Remarks warnings = new Remarks();
    laws.stream()
        .filter(law -> law.theta()[2] * law.theta()[3] > 1)
        .forEach(
            law ->
                warnings.add(
                    law.key(),
                    "the background is above the plateau 1 / k, so the hazard falls with age and"
                        + " does not describe aging"));
    return result.withWarnings(warnings.sentences());
  }

  @Override
  public int youngestAge() {
    return 15;
  }

  private static LevellingCurve curve(double[] theta) {
    return new LevellingCurve(theta[0], theta[1], theta[2]);
  }
}
