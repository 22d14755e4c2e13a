package org.graunt.model.twoprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;
import org.graunt.fitting.LawModel;
import org.graunt.fitting.LocalOptima;
import org.graunt.fitting.LogLine;
import org.graunt.lawparts.ClosedCumulative;

/** Li and Yang's model, in which vitality runs out or a challenge exceeds it. */
public final class TwoProcess extends LawModel implements ClosedCumulative.Source, LocalOptima {

  static final String PAPER =
      "Li, T. and Yang, Y. (2012). Mortality increase in late-middle and early-old age:"
          + " heterogeneity in death process as a new explanation.";

  private static final double LONGEST_STRETCH = 5;
  private static final double SMALLEST_SPREAD = 0.001;

  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.positive("r", "Mean loss of vitality (per year)").within(1.0 / 130, 1.0 / 50),
          Parameter.positive("s", "Spread of vitality (per root year)")
              .within(SMALLEST_SPREAD, 0.04),
          Parameter.positive("lambda", "Frequency of challenges (per year)").within(1e-4, 5),
          Parameter.positive("beta", "Mean size of a challenge").within(0.05, 2));

  @Override
  public About about() {
    return About.of(
            "Two-process vitality",
            "Adult mortality as intrinsic deaths, when vitality runs out, plus extrinsic deaths,"
                + " when a challenge exceeds it.")
        .withEquation("mu(x) = f(x) / l(x) + lambda exp(-(1 - r x) / beta)")
        .withNote(
            "f(x) = exp(-(1 - r x)^2 / (2 s^2 x)) / (s sqrt(2 pi x^3)) is the density of the age at"
                + " which vitality runs out, and l(x) is its integral from x on.")
        .withNote(
            "Vitality starts at 1 and follows a Wiener process with drift -r and spread s. The"
                + " extrinsic term is the paper's approximation S8, which gives everyone the mean"
                + " vitality; the analysis vitality-paths shows how far that is from the process.")
        .withNote(
            "The bounds suit humans, and mostly keep the two processes from swapping roles; a"
                + " warning says if they do, and the option bounds changes them."
                + " The paper fits ages 40 to 100. Its likelihood S10 is the"
                + " objective binomial, with the entrants to each age derived from the deaths and"
                + " exposure.")
        .withNote(
            "The parts are a property of the fitted curve, not causes of death, and can change"
                + " much with the objective and the ages. They are standardised over the selected"
                + " ages, with each weight of the standard spread evenly over five years.")
        .withCitation(PAPER);
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(super.options().stream(), Stream.of(StandardisedParts.STANDARD)).toList();
  }

  @Override
  public List<TableLayout> tables() {
    return Stream.concat(super.tables().stream(), StandardisedParts.TABLES.stream()).toList();
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public List<String> components() {
    return List.of("intrinsic", "extrinsic");
  }

  @Override
  public double[] componentHazards(double age, double[] theta) {
    Vitality vitality = Vitality.of(theta);
    double[] unused = new double[theta.length];
    return new double[] {vitality.intrinsic(age, unused), vitality.extrinsic(age, unused)};
  }

  @Override
  public double hazard(double age, double[] theta) {
    return hazardAndGradient(age, theta, new double[theta.length]);
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    Vitality vitality = Vitality.of(theta);
    Arrays.fill(gradient, 0);
    return vitality.intrinsic(age, gradient) + vitality.extrinsic(age, gradient);
  }

  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    double[] unused = new double[theta.length];
    return cumulativeAndGradient(to, theta, unused) - cumulativeAndGradient(from, theta, unused);
  }

  @Override
  public double cumulativeAndGradient(double age, double[] theta, double[] gradient) {
    Vitality vitality = Vitality.of(theta);
    Arrays.fill(gradient, 0);
    return vitality.intrinsicCumulative(age, gradient)
        + vitality.extrinsicCumulative(age, gradient);
  }

  /** Intrinsic deaths crowd around the age 1 / r, with the standard deviation s / r^1.5. */
  @Override
  public double smoothStretch(double age, double[] theta) {
    double deviation = theta[1] / (theta[0] * Math.sqrt(theta[0]));
    return Math.min(
        LONGEST_STRETCH * Math.max(1, age / 100),
        Math.max(deviation, Math.abs(1 / theta[0] - age) / 4));
  }

  @Override
  public double centralRate(AgeGroup group, double[] theta, double[] gradient) {
    return ClosedCumulative.centralRate(this, group, theta, gradient);
  }

  /**
   * Intrinsic deaths that come early or late, together or spread out, each over an extrinsic term
   * that follows the line through the younger ages.
   */
  @Override
  public List<double[]> starts(Schedule schedule) {
    int first = Math.max(youngestAge(), schedule.ages().get(0).start());
    LogLine line = LogLine.through(schedule, first, first + 30);
    double slope = Math.max(0.01, line.slope());
    List<double[]> starts = new ArrayList<>();
    for (double lifespan : new double[] {80, 95, 105, 120}) {
      double lambda = line.rateAt(first + 15) * Math.exp(slope * (lifespan - first - 15));
      for (double s : new double[] {0.003, 0.01, 0.025}) {
        starts.add(new double[] {1 / lifespan, s, lambda, 1 / (lifespan * slope)});
      }
    }
    return starts;
  }

  /**
   * A sparse schedule can be fitted best by a wall of intrinsic deaths at its very end. These put
   * one near the last age that has deaths, over the same extrinsic term.
   */
  @Override
  public List<double[]> restarts(Schedule schedule, double[] optimum) {
    Vitality best = Vitality.of(optimum);
    double slope = best.r() / best.beta();
    double oldest =
        IntStream.range(0, schedule.size())
            .filter(i -> schedule.value(Measure.RATE, i) > 0)
            .mapToDouble(i -> schedule.ages().get(i).position())
            .max()
            .orElseThrow();
    return DoubleStream.of(oldest - 2, oldest, oldest + 2)
        .map(lifespan -> Math.max(1, lifespan))
        .mapToObj(
            lifespan ->
                new double[] {
                  1 / lifespan,
                  SMALLEST_SPREAD,
                  best.lambda() * Math.exp(slope * lifespan - 1 / best.beta()),
                  1 / (lifespan * slope)
                })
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
        .filter(law -> Vitality.of(law.theta()).hasSwappedRoles())
        .forEach(
            law ->
                warnings.add(
                    law.key(),
                    "the processes have swapped roles, with intrinsic deaths leading at 60 and"
                        + " extrinsic ones at 90, so the parts cannot be compared with other fits;"
                        + " a lower upper bound on s can prevent it"));
    return new StandardisedParts(laws, data, options)
        .addedTo(result)
        .withWarnings(warnings.sentences());
  }
}
