package org.graunt.analysis.variability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.junit.jupiter.api.Test;

/** All the tables are invented. */
class IndicatorsTest {
  private static Schedule schedule(String population, int year, int first, double... rates) {
    return Schedule.of(
            Stratum.of(Population.of(population), Sex.MALE, Timeline.PERIOD).in(YearSpan.of(year)),
            AgeGroup.singleYears(first, first + rates.length - 1))
        .with(Measure.RATE, rates);
  }

  private static Result run(Dataset data) {
    return new Variability()
        .run(data, Optional.empty(), Options.NONE.with("old-ages", "observed"), Context.standard());
  }

  private static Table table(String id, Schedule... schedules) {
    return run(Dataset.of(List.of(schedules))).table(id).orElseThrow();
  }

  private static double rate(double q) {
    return q / (1 - q / 2);
  }

  /** 0.2, 0.4 and 0.25 die at 90.5, 91.5 and 92.5, and 0.15 at 94. */
  private static Schedule fourAges() {
    return schedule("Invented", 2000, 90, rate(0.2), rate(0.5), rate(0.625), 1);
  }

  private static double[] gompertz(double level, double slope) {
    return IntStream.rangeClosed(0, 110)
        .mapToDouble(x -> level * Math.exp(slope * (x + 0.5)))
        .toArray();
  }

  @Test
  void everyMeasureMatchesATableWorkedByHand() {
    Table summary = table("summary", fourAges());
    assertEquals(91 + 0.2 / (0.2 + 0.15), summary.number(0, "mode"), 1e-12);
    assertEquals(91.125, summary.number(0, "lower_quartile"), 1e-12);
    assertEquals(91.75, summary.number(0, "median"), 1e-12);
    assertEquals(92.6 - 91.125, summary.number(0, "iqr"), 1e-12);
    double pairs = 0.08 * 1 + 0.05 * 2 + 0.03 * 3.5 + 0.1 * 1 + 0.06 * 2.5 + 0.0375 * 1.5;
    assertEquals(pairs / 1.925, summary.number(0, "gini"), 1e-12);
    // ex is 1.925, 1.28125, 1.0625 and 1.
    double lost = 0.1 * (1.925 + 1.28125) + 0.2 * (1.28125 + 1.0625) + 0.125 * (1.0625 + 1) + 0.15;
    assertEquals(lost, summary.number(0, "e_dagger"), 1e-12);
    assertEquals(lost / 1.925, summary.number(0, "entropy"), 1e-12);
    assertEquals(0.4, table("distribution", fourAges()).number(1, "density"), 1e-12);
  }

  @Test
  void aConstantHazardHasTheExponentialDistributionsMeasuresAndNoMode() {
    double[] rates = new double[111];
    Arrays.fill(rates, 0.08);
    Result result = run(Dataset.of(List.of(schedule("Invented", 2000, 0, rates))));
    Table summary = result.table("summary").orElseThrow();
    assertEquals(0.5, summary.number(0, "gini"), 0.002);
    assertEquals(1, summary.number(0, "entropy"), 1e-9);
    assertEquals(Math.log(3) / 0.08, summary.number(0, "iqr"), 0.02);
    assertEquals(Double.NaN, summary.number(0, "mode"));
    assertTrue(result.warnings().toString().contains("the mode or a quartile"));
  }

  @Property(tries = 30, seed = "1")
  void theModeOfGompertzRatesIsItsClosedForm(
      @ForAll @DoubleRange(min = 0.09, max = 0.13) double slope) {
    Table summary = table("summary", schedule("Invented", 2000, 0, gompertz(3e-5, slope)));
    assertEquals(Math.log(slope / 3e-5) / slope, summary.number(0, "mode"), 0.05);
  }

  @Test
  void aQuantileInTheOpenGroupIsLeftEmpty() {
    Table summary = table("summary", schedule("Invented", 2000, 84, rate(0.6), 0.2));
    assertEquals(84 + 0.5 / 0.6, summary.number(0, "median"), 1e-12);
    assertEquals(Double.NaN, summary.number(0, "upper_quartile"));
  }

  @Test
  void selectingYoungerAgesAloneChangesNoMeasure() {
    Schedule young = Schedule.of(fourAges().key(), List.of(AgeGroup.of(90, 2)));
    Result result = run(Dataset.of(List.of(fourAges())).narrowedTo(List.of(young)));
    assertEquals(91.75, result.table("summary").orElseThrow().number(0, "median"), 1e-12);
    assertEquals(0.3, result.table("distribution").orElseThrow().number(0, "density"), 1e-12);
  }

  @Test
  void eachRecordHasItsOwnHolderAndYearsAreInOrder() {
    Table records =
        table(
            "records",
            schedule("Long", 2001, 0, gompertz(3e-5, 0.09)),
            schedule("Steep", 2000, 0, gompertz(3e-5, 0.11)),
            schedule("Steep", 2001, 0, gompertz(3e-5, 0.11)));
    assertEquals(2000, records.number(0, "year"));
    assertEquals(1, records.number(0, "populations"));
    assertEquals("Long", records.text(1, "e0_population"));
    assertEquals("Steep", records.text(1, "s10_population"));
    assertEquals(records.number(0, "s10"), records.number(1, "s10"));
    assertTrue(records.number(1, "e0") > records.number(0, "e0") + 10);
  }
}
