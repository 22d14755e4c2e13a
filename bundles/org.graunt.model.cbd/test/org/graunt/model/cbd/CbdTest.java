package org.graunt.model.cbd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.surface.FittedSurface;
import org.graunt.core.surface.FittedSurfaces;
import org.junit.jupiter.api.Test;

class CbdTest {
  /** Invented deaths at ages 60-70, whose mean is 65, from a log rate by age and year. */
  private static Fit fit(Model model, int years, ToDoubleBiFunction<Integer, Integer> logRate) {
    Stratum stratum = Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD);
    List<AgeGroup> ages =
        IntStream.rangeClosed(60, 70).mapToObj(age -> AgeGroup.of(age, 1)).toList();
    List<Schedule> schedules =
        IntStream.range(0, years)
            .mapToObj(
                t ->
                    Schedule.of(stratum.in(YearSpan.of(2000 + t)), ages)
                        .with(Measure.EXPOSURE, ages.stream().mapToDouble(age -> 1e4).toArray())
                        .with(
                            Measure.DEATHS,
                            ages.stream()
                                .mapToDouble(
                                    age -> 1e4 * Math.exp(logRate.applyAsDouble(age.start(), t)))
                                .toArray()))
            .toList();
    return model.fit(Dataset.of(schedules), Options.NONE, Context.standard());
  }

  @Test
  void oneYearGivesItsLevelAndSlope() {
    Table period =
        fit(new Cbd(), 1, (age, t) -> -4 + 0.11 * (age - 65))
            .result()
            .table("period")
            .orElseThrow();
    assertEquals(-4, period.number(0, "k"), 1e-9);
    assertEquals(0.11, period.number(0, "k2"), 1e-9);
  }

  @Property(tries = 10, seed = "1")
  void m7KeepsEveryRateWhileItRidsTheCohortsOfAParabola(@ForAll long seed) {
    double[] effects = new Random(seed).doubles(18, -0.2, 0.2).toArray();
    Result result =
        fit(
                new M7(),
                8,
                (age, t) ->
                    -4
                        - 0.02 * t
                        + 0.1 * (age - 65)
                        + 0.001 * t * Math.pow(age - 65, 2)
                        + effects[t + 70 - age])
            .result();
    assertEquals(0, result.mainTable().number(0, "deviance"), 1e-9);
    assertEquals(3 * 8 + 18 - 3, result.mainTable().number(0, "parameters"));
    Table cohorts = result.table("cohort").orElseThrow();
    for (int power : new int[] {0, 1, 2}) {
      assertEquals(
          0,
          IntStream.range(0, 18)
              .mapToDouble(c -> Math.pow(c, power) * cohorts.number(c, "g"))
              .sum(),
          1e-9);
    }
  }

  /** Only g can fit the cubic, and it curves the indexes to do so. */
  @Test
  void m7IsForecastWithAFixedBendOverAgeAsAnAgeTerm() {
    ToDoubleBiFunction<Integer, Integer> logRate =
        (age, t) -> -4 - 0.02 * t + 0.1 * (age - 65) + 0.001 * Math.pow(age - 65, 3);
    FittedSurface surface =
        fit(new M7(), 8, logRate).as(FittedSurfaces.class).orElseThrow().surfaces().get(0);
    surface
        .cohortEffects()
        .orElseThrow()
        .byCohort()
        .values()
        .forEach(effect -> assertEquals(0, effect, 1e-8));
    for (int t = 0; t < 8; t++) {
      assertEquals(-4 - 0.02 * t, surface.indexes(t)[0], 1e-8);
      assertEquals(
          logRate.applyAsDouble(69, t), Math.log(surface.rates(surface.indexes(t))[9]), 1e-8);
    }
  }
}
