package org.graunt.analysis.compensation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.data.ScheduleKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TargetLineTest {
  /** Pearson's points with York's weights; the expected values are from ODRPACK, through SciPy. */
  @Test
  void reedsLineIsTheClassicOne() {
    double[] x = {0, 0.9, 1.8, 2.6, 3.3, 4.4, 5.2, 6.1, 6.5, 7.4};
    double[] y = {5.9, 5.4, 4.4, 4.6, 3.5, 3.7, 2.8, 2.8, 2.4, 1.5};
    double[] xWeight = {1000, 1000, 500, 800, 200, 80, 60, 20, 1.8, 1};
    double[] yWeight = {1, 1.8, 4, 8, 20, 20, 70, 70, 100, 500};
    TargetLine line =
        TargetLine.through(
                IntStream.range(0, x.length)
                    .mapToObj(
                        i ->
                            new Trajectory(
                                ScheduleKey.NONE, x[i], y[i], 1 / xWeight[i], 1 / yWeight[i], 0))
                    .toList(),
                Regression.REED)
            .orElseThrow();
    assertEquals(0.480533, line.lifespan(), 1e-6);
    assertEquals(5.47991, line.logMortality(), 1e-5);
    assertEquals(0.07062, line.lifespanError(), 1e-5);
    assertEquals(0.35925, line.logMortalityError(), 1e-5);
  }

  /** Years that meet near age 100, each estimated with errors that pivot about age 60. */
  private static List<Trajectory> simulated(Random random, double scatter) {
    double slopeError = 0.004;
    double pivotError = 0.02;
    return IntStream.range(0, 40)
        .mapToObj(
            year -> {
              double slope = 0.08 + 0.0006 * year;
              double error = slopeError * random.nextGaussian();
              return new Trajectory(
                  ScheduleKey.NONE,
                  slope + error,
                  -100 * slope - 60 * error + (pivotError + scatter) * random.nextGaussian(),
                  slopeError * slopeError,
                  3600 * slopeError * slopeError + pivotError * pivotError,
                  -60 * slopeError * slopeError);
            })
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.15})
  void yorksTargetIsUnbiasedWhereTheOrdinaryOneLeansToTheAgesFitted(double scatter) {
    Random random = new Random(1);
    List<List<Trajectory>> samples =
        Stream.generate(() -> simulated(random, scatter)).limit(40).toList();
    List<TargetLine> york =
        samples.stream()
            .map(points -> TargetLine.through(points, Regression.YORK).orElseThrow())
            .toList();
    assertEquals(100, york.stream().mapToDouble(TargetLine::lifespan).average().orElseThrow(), 2.5);
    assertTrue(
        york.stream()
                .filter(line -> Math.abs(line.lifespan() - 100) < 2 * line.lifespanError())
                .count()
            >= 35);
    assertTrue(
        samples.stream()
                .mapToDouble(
                    points ->
                        TargetLine.through(points, Regression.ORDINARY).orElseThrow().lifespan())
                .average()
                .orElseThrow()
            < 93);
  }

  @Property(tries = 30, seed = "1")
  void trajectoriesThroughOnePointGiveThatPointAndNoErrors(
      @ForAll @IntRange(min = 0, max = 120) int age, @ForAll Regression regression) {
    List<Trajectory> points =
        DoubleStream.of(0.05, 0.08, 0.1, 0.2)
            .mapToObj(
                slope ->
                    new Trajectory(
                        ScheduleKey.NONE, slope, Math.log(0.7) - slope * age, 1e-6, 1e-2, -9e-5))
            .toList();
    TargetLine line = TargetLine.through(points, regression).orElseThrow();
    assertEquals(age, line.lifespan(), 1e-6);
    assertEquals(0.7, line.mortality(), 1e-6);
    assertTrue(line.isExact() && Double.isNaN(line.lifespanError()));
  }
}
