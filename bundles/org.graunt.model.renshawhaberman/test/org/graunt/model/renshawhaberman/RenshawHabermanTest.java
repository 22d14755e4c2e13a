package org.graunt.model.renshawhaberman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.surface.FittedSurface;
import org.graunt.core.surface.FittedSurfaces;
import org.junit.jupiter.api.Test;

class RenshawHabermanTest {
  private static final int AGES = 20;
  private static final int YEARS = 25;

  /** Invented deaths from a log rate by age from 60 and year from 1990. */
  private static Fit fitted(ToDoubleBiFunction<Integer, Integer> logRate) {
    Stratum stratum = Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD);
    List<AgeGroup> ages = IntStream.range(0, AGES).mapToObj(x -> AgeGroup.of(60 + x, 1)).toList();
    double[] exposures = DoubleStream.generate(() -> 1e5).limit(AGES).toArray();
    List<Schedule> schedules =
        IntStream.range(0, YEARS)
            .mapToObj(
                t ->
                    Schedule.of(stratum.in(YearSpan.of(1990 + t)), ages)
                        .with(Measure.EXPOSURE, exposures)
                        .with(
                            Measure.DEATHS,
                            IntStream.range(0, AGES)
                                .mapToDouble(
                                    x -> 1e5 * Math.exp(-5 + 0.1 * x + logRate.applyAsDouble(x, t)))
                                .toArray()))
            .toList();
    return new RenshawHaberman().fit(Dataset.of(schedules), Options.NONE, Context.standard());
  }

  /** Mortality falls by 2% a year, whether k rises or falls. */
  @Property(tries = 12, seed = "1")
  void findsTheTermsOnEitherSideOfTheRidge(
      @ForAll long seed, @ForAll @DoubleRange(min = -0.08, max = 0.08) double trend) {
    Random random = new Random(seed);
    double[] b =
        IntStream.range(0, AGES)
            .mapToDouble(x -> 1.3 - 0.03 * x + 0.1 * random.nextDouble())
            .toArray();
    double[] k =
        IntStream.range(0, YEARS)
            .mapToDouble(t -> trend * t + 0.05 * random.nextGaussian())
            .toArray();
    double[] g =
        IntStream.range(0, AGES + YEARS)
            .mapToDouble(c -> (-0.02 - trend) * (c - AGES) + 0.03 * random.nextGaussian())
            .toArray();
    Result result = fitted((x, t) -> b[x] * k[t] + g[t - x + AGES]).result();
    assertEquals("converged", result.mainTable().text(0, "status"));
    assertEquals(0, result.mainTable().number(0, "deviance"), 1e-7);
    assertEquals(
        2 * AGES + YEARS + (AGES + YEARS - 1 - 6) - 3, result.mainTable().number(0, "parameters"));
    Table period = result.table("period").orElseThrow();
    assertEquals(
        (k[YEARS - 1] - k[0]) * DoubleStream.of(b).sum(),
        period.number(YEARS - 1, "k") - period.number(0, "k"),
        1e-4);
  }

  /**
   * Each age has its own trend, and the years shake all ages alike: the limit of infinite trends.
   */
  @Test
  void dataFromTheFarEndOfTheRidgeIsCalledUnidentified() {
    Random random = new Random(1);
    double[] shocks = random.doubles(YEARS, -0.05, 0.05).toArray();
    Result result =
        fitted(
                (x, t) ->
                    shocks[t]
                        - 0.02 * t * (1 + 0.5 * Math.sin(x / 3.0))
                        + 1e-4 * random.nextGaussian())
            .result();
    assertEquals("unidentified", result.mainTable().text(0, "status"));
    assertTrue(result.warnings().toString().contains("ridge"));
  }

  @Property(tries = 30, seed = "1")
  void growthHasTheDerivativesOfItsValue(@ForAll @DoubleRange(min = -4, max = 4) double rate) {
    double h = 1e-5;
    Growth growth = Growth.of(rate, 0.7);
    Growth above = Growth.of(rate + h, 0.7);
    Growth below = Growth.of(rate - h, 0.7);
    assertEquals(Math.exp(0.7 * rate), 1 + rate * growth.value(), 1e-13);
    assertEquals((above.value() - below.value()) / (2 * h), growth.slope(), 1e-8);
    assertEquals((above.slope() - below.slope()) / (2 * h), growth.curvature(), 1e-8);
  }

  /**
   * Mortality falls by 2% a year at all ages, but k and g have curved trends five times as steep.
   */
  @Test
  void aForecastKeepsOffsettingTrendsCancelling() {
    Random random = new Random(1);
    double[] shocks = random.doubles(YEARS, -0.02, 0.02).toArray();
    Fit fit =
        fitted(
            (x, t) ->
                Math.exp(0.02 * x)
                        * (1 + 0.01 * Math.sin(x))
                        * (shocks[t] + 5 * Math.exp(-0.02 * t))
                    - 5 * Math.exp(-0.02 * (t - x))
                    - 0.02 * (t - x));
    FittedSurface surface = fit.as(FittedSurfaces.class).orElseThrow().surfaces().get(0);
    double[] first = surface.indexes(0);
    double[] last = surface.indexes(YEARS - 1);
    double[] later =
        IntStream.range(0, last.length)
            .mapToDouble(i -> last[i] + 10 * (last[i] - first[i]) / (YEARS - 1))
            .toArray();
    double effect = surface.cohortEffects().orElseThrow().byCohort().get(1990 + 34 - 79);
    assertEquals(
        -5 + 0.1 * 19 - 0.02 * (34 - 19), Math.log(surface.rates(later)[19]) + effect, 0.1);
    assertEquals(0, fit.result().mainTable().number(0, "deviance"), 1e-6);
  }
}
