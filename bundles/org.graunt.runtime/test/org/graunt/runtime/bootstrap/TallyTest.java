package org.graunt.runtime.bootstrap;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

class TallyTest {
  private static Tally of(double[] values, double tail) {
    Tally tally = new Tally(new double[] {0}, values.length, tail);
    Arrays.stream(values).forEach(value -> tally.add(figure -> value));
    return tally;
  }

  @Test
  void of199ReplicatesTheFifthFromEachEndBoundTheInterval() {
    Tally tally = of(IntStream.rangeClosed(1, 199).mapToDouble(i -> i * 37 % 200).toArray(), 0.025);
    assertEquals(5, tally.lower(0), 1e-12);
    assertEquals(195, tally.upper(0), 1e-12);
  }

  @Property(seed = "1", tries = 300)
  void theKeptTailsGiveThePercentilesOfAllValues(
      @ForAll @IntRange(min = 4, max = 400) int count,
      @ForAll @IntRange(min = 50, max = 99) int level,
      @ForAll long seed) {
    double[] values =
        new SplittableRandom(seed).doubles(count).map(u -> Math.rint(u * 50)).toArray();
    for (int i = 0; i < count; i += 3 + level % 9) {
      values[i] = Double.NaN;
    }
    double tail = (100 - level) / 200.0;
    Tally tally = of(values, tail);
    DescriptiveStatistics all =
        new DescriptiveStatistics(Arrays.stream(values).filter(Double::isFinite).toArray());
    assertEquals(all.getN(), tally.count(0));
    assertEquals(all.getPercentile(100 * tail), tally.lower(0), 1e-9);
    assertEquals(all.getPercentile(100 - 100 * tail), tally.upper(0), 1e-9);
    assertEquals(all.getStandardDeviation(), tally.standardError(0), 1e-9);
  }

  @Test
  void aFigureThatMostReplicatesLackHasNoInterval() {
    Tally tally = of(new double[] {1, 2, Double.NaN, Double.NaN, Double.NaN}, 0.025);
    assertEquals(Double.NaN, tally.lower(0));
    assertEquals(Double.NaN, tally.standardError(0));
  }
}
