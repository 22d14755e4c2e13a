package org.graunt.model.gamma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.aging.HoriuchiWilmoth;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;
import org.graunt.fitting.LogLine;

/** The gamma-Gompertz hazard on top of one that is the same for everyone at every age. */
public final class GammaMakeham extends GammaLaw {
  private static final int BACKGROUND = 3;
  private static final List<Parameter> PARAMETERS =
      Stream.concat(
              GammaHazard.PARAMETERS.stream(),
              Stream.of(Parameter.of("background", "Background hazard (per year)").atLeast(0)))
          .toList();

  @Override
  public About about() {
    return About.of(
            "Gamma-Makeham",
            "Adult mortality as a constant background plus a rise that decelerates because the"
                + " frail die first.")
        .withEquation(
            "mu(x) = background + z(x) m0 exp(beta x), with the mean frailty z(x) = 1 / (1 +"
                + " variance m0 (exp(beta x) - 1) / beta)")
        .withNote(CONVENTIONS)
        .withNote(
            "Frailty acts on the senescent part alone. The aging rate is bell-shaped: it rises as"
                + " the background loses weight, and falls as the frail die.")
        .withCitation(BEARD)
        .withCitation(HoriuchiWilmoth.CITATION);
  }

  @Override
  public List<Parameter> parameters() {
    return List.copyOf(PARAMETERS);
  }

  @Override
  public double hazard(double age, double[] theta) {
    return GammaHazard.of(theta, 0).at(age) + theta[BACKGROUND];
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    gradient[BACKGROUND] = 1;
    return GammaHazard.of(theta, 0).at(age, gradient, 0) + theta[BACKGROUND];
  }

  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    return GammaHazard.of(theta, 0).cumulative(from, to) + theta[BACKGROUND] * (to - from);
  }

  @Override
  public List<String> components() {
    return List.of("senescent", "background");
  }

  @Override
  public double[] componentHazards(double age, double[] theta) {
    return new double[] {GammaHazard.of(theta, 0).at(age), theta[BACKGROUND]};
  }

  /**
   * Each start of the gamma-Gompertz law, over a background as high as the youngest rates; the
   * first has none.
   */
  @Override
  public List<double[]> starts(Schedule schedule) {
    int youngest = schedule.ages().get(0).start();
    double young = LogLine.through(schedule, youngest, youngest + 20).rateAt(youngest + 10);
    List<double[]> starts = new ArrayList<>();
    for (double[] senescent : GammaStarts.of(schedule)) {
      double[] theta = Arrays.copyOf(senescent, PARAMETERS.size());
      theta[BACKGROUND] = starts.isEmpty() ? 0 : young;
      starts.add(theta);
    }
    return starts;
  }

  @Override
  public int youngestAge() {
    return 15;
  }
}
