package org.graunt.analysis.modalvariance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The closed forms are those of Tuljapurkar and Edwards's Table 1. */
class ModalVarianceTest {
  private record Hazard(DoubleUnaryOperator at, boolean isInWholeYears) implements Law {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public double hazard(double age, double[] theta) {
      return at.applyAsDouble(isInWholeYears ? Math.floor(age) + 0.5 : age);
    }
  }

  private record Given(List<FittedLaw> laws) implements Fit, FittedLaws {
    @Override
    public Result result() {
      return Result.of(List.of(Table.builder(TableLayout.of("none", "Nothing")).build()));
    }
  }

  private static FittedLaw given(DoubleUnaryOperator hazard, boolean inWholeYears) {
    return FittedLaw.of(new Hazard(hazard, inWholeYears), new double[0], AgePoint.MID);
  }

  private static Result run(FittedLaw law, Options options) {
    return new ModalVariance()
        .run(
            Dataset.of(List.of()),
            Optional.of(new Given(List.of(law))),
            options,
            Context.standard());
  }

  private static Result run(DoubleUnaryOperator hazard, Options options) {
    return run(given(hazard, false), options);
  }

  private static DoubleUnaryOperator gompertz(double level, double slope) {
    return age -> level * Math.exp(slope * age);
  }

  private static Options frailty(double variance) {
    return Options.NONE.with("frailty-variance", Double.toString(variance));
  }

  private static void assertMode(double mode, double variance, Result result) {
    assertEquals(mode, result.mainTable().number(0, "mode"), 1e-7);
    assertEquals(variance, result.mainTable().number(0, "modal_variance"), 1e-7 * variance);
  }

  private static void assertSays(String part, List<String> sentences) {
    assertTrue(sentences.toString().contains(part), sentences::toString);
  }

  @Property(tries = 40, seed = "1")
  void gompertzUnderAnyGammaFrailtyHasItsClosedForms(
      @ForAll @DoubleRange(min = 0.06, max = 0.2) double slope,
      @ForAll @DoubleRange(min = 0, max = 2) double variance) {
    assertMode(
        Math.log(slope / 5e-5 - variance) / slope,
        (1 + variance) / (slope * slope),
        run(gompertz(5e-5, slope), frailty(variance)));
  }

  @Property(tries = 20, seed = "1")
  void theLogisticHasItsClosedForms(@ForAll @DoubleRange(min = 0.06, max = 0.2) double slope) {
    assertMode(
        Math.log(slope * 2e4) / slope,
        (1 + slope) / (slope * slope),
        run(age -> 1 / (1 + 2e4 * Math.exp(-slope * age)), Options.NONE));
  }

  @Test
  void theExactSpreadOfGompertzTendsToThatOfTheExtremeValueDistribution() {
    Result result = run(gompertz(1e-14, 0.3), Options.NONE);
    assertMode(Math.log(0.3e14) / 0.3, 1 / 0.09, result);
    assertEquals(Math.PI / Math.sqrt(6) / 0.3, result.mainTable().number(0, "exact_sd"), 1e-8);
  }

  /** From SciPy's adaptive quadrature of equation 15, and differences of its logarithm. */
  @ParameterizedTest
  @CsvSource({
    "gamma,82.350574,293.12846,85.762678,198.17678",
    "lognormal,81.572773,261.63739,86.460181,191.08000"
  })
  void frailtyMatchesScipy(String family, double mean, double variance, double mode, double modal) {
    Table row =
        run(gompertz(5e-5, 0.087), frailty(0.5).with("frailty-distribution", family)).mainTable();
    assertEquals(mean, row.number(0, "exact_mean"), 1e-5);
    assertEquals(variance, row.number(0, "exact_variance"), 1e-3);
    assertEquals(mode, row.number(0, "mode"), 1e-5);
    assertEquals(modal, row.number(0, "modal_variance"), 1e-3);
  }

  @Test
  void frailtyFromALaterAgeShiftsTheClosedForm() {
    double atSixty = gompertz(5e-5, 0.1).applyAsDouble(60);
    assertMode(
        60 + Math.log(0.1 / atSixty - 1) / 0.1,
        200,
        run(gompertz(5e-5, 0.1), frailty(1).with("cutoff", "60").with("frailty-age", "60")));
  }

