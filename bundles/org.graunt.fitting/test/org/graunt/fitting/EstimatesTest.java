package org.graunt.fitting;

import static org.graunt.fitting.Invented.fit;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Estimates and statistics, against closed forms. */
class EstimatesTest {
  private static final double[] TRUTH = {2e-5, 0.11, 1e-3};

  private static void assertRecovered(Table row) {
    assertEquals("converged", row.text(0, "status"));
    assertArrayEquals(
        new double[] {1, 1, 1},
        new double[] {
          row.number(0, "a") / TRUTH[0],
          row.number(0, "b") / TRUTH[1],
          row.number(0, "c") / TRUTH[2]
        },
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"poisson", "binomial", "log-ls", "weighted-log-ls"})
  void eachObjectiveRecoversALawThatGivesOnlyItsHazard(String objective) {
    assertRecovered(
        fit(
                BareLaw.LOGISTIC,
                Invented.expected(BareLaw.LOGISTIC, TRUTH, Invented.groups(30, 70, 1)),
                "objective",
                objective)
            .mainTable());
  }

  @Test
  void wideAndOpenGroupsRecoverTheLaw() {
    List<AgeGroup> ages =
        Stream.concat(Invented.groups(30, 6, 10).stream(), Stream.of(AgeGroup.openFrom(90)))
            .toList();
    assertRecovered(
        fit(BareLaw.LOGISTIC, Invented.expected(BareLaw.LOGISTIC, TRUTH, ages)).mainTable());
  }

  @Property(tries = 15, seed = "1")
  void aLogLineOfAnyLevelAndSlopeIsFoundWithoutStarts(
      @ForAll @DoubleRange(min = -13, max = -5) double level,
      @ForAll @DoubleRange(min = 0.02, max = 0.14) double slope) {
    Table row =
        fit(
                BareLaw.LOG_LINE,
                Invented.expected(
                    BareLaw.LOG_LINE, new double[] {level, slope}, Invented.groups(40, 40, 1)))
            .mainTable();
    assertEquals(level, row.number(0, "a"), 1e-6);
    assertEquals(slope, row.number(0, "b"), 1e-8);
  }

  @Test
  void aPoissonConstantIsDeathsOverExposureAndCountsAgesWithoutDeaths() {
    Result result = fit(BareLaw.CONSTANT, Invented.deaths(2000, 0, 2, 4));
    Table row = result.mainTable();
    double logLikelihood = 6 * Math.log(2) - 6 - Math.log(2 * 24);
    assertEquals(0.02, row.number(0, "level"), 1e-8);
    assertEquals(0.02 / Math.sqrt(6), row.number(0, "level_se"), 1e-8);
    assertEquals(3, row.number(0, "n"));
    assertEquals(8 * Math.log(2), row.number(0, "deviance"), 1e-9);
    assertEquals(2 - 2 * logLikelihood, row.number(0, "aic"), 1e-9);
    assertEquals(Math.log(3) - 2 * logLikelihood, row.number(0, "bic"), 1e-9);
    assertEquals(-2, result.table("fitted").orElseThrow().number(0, "residual"), 1e-6);
  }

  @Test
  void aBinomialConstantIsDeathsOverEntrants() {
    // 100 entrants at each age, of whom 10 and 30 die: exposure is deaths over -ln p.
    Schedule schedule =
        Invented.deaths(2000, 10, 30)
            .with(Measure.EXPOSURE, new double[] {-10 / Math.log(0.9), -30 / Math.log(0.7)});
    Table row = fit(BareLaw.CONSTANT, schedule, "objective", "binomial").mainTable();
    assertEquals(-Math.log(0.8), row.number(0, "level"), 1e-7);
    assertEquals(Math.sqrt(0.2 / 0.8 / 200), row.number(0, "level_se"), 1e-7);
  }

  @Test
  void logLeastSquaresIsOrdinaryRegression() {
    // Log rates of -4, -2 and -3 at ages 0, 1 and 2: slope 1/2, and residuals -1/2, 1 and -1/2.
    Schedule rates =
        Schedule.of(Invented.key(2000), Invented.groups(0, 3, 1))
            .with(Measure.RATE, DoubleStream.of(-4, -2, -3).map(Math::exp).toArray());
    Table row = fit(BareLaw.LOG_LINE, rates, "age-point", "start").mainTable();
    assertEquals("log-ls", row.text(0, "objective"));
    assertEquals(-3.5, row.number(0, "a"), 1e-6);
    assertEquals(Math.sqrt(1.5 / 2), row.number(0, "b_se"), 1e-5);
    assertEquals(1.5, row.number(0, "rss"), 1e-9);
    assertEquals(3 * Math.log(0.5) + 2 * Math.log(3), row.number(0, "bic"), 1e-9);
    assertEquals(-3.75, fit(BareLaw.LOG_LINE, rates).mainTable().number(0, "a"), 1e-6);
  }

  @Test
  void weightedLeastSquaresWeighsLogRatesByDeathsAndLeavesOutZeros() {
    Result result =
        fit(BareLaw.CONSTANT, Invented.deaths(2000, 1, 0, 3), "objective", "weighted-log-ls");
    assertEquals(0.01 * Math.pow(3, 0.75), result.mainTable().number(0, "level"), 1e-8);
    assertEquals(1, result.mainTable().number(0, "omitted"));
    assertTrue(result.warnings().toString().contains("no deaths"));
  }
}
