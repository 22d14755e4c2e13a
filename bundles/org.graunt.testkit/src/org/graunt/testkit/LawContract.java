package org.graunt.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.fitting.LawModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every law of age must satisfy. A law's test extends this class and gives an example. */
public abstract class LawContract {
  /** Relative to the hazard; central differences are good to about this. */
  private static final double DERIVATIVE_TOLERANCE = 1e-6;

  private static final double INTEGRAL_TOLERANCE = 1e-9;
  private static final double STANDARD_ERRORS_ALLOWED = 4;
  private static final int OLDEST_AGE = 100;

  /** The law under test. */
  protected abstract Law law();

  /** The model that fits the law, if the law is not a {@link LawModel}. */
  protected Model model() {
    return assertInstanceOf(LawModel.class, law());
  }

  /** Those with which the model fits this law. */
  protected Options options() {
    return Options.NONE;
  }

  /** Realistic values in the order of the parameters, with none at zero or on a bound. */
  protected abstract double[] typicalParameters();

  /** Every other test would fail for the same cause, and less clearly. */
  @BeforeEach
  void requireAUsableExample() {
    int declared = law().parameters().size();
    assertEquals(
        declared,
        typicalParameters().length,
        "The test's typicalParameters() gives "
            + typicalParameters().length
            + " values, but the law's parameters() has "
            + declared
            + ". Give one for each, in order.");
    double[] theta = typicalParameters();
    for (double age : ages()) {
      double hazard = law().hazard(age, theta);
      assertTrue(
          hazard > 0 && Double.isFinite(hazard),
          "hazard() gives "
              + hazard
              + " at age "
              + age
              + " with the parameters "
              + Arrays.toString(theta)
              + ". It must be positive and finite up to age 110; if the law is only for older ages,"
              + " override youngestAge().");
    }
  }

  @Test
  @DisplayName("The hazard is positive, and leaves the parameters alone")
  void hazardIsPositiveAndLeavesTheParametersAlone() {
    double[] theta = typicalParameters();
    for (double age : ages()) {
      double hazard = law().hazard(age, theta);

      assertEquals(
          hazard,
          law().hazardAndGradient(age, theta, new double[theta.length]),
          1e-12 * hazard,
          "At age "
              + age
              + ", hazardAndGradient() returns another value than hazard(). Both must return the"
              + " hazard, and leave theta as it is.");
    }
    assertArrayEquals(typicalParameters(), theta, "The law writes into theta. Work on a copy.");
  }

  @Test
  @DisplayName("The derivatives agree with differences of the hazard")
  void gradientAgreesWithDifferencesOfTheHazard() {
    double[] gradient = new double[typicalParameters().length];
    for (double age : ages()) {
      law().hazardAndGradient(age, typicalParameters(), gradient);
      assertGradient(
          theta -> law().hazard(age, theta), gradient, "At age " + age + ", hazardAndGradient()");
    }
  }

  @Test
  @DisplayName("The derivatives of an age group's rate agree with differences")
  void gradientOfAGroupsRateAgreesWithDifferences() {
    double[] gradient = new double[typicalParameters().length];
    for (AgeGroup group : List.of(AgeGroup.of(law().youngestAge(), 5), AgeGroup.openFrom(85))) {
      law().rate(group, AgePoint.MID, typicalParameters(), gradient);
      assertGradient(
          theta -> law().rate(group, AgePoint.MID, theta, new double[theta.length]),
          gradient,
          "For ages " + group + ", rate(), which builds on hazardAndGradient(),");
    }
  }

  @Test
  @DisplayName("The cumulative hazard is the integral of the hazard")
  void cumulativeHazardIsTheIntegralOfTheHazard() {
    double[] theta = typicalParameters();
    for (double from : ages()) {
      double expected = integral(age -> law().hazard(age, theta), from, from + 7.5);
      double given = law().cumulativeHazard(from, from + 7.5, theta);
      assertEquals(
          expected,
          given,
          INTEGRAL_TOLERANCE * expected,
          "cumulativeHazard() gives "
              + given
              + " from age "
              + from
              + " to "
              + (from + 7.5)
              + ", but hazard() integrates to "
              + expected
              + ". Mend it, or delete it to have it computed; a hazard that jumps must do so at"
              + " birthdays.");
    }
  }

  @Test
  @DisplayName("The central rate is deaths over person-years")
  void centralRateIsDeathsOverPersonYears() {
    double[] theta = typicalParameters();
    for (int from : new int[] {law().youngestAge(), 90}) {
      UnivariateFunction survival = age -> Math.exp(-law().cumulativeHazard(from, age, theta));
      double expected = (1 - survival.value(from + 5)) / integral(survival, from, from + 5);
      double given = law().centralRate(AgeGroup.of(from, 5), theta, new double[theta.length]);
      assertEquals(
          expected,
          given,
          INTEGRAL_TOLERANCE * expected,
          "centralRate() gives "
              + given
              + " for the five years from age "
              + from
              + ", but cumulativeHazard() implies "
              + expected
              + ". Mend whichever of them the law overrides.");
    }
  }

  @Test
  @DisplayName("The components, if any, add up to the hazard")
  void componentsAddUpToTheHazard() {
    for (double age : ages()) {
      double[] parts = law().componentHazards(age, typicalParameters());
      assertEquals(
          law().components().size(),
          parts.length,
          "componentHazards() must give one value for each name in components().");
      if (parts.length > 0) {
        double hazard = law().hazard(age, typicalParameters());
        assertEquals(
            hazard,
            Arrays.stream(parts).sum(),
            1e-12 * hazard,
            "At age "
                + age
                + ", componentHazards() gives "
                + Arrays.toString(parts)
                + ", which do not add up to the hazard of "
                + hazard
                + ".");
      }
    }
  }