  @Test
  void aConstantHazardHasExactMomentsAndNoMode() {
    Result result = run(age -> 0.05, Options.NONE);
    assertEquals(30, result.mainTable().number(0, "exact_mean"), 1e-9);
    assertEquals(400, result.mainTable().number(0, "exact_variance"), 1e-8);
    assertEquals(Double.NaN, result.mainTable().number(0, "mode"));
    assertSays("no peak after age 10", result.warnings());
  }

  @Test
  void aHazardThatIsInfiniteAtBirthIsIntegrated() {
    // Weibull's with shape 0.8 and scale 10, whose mean is 10 Gamma(2.25).
    Result result = run(age -> 0.08 * Math.pow(age / 10, -0.2), Options.NONE.with("cutoff", "0"));
    assertEquals(11.33003, result.mainTable().number(0, "exact_mean"), 1e-4);
  }

  @Test
  void anInfiniteVarianceIsLeftEmptyBesideAFiniteMode() {
    Result result = run(age -> 1 / (1 + 2e4 * Math.exp(-0.1 * age)), frailty(0.6));
    assertEquals(Double.NaN, result.mainTable().number(0, "exact_variance"));
    assertEquals(76, result.mainTable().number(0, "mode"), 1);
    assertSays("may be infinite", result.warnings());
  }

  @Test
  void infantDeathsAreNoPeakAndAHumpIsASecondOne() {
    DoubleUnaryOperator hazard =
        age ->
            0.5 * Math.exp(-2 * age)
                + 0.02 * Math.exp(-Math.pow(age - 20, 2) / 8)
                + 5e-5 * Math.exp(0.1 * age);
    Result result = run(hazard, Options.NONE.with("cutoff", "0"));
    assertMode(Math.log(0.1 / 5e-5) / 0.1, 100, result);
    Table peaks = result.table("peaks").orElseThrow();
    assertEquals(2, peaks.rowCount());
    assertEquals(20, peaks.number(0, "age"), 0.1);
    assertSays("several high peaks", result.warnings());
  }

  @Test
  void aLawInWholeYearsComesCloseToItsSmoothForm() {
    Table row = run(given(gompertz(5e-5, 0.087), true), frailty(0.5)).mainTable();
    assertEquals(Math.log(0.087 / 5e-5 - 0.5) / 0.087, row.number(0, "mode"), 0.02);
    assertEquals(Math.sqrt(1.5) / 0.087, row.number(0, "modal_sd"), 0.1);
    assertEquals(17.121, row.number(0, "exact_sd"), 0.01);
  }

  @Test
  void aYearThatNobodySurvivesEndsTheCohort() {
    FittedLaw law = given(age -> age < 20 ? 0 : Double.POSITIVE_INFINITY, true);
    assertEquals(20, run(law, Options.NONE).mainTable().number(0, "exact_mean"), 1e-8);
  }

  @Test
  void aNegativeHazardIsAFailure() {
    Result result = run(age -> 0.001 * (age - 30), Options.NONE);
    assertEquals(Double.NaN, result.mainTable().number(0, "exact_mean"));
    assertSays("negative or undefined", result.failures());
  }

  @Test
  void aFittedHazardThatSoarsBeforeTheAgePointIsNotIntegratedFromBirth() {
    FittedLaw law =
        given(age -> 1e6 * Math.exp(-40 * age) + 5e-5 * Math.exp(0.1 * age), false)
            .estimatedFrom(
                ScheduleKey.NONE,
                AgeGroup.singleYears(0, 100),
                FitStatus.CONVERGED,
                new double[0][]);
    assertSays("frailty-age, to 1 or more", run(law, frailty(0.2)).failures());
    assertEquals(
        120,
        run(law, frailty(0.2).with("frailty-age", "1")).mainTable().number(0, "modal_variance"),
        1e-4);
  }

  @ParameterizedTest
  @CsvSource({"frailty-variance,-1", "frailty-distribution,gamma", "frailty-age,5", "cutoff,200"})
  void senselessOptionsAreRefused(String option, String value) {
    UsageException refusal =
        assertThrows(
            UsageException.class, () -> run(gompertz(5e-5, 0.1), Options.NONE.with(option, value)));
    assertSays(option, List.of(refusal.getMessage()));
  }
}
