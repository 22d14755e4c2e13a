package org.graunt.model.heterogeneous;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.fit.Scores;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;

/** On invented deaths from a known mixture. */
class HeterogeneousTest {
  private static final double[] TRUTH = {0.02, 0.04, 0.2, 3e-5, 0.1};
  private static final Options TWO = Options.NONE.with("subpopulations", "2");
  private static final List<AgeGroup> AGES = groups(0, 95, 1);

  private static List<AgeGroup> groups(int from, int to, int width) {
    return IntStream.iterate(from, age -> age < to, age -> age + width)
        .mapToObj(age -> AgeGroup.of(age, width))
        .toList();
  }

  private static Schedule schedule(
      int year, double[] theta, List<AgeGroup> ages, DoubleUnaryOperator noise) {
    FittedLaw law = FittedLaw.of(new GompertzMixture((theta.length + 1) / 3), theta, AgePoint.MID);
    return Schedule.of(
            Stratum.of(Population.of("Invented"), Sex.TOTAL, Timeline.PERIOD).in(YearSpan.of(year)),
            ages)
        .with(Measure.EXPOSURE, ages.stream().mapToDouble(age -> 1e5).toArray())
        .with(
            Measure.DEATHS,
            ages.stream().mapToDouble(age -> noise.applyAsDouble(1e5 * law.rate(age))).toArray());
  }

  private static Dataset drawn(int years) {
    Random random = new Random(1);
    return Dataset.of(
        IntStream.range(0, years)
            .mapToObj(
                year ->
                    schedule(
                        2000 + year,
                        TRUTH,
                        AGES,
                        mean -> mean + Math.sqrt(mean) * random.nextGaussian()))
            .toList());
  }

  private static Result fit(Dataset data, Options options) {
    return new Heterogeneous().fit(data, options, Context.standard()).result();
  }

  @Test
  void bicChoosesTheTrueNumberAndLeavesTheOtherColumnsEmpty() {
    Result result = fit(drawn(1), Options.NONE);
    Table table = result.mainTable();
    assertEquals(2, table.number(0, "subpopulations"));
    assertEquals(1, table.number(0, "rho_1") + table.number(0, "rho_2"), 1e-15);
    assertTrue(Double.isNaN(table.number(0, "m0_3")));
    Table candidates = result.table("candidates").orElseThrow();
    assertEquals(candidates.number(1, "bic"), table.number(0, "bic"));
    IntStream.range(1, 6)
        .forEach(
            row ->
                assertTrue(candidates.number(row, "loss") <= candidates.number(row - 1, "loss")));
  }

  @Test
  void standardErrorsAreTheSpreadOfRepeatedFits() {
    int repeats = 100;
    Table table = fit(drawn(repeats), TWO).mainTable();
    for (Map.Entry<String, Double> truth :
        Map.of("m0_1", TRUTH[0], "rho_1", TRUTH[2], "beta_2", TRUTH[4], "rho_2", 1 - TRUTH[2])
            .entrySet()) {
      double meanSquare =
          IntStream.range(0, repeats)
              .mapToDouble(
                  row ->
                      Math.pow(
                          (table.number(row, truth.getKey()) - truth.getValue())
                              / table.number(row, truth.getKey() + "_se"),
                          2))
              .average()
              .orElseThrow();
      // Three standard deviations of the mean of 100 squared normal values.
      assertEquals(1, meanSquare, 0.43, truth.getKey());
    }
  }

  @Test
  void groupsFromAge20GiveTheParametersAtBirth() {
    Table table =
        fit(Dataset.of(List.of(schedule(2000, TRUTH, groups(20, 95, 5), mean -> mean))), TWO)
            .mainTable();
    assertEquals(TRUTH[0], table.number(0, "m0_1"), 1e-7);
    assertEquals(TRUTH[2], table.number(0, "rho_1"), 1e-6);
  }

