package org.graunt.fitting;

import static org.graunt.fitting.Invented.fit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;

/** Pearson's dispersion, and the standard errors that it widens. */
class OverdispersionTest {
  /** Invented. The expected values are those of R 4.2's glm(D ~ I(age + 0.5), offset = log(E)). */
  private static final Schedule ZIGZAG =
      Schedule.of(Invented.key(2000), Invented.groups(60, 12, 1))
          .with(
              Measure.DEATHS, new double[] {38, 71, 49, 102, 66, 141, 96, 188, 131, 262, 170, 331})
          .with(
              Measure.EXPOSURE, IntStream.range(0, 12).mapToDouble(i -> 9000 - 500 * i).toArray());

  private static Table quasi(LawModel law, Schedule schedule) {
    return fit(law, schedule, "objective", "quasi-poisson").mainTable();
  }

  @Test
  void quasiPoissonAgreesWithR() {
    Fit fit =
        BareLaw.LOG_LINE.fit(
            Dataset.of(List.of(ZIGZAG)),
            Options.NONE.with("objective", "quasi-poisson"),
            Context.standard());
    Table row = fit.result().mainTable();
    assertEquals("quasi-poisson", row.text(0, "objective"));
    assertEquals(0.254563892559, row.number(0, "b"), 1e-8);
    assertEquals(11.0663676964, row.number(0, "pearson_dispersion"), 1e-5);
    assertEquals(1.804075167562, row.number(0, "a_se"), 1e-4);
    assertEquals(0.026563520766, row.number(0, "b_se"), 1e-6);
    assertEquals(
        -0.0478730357653,
        fit.as(FittedLaws.class).orElseThrow().laws().get(0).covariance(0, 1),
        1e-5);
  }

  @Test
  void poissonReportsTheDispersionAndDiffersOnlyInItsErrors() {
    Table plain = fit(BareLaw.LOG_LINE, ZIGZAG).mainTable();
    Table widened = quasi(BareLaw.LOG_LINE, ZIGZAG);
    for (String column : List.of("a", "b", "deviance", "aic", "dispersion", "pearson_dispersion")) {
      assertEquals(widened.number(0, column), plain.number(0, column), column);
    }
    assertEquals(0.026563520766 / Math.sqrt(11.0663676964), plain.number(0, "b_se"), 1e-6);
  }

  /** R takes the expected Hessian, which under the link cloglog is not quite the observed one. */
  @Test
  void quasiBinomialAgreesWithR() {
    Table row = fit(BareLaw.LOG_LINE, ZIGZAG, "objective", "quasi-binomial").mainTable();
    assertEquals(0.254557710272, row.number(0, "b"), 1e-7);
    assertEquals(11.0779005554, row.number(0, "pearson_dispersion"), 1e-5);
    assertEquals(0.0265652512405, row.number(0, "b_se"), 3e-5);
  }

  @Test
  void aFixedParameterCostsNoDegreeOfFreedom() {
    Table row =
        fit(BareLaw.LOG_LINE, ZIGZAG, "objective", "quasi-poisson", "fix", "b=0.1").mainTable();
    assertEquals(51.5337087927, row.number(0, "pearson_dispersion"), 1e-4);
    assertEquals(0.17699571314, row.number(0, "a_se"), 1e-6);
  }

  @Test
  void errorsAreNeverNarrowed() {
    Table row = quasi(BareLaw.CONSTANT, Invented.deaths(2000, 9, 10, 11));
    assertEquals(0.1, row.number(0, "pearson_dispersion"), 1e-6);
    assertEquals(0.1 / Math.sqrt(30), row.number(0, "level_se"), 1e-8);
  }

  @Test
  void thereIsNoneUnderLeastSquaresOrWithoutDegreesOfFreedom() {
    assertEquals(
        Double.NaN,
        fit(BareLaw.LOG_LINE, ZIGZAG, "objective", "weighted-log-ls")
            .mainTable()
            .number(0, "pearson_dispersion"));
    Table saturated = quasi(BareLaw.CONSTANT, Invented.deaths(2000, 25));
    assertEquals(Double.NaN, saturated.number(0, "pearson_dispersion"));
    assertEquals(0.05, saturated.number(0, "level_se"), 1e-7);
  }

  @Test
  void aDeathWhereNoneIsExpectedIsWarnedOf() {
    Schedule thin =
        Invented.deaths(2000, 10, 10, 1).with(Measure.EXPOSURE, new double[] {100, 100, 0.1});
    assertTrue(
        fit(BareLaw.CONSTANT, thin, "objective", "quasi-poisson")
            .warnings()
            .toString()
            .contains("less than one death"));
    assertEquals(List.of(), fit(BareLaw.CONSTANT, thin).warnings());
    assertEquals(List.of(), fit(BareLaw.LOG_LINE, ZIGZAG, "objective", "quasi-poisson").warnings());
  }

  @Test
  void aParameterWithTheColumnsNameKeepsIt() {
    BareLaw law =
        new BareLaw(
            List.of(Parameter.positive("pearson_dispersion", "Hazard")), (age, theta) -> theta[0]);
    Table row = quasi(law, Invented.deaths(2000, 0, 10, 20));
    assertEquals(0.1, row.number(0, "pearson_dispersion"), 1e-7);
    assertEquals(0.1 / Math.sqrt(3), row.number(0, "pearson_dispersion_se"), 1e-6);
  }

  /** Negative binomial deaths, as Poisson ones with gamma means, with four times the variance. */
  @Test
  void onlyWidenedIntervalsCoverOverdispersedDeaths() {
    RandomDataGenerator random = new RandomDataGenerator(new MersenneTwister(1));
    List<AgeGroup> ages = Invented.groups(40, 50, 1);
    Schedule means = Invented.expected(BareLaw.LOG_LINE, new double[] {-9.5, 0.09}, ages);
    Dataset data =
        Dataset.of(
            IntStream.range(0, 1000)
                .mapToObj(
                    year ->
                        Schedule.of(Invented.key(year), ages)
                            .with(Measure.EXPOSURE, means.values(Measure.EXPOSURE))
                            .with(
                                Measure.DEATHS,
                                DoubleStream.of(means.values(Measure.DEATHS))
                                    .map(mean -> random.nextPoisson(random.nextGamma(mean / 3, 3)))
                                    .toArray()))
                .toList());
    assertEquals(0.95, coverage(data, "quasi-poisson"), 0.02);
    // Errors half as large as they should be cover 0.98 true ones to either side.
    assertEquals(0.673, coverage(data, "poisson"), 0.04);
  }

  private static double coverage(Dataset data, String objective) {
    Law started =
        new Law() {
          @Override
          public List<Parameter> parameters() {
            return BareLaw.LOG_LINE.parameters();
          }

          @Override
          public double hazard(double age, double[] theta) {
            return BareLaw.LOG_LINE.hazard(age, theta);
          }

          @Override
          public List<double[]> starts(Schedule schedule) {
            return List.of(new double[] {-9, 0.08});
          }
        };
    Table rows =
        LawFitting.fit(
                started,
                "Line",
                data,
                Options.NONE.with("objective", objective),
                Context.standard())
            .result()
            .mainTable();
    return IntStream.range(0, rows.rowCount())
        .mapToDouble(
            row -> Math.abs(rows.number(row, "b") - 0.09) < 1.96 * rows.number(row, "b_se") ? 1 : 0)
        .average()
        .orElseThrow();
  }
}
