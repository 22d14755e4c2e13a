package org.graunt.runtime.bootstrap;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawsTest {
  private static final int SAMPLE = 100_000;

  @ParameterizedTest
  @CsvSource({"0.03,1", "2.5,1", "9.99,1", "10,1", "37.25,1", "4000,1", "1,2", "6,4", "300,1.5"})
  void countsHaveThePoissonOrNegativeBinomialDistribution(double mean, double dispersion) {
    IntegerDistribution exact =
        dispersion == 1
            ? new PoissonDistribution(mean)
            : new PascalDistribution((int) Math.round(mean / (dispersion - 1)), 1 / dispersion);
    Draws draws = new Draws(1, 0, 0);
    Map<Integer, Long> seen =
        IntStream.range(0, SAMPLE)
            .mapToObj(i -> (int) draws.count(mean, dispersion))
            .collect(Collectors.groupingBy(count -> count, TreeMap::new, Collectors.counting()));
    double below = 0;
    for (Map.Entry<Integer, Long> count : seen.entrySet()) {
      below += (double) count.getValue() / SAMPLE;
      // Kolmogorov and Smirnov's bound at 0.1%.
      assertEquals(exact.cumulativeProbability(count.getKey()), below, 1.95 / Math.sqrt(SAMPLE));
    }
  }

  @Test
  void seedsReplicatesAndSubjectsHaveStreamsOfTheirOwn() {
    Set<Integer> firsts = new HashSet<>();
    for (int i = 0; i < 1000; i++) {
      firsts.add(new Draws(i / 100 - 5, i / 10 % 10, i % 10).index(Integer.MAX_VALUE));
    }
    assertEquals(1000, firsts.size());
  }
}