  @Test
  void aShareCanBeFixedButNotBounded() {
    Table table = fit(drawn(1), TWO.with("fix", "rho_1=0.25")).mainTable();
    assertEquals(0.75, table.number(0, "rho_2"));
    assertTrue(Double.isNaN(table.number(0, "rho_2_se")));
    assertThrows(UsageException.class, () -> fit(drawn(1), TWO.with("bounds", "rho_1=0.1:0.3")));
    assertThrows(UsageException.class, () -> fit(drawn(1), Options.NONE.with("fix", "beta_1=0")));
  }

  @Test
  void givenSharesMustAddUpToOne() {
    Map<String, Double> given =
        new HashMap<>(
            Map.of(
                "m0_1", 1.0, "beta_1", 0.0, "rho_1", 0.3, "m0_2", 0.1, "beta_2", 0.0, "rho_2",
                0.7));
    Table ages =
        new Heterogeneous().at(given, Options.NONE).result().table("subpopulations").orElseThrow();
    assertEquals(10 / (10 + 190.0 / 3), ages.number(2, "share"), 1e-15);
    given.put("rho_2", 0.6);
    assertThrows(UsageException.class, () -> new Heterogeneous().at(given, Options.NONE));
  }

  @Test
  void theSurfaceRecoversTrendsAcrossAGapInTheYears() {
    IntFunction<double[]> truth =
        t ->
            new double[] {
              0.02 * Math.exp(-0.01 * t),
              0.04 + 0.001 * t,
              1 / (1 + 4 * Math.exp(0.03 * t)),
              3e-5 * Math.exp(-0.02 * t),
              0.1 + 1e-4 * t
            };
    int[] times = {0, 10, 20, 45, 50};
    Dataset data =
        Dataset.of(
            IntStream.of(times)
                .mapToObj(t -> schedule(1950 + t, truth.apply(t), AGES, mean -> mean))
                .toList());
    Fit fit = new HeterogeneousSurface().fit(data, TWO, Context.standard());
    assertEquals("converged", fit.result().mainTable().text(0, "status"));
    assertEquals(10, fit.as(Scores.class).orElseThrow().scores().get(0).parameters());
    List<FittedLaw> laws = fit.as(FittedLaws.class).orElseThrow().laws();
    for (int i = 0; i < times.length; i++) {
      for (int j = 0; j < 5; j++) {
        assertEquals(1, laws.get(i).theta()[j] / truth.apply(times[i])[j], 1e-6);
      }
    }
  }

  /**
   * With equal information in every year, a line is known best at its centre, as well as a mean.
   */
  @Test
  void theSurfacesErrorsAreThoseOfAStraightLine() {
    Dataset data =
        Dataset.of(
            IntStream.range(0, 3)
                .mapToObj(t -> schedule(2000 + t, TRUTH, AGES, mean -> mean))
                .toList());
    double alone = fit(data, TWO).mainTable().number(0, "rho_1_se");
    Table years =
        new HeterogeneousSurface()
            .fit(data, TWO, Context.standard())
            .result()
            .table("parameters")
            .orElseThrow();
    assertEquals(alone * Math.sqrt(1.0 / 3), years.number(1, "rho_1_se"), 1e-4 * alone);
    assertEquals(alone * Math.sqrt(5.0 / 6), years.number(2, "rho_1_se"), 1e-4 * alone);
  }

  @Test
  void theSurfacesErrorsAreWidenedByTheDispersionOfAllItsYears() {
    Dataset data =
        Dataset.of(
            IntStream.range(0, 3)
                .mapToObj(t -> schedule(2000 + t, TRUTH, AGES, mean -> t == 1 ? 1.1 * mean : mean))
                .toList());
    Result plain = new HeterogeneousSurface().fit(data, TWO, Context.standard()).result();
    Result widened =
        new HeterogeneousSurface()
            .fit(data, TWO.with("objective", "quasi-poisson"), Context.standard())
            .result();
    double dispersion = plain.mainTable().number(0, "pearson_dispersion");
    assertTrue(dispersion > 2);
    assertEquals(1, dispersion / plain.mainTable().number(0, "dispersion"), 0.05);
    assertEquals(
        Math.sqrt(dispersion),
        widened.table("parameters").orElseThrow().number(1, "rho_1_se")
            / plain.table("parameters").orElseThrow().number(1, "rho_1_se"),
        1e-9);
  }
}
