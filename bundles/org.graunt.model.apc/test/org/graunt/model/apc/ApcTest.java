package org.graunt.model.apc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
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
import org.graunt.core.fit.Scores;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.surface.FittedSurface;
import org.graunt.core.surface.FittedSurfaces;
import org.junit.jupiter.api.Test;

class ApcTest {
  /** Invented rates at ages 60-69, in which the cohort 1935 stands out. */
  private static Dataset data(IntStream years, int yearWidth, double cohortTrend) {
    Stratum stratum = Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD);
    List<AgeGroup> ages = IntStream.range(60, 70).mapToObj(age -> AgeGroup.of(age, 1)).toList();
    return Dataset.of(
        years
            .mapToObj(
                year ->
                    Schedule.of(stratum.in(new YearSpan(year, year + yearWidth - 1)), ages)
                        .with(
                            Measure.RATE,
                            IntStream.range(60, 70)
                                .mapToDouble(
                                    age ->
                                        Math.exp(
                                            -10
                                                + 0.1 * age
                                                + cohortTrend * (year - age - 1935)
                                                + (year - age == 1935 ? 0.3 : 0)))
                                .toArray()))
            .toList());
  }

  private static Fit fit(Dataset data, Options options) {
    return new Apc().fit(data, options, Context.standard());
  }

  /** The 19 cohorts lie evenly around 1935, so its excess has no trend. */
  @Property(tries = 10, seed = "1")
  void aCohortTrendGoesToThePeriods(@ForAll @DoubleRange(min = -0.05, max = 0.05) double trend) {
    Result result = fit(data(IntStream.range(1995, 2005), 1, trend), Options.NONE).result();
    assertEquals(0, result.mainTable().number(0, "rss"), 1e-18);
    assertEquals(10 + 10 + 19 - 3, result.mainTable().number(0, "parameters"));
    assertEquals(4.5 * trend, result.table("period").orElseThrow().number(9, "k"), 1e-9);
    assertEquals(0.3 * 18 / 19, result.table("cohort").orElseThrow().number(9, "g"), 1e-9);
  }

  @Test
  void clippingLeavesOutTheCornersOfTheGrid() {
    Fit fit = fit(data(IntStream.range(1995, 2005), 1, 0), Options.NONE.with("clip-cohorts", "2"));
    assertEquals(
        100 - 2 * (1 + 2), fit.as(Scores.class).orElseThrow().scores().get(0).cells().size());
  }

  @Test
  void cohortsSeenForUnderFourYearsAreNotProjectedFrom() {
    FittedSurface surface =
        fit(data(IntStream.range(1995, 2005), 1, 0), Options.NONE)
            .as(FittedSurfaces.class)
            .orElseThrow()
            .surfaces()
            .get(0);
    assertEquals(
        1944 - 3, Collections.max(surface.cohortEffects().orElseThrow().byCohort().keySet()));
  }

  @Test
  void everyFifthYearLeavesTheTermsUndetermined() {
    Fit fit = fit(data(IntStream.of(1990, 1995, 2000, 2005), 1, 0.01), Options.NONE);
    assertEquals("unidentified", fit.result().mainTable().text(0, "status"));
    assertEquals(List.of(), fit.as(FittedSurfaces.class).orElseThrow().surfaces());
  }

  @Test
  void periodsWiderThanTheAgeGroupsAreRefused() {
    assertTrue(
        new Apc()
            .obstacle(data(IntStream.of(1990, 1995, 2000), 5, 0))
            .orElseThrow()
            .contains("equally wide"));
  }
}
