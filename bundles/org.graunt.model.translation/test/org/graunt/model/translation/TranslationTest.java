package org.graunt.model.translation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.surface.FittedSurface;
import org.graunt.core.surface.FittedSurfaces;
import org.junit.jupiter.api.Test;

class TranslationTest {
  private static final double[] SHIFTS = {-6, -4.1, -4.5, -2.2, 0.4, 0};

  /** Invented: a logistic schedule with a background, which is no line on the log scale. */
  private static double hazard(double age) {
    return 5e-4 + 1 / (1 + Math.exp(11 - 0.11 * age));
  }

  private static Fit fit(DoubleUnaryOperator schedule, Options options) {
    Stratum stratum = Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD);
    List<AgeGroup> ages = IntStream.range(0, 100).mapToObj(age -> AgeGroup.of(age, 1)).toList();
    List<Schedule> years =
        IntStream.range(0, SHIFTS.length)
            .mapToObj(
                t ->
                    Schedule.of(stratum.in(YearSpan.of(2000 + t)), ages)
                        .with(
                            Measure.EXPOSURE,
                            ages.stream()
                                .mapToDouble(
                                    age -> 1e5 * Math.exp(-Math.exp(0.11 * (age.position() - 80))))
                                .toArray())
                        .with(
                            Measure.RATE,
                            ages.stream()
                                .mapToDouble(
                                    age -> schedule.applyAsDouble(age.position() - SHIFTS[t]))
                                .toArray()))
            .map(
                one ->
                    one.with(
                        Measure.DEATHS,
                        IntStream.range(0, 100)
                            .mapToDouble(
                                x -> one.value(Measure.RATE, x) * one.value(Measure.EXPOSURE, x))
                            .toArray()))
            .toList();
    return new Translation().fit(Dataset.of(years), options, Context.standard());
  }

  private static FittedSurface surface(Options options) {
    return fit(TranslationTest::hazard, options)
        .as(FittedSurfaces.class)
        .orElseThrow()
        .surfaces()
        .get(0);
  }

  private static LifeTable.Row atTen(FittedSurface surface, double shift) {
    return LifeTable.ofRates(
            surface.periods().get(0), surface.ages(), surface.rates(new double[] {shift}))
        .at(10)
        .orElseThrow();
  }

  @Test
  void recoversTheShiftsOfACurvedSchedule() {
    FittedSurface surface = surface(Options.NONE);
    for (int t = 0; t < SHIFTS.length; t++) {
      assertEquals(SHIFTS[t], surface.indexes(t)[0], 0.01);
    }
  }

  @Property(tries = 15, seed = "1")
  void aDelayRaisesTheMeanByAsMuchAndKeepsTheVariance(
      @ForAll @DoubleRange(min = 0, max = 20) double shift) {
    FittedSurface surface = surface(Options.NONE);
    assertEquals(atTen(surface, 0).ex() + shift, atTen(surface, shift).ex(), 1e-3);
    assertEquals(atTen(surface, 0).sd(), atTen(surface, shift).sd(), 1e-3);
  }

  @Test
  void vacatedAgesCanContinueTheSchedule() {
    assertEquals(0, surface(Options.NONE).rates(new double[] {5})[12]);
    assertEquals(
        hazard(7.5),
        surface(Options.NONE.with("vacated-ages", "extrapolated")).rates(new double[] {5})[12],
        2e-5);
  }

  @Test
  void aFlatScheduleHasNoShift() {
    assertTrue(
        fit(age -> 0.01, Options.NONE)
            .result()
            .failures()
            .toString()
            .contains("do not rise with age"));
  }

  @Property(tries = 40, seed = "1")
  void theSplineKeepsALineInsideAndBeyondItsKnots(
      @ForAll @DoubleRange(min = -20, max = 60) double x,
      @ForAll @IntRange(min = 2, max = 7) int size) {
    Spline spline = new Spline(10, 5, size);
    assertEquals(
        3 - 0.2 * x, spline.value(x, Values.of(size, j -> 3 - 0.2 * spline.knot(j))), 1e-12);
  }
}