  @Test
  @DisplayName("A fit recovers the parameters from their expected deaths")
  void parametersAreRecoveredFromTheirExpectedDeaths() {
    FittedLaw fitted = fit(cohort().expected());
    double[] truth = typicalParameters();
    for (int j = 0; j < truth.length; j++) {
      assertEquals(truth[j], fitted.theta()[j], 1e-6 * Math.abs(truth[j]), missed(fitted, j));
    }
  }

  @Test
  @DisplayName("A fit to simulated deaths is within 4 standard errors")
  void parametersAreRecoveredFromSimulatedDeathsWithinTheirStandardErrors() {
    double[] truth = typicalParameters();
    for (int seed = 1; seed <= 5; seed++) {
      FittedLaw fitted = fit(cohort().drawn(seed));
      for (int j = 0; j < truth.length; j++) {
        assertEquals(
            truth[j],
            fitted.theta()[j],
            STANDARD_ERRORS_ALLOWED * fitted.standardError(j),
            missed(fitted, j));
      }
    }
  }

  @ParameterizedTest(name = "It runs in the analysis {0}")
  @CsvSource({"life-table, ex", "variability, sd", "lar, lar", "perturbation, sd_sensitivity"})
  void runsInTheAnalysesThatNeedOnlyAHazard(String id, String column) {
    Analysis analysis = ClassPathPlugins.analyses().get(id);
    assertNotNull(analysis, "the analysis " + id + " is not on the class path");
    Dataset data = Dataset.of(List.of(cohort().expected()));
    assertEquals(Optional.empty(), analysis.obstacle(data, Optional.of(model())));
    Map<String, Double> given =
        IntStream.range(0, typicalParameters().length)
            .boxed()
            .collect(Collectors.toMap(this::name, j -> typicalParameters()[j]));
    for (Result result :
        List.of(
            analysis.run(
                data,
                Optional.of(model().fit(data, options(), Context.standard())),
                Options.NONE,
                Context.standard()),
            analysis.run(
                Dataset.of(List.of()),
                Optional.of(model().at(given, options())),
                Options.NONE,
                Context.standard()))) {
      assertEquals(
          List.of(),
          result.failures(),
          id + " fails with this law: " + String.join(" ", result.failures()));
      Table table = result.mainTable();
      assertTrue(table.rowCount() > 0, id + " gives no rows");
      for (int row = 0; row < table.rowCount(); row++) {
        assertTrue(
            Double.isFinite(table.number(row, column)),
            id
                + " has no "
                + column
                + " at age "
                + table.number(row, "age")
                + ". The hazard must stay positive and finite at the oldest ages, beyond 110 too.");
      }
    }
  }

  private SimulatedCohort cohort() {
    return new SimulatedCohort(
        FittedLaw.of(law(), typicalParameters(), AgePoint.MID),
        AgeGroup.singleYears(law().youngestAge(), OLDEST_AGE));
  }

  private FittedLaw fit(Schedule schedule) {
    Fit fit = model().fit(Dataset.of(List.of(schedule)), options(), Context.standard());
    assertEquals(
        List.of(),
        fit.result().failures(),
        "The law cannot be fitted to deaths that it made itself. "
            + String.join(" ", fit.result().failures())
            + " Check its derivatives, and give it starts().");
    FittedLaw fitted = fit.as(FittedLaws.class).orElseThrow().laws().get(0);
    assertEquals(
        FitStatus.CONVERGED,
        fitted.status(),
        "The law's fit to deaths that it made itself is not clean. "
            + String.join(" ", fit.result().warnings())
            + " Each parameter must have an effect that no other has, and a typical value within"
            + " its bounds.");
    return fitted;
  }

  /** Compares responses to a relative change, so that parameters of any size count alike. */
  private void assertGradient(
      ToDoubleFunction<double[]> function, double[] gradient, String where) {
    double[] theta = typicalParameters();
    double share = 1e-6;
    for (int j = 0; j < theta.length; j++) {
      double[] above = theta.clone();
      double[] below = theta.clone();
      above[j] *= 1 + share;
      below[j] *= 1 - share;
      double response =
          (function.applyAsDouble(above) - function.applyAsDouble(below)) / (2 * share);
      assertEquals(
          response,
          gradient[j] * theta[j],
          DERIVATIVE_TOLERANCE * function.applyAsDouble(theta),
          where
              + " gives "
              + gradient[j]
              + " as the derivative by "
              + name(j)
              + ", but differences give "
              + response / theta[j]
              + ". Mend gradient["
              + j
              + "], or delete the method to have it computed.");
    }
  }

  private String missed(FittedLaw fitted, int parameter) {
    return "Deaths were made with "
        + name(parameter)
        + " = "
        + typicalParameters()[parameter]
        + ", but the fit finds "
        + fitted.theta()[parameter]
        + ". If the law has local optima, give it starts(); if two parameters can trade places,"
        + " bound them apart.";
  }

  private double[] ages() {
    return DoubleStream.iterate(law().youngestAge(), age -> age < 110, age -> age + 4.25).toArray();
  }

  private String name(int parameter) {
    return law().parameters().get(parameter).name();
  }

  /** Year by year, since a hazard may jump at birthdays. */
  private static double integral(UnivariateFunction function, double from, double to) {
    return IntStream.range((int) from, (int) Math.ceil(to))
        .mapToDouble(
            age ->
                new IterativeLegendreGaussIntegrator(16, 1e-12, 0)
                    .integrate(1_000_000, function, Math.max(from, age), Math.min(to, age + 1)))
        .sum();
  }
}
