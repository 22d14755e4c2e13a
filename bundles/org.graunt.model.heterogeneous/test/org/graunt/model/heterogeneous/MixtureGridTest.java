package org.graunt.model.heterogeneous;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.AgePoint;
import org.graunt.fitting.grid.Gridded;

class MixtureGridTest {
  @Property(tries = 300, seed = "1")
  void givesTheRatesAndGradientsOfThePlainThinning(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size, @ForAll boolean open) {
    Random random = new Random(seed);
    List<Part> parts = new ArrayList<>();
    while (parts.size() < size - 1) {
      parts.add(
          new Part(
              2 * Math.pow(1e-4, random.nextDouble()),
              Math.pow(1e-2, random.nextDouble()),
              0.2 * random.nextDouble()));
    }
    parts.add(new Part(2e-5, random.nextDouble(0.08, 0.11), 1));
    double[] theta = Part.theta(parts);
    int width = random.nextBoolean() ? 1 : 5;
    List<AgeGroup> groups = new ArrayList<>();
    for (int age = random.nextInt(2) * 20; age < 100; age += width * random.nextInt(9, 20) / 9) {
      groups.add(AgeGroup.of(age, width));
    }
    if (open) {
      groups.add(AgeGroup.openFrom(105));
    }
    GompertzMixture law = new GompertzMixture(size);
    double[][] gradients = new double[groups.size()][theta.length];
    double[] expected = law.rates(groups, AgePoint.MID, theta, gradients);

    Gridded.Grid grid = law.grid(groups, AgePoint.MID);
    double[] rates = new double[expected.length];
    double[][] slopes = new double[theta.length][rates.length];
    grid.rates(theta, rates);
    grid.slopes(Arrays.stream(expected).map(rate -> 1 / rate).toArray(), slopes);

    for (int i = 0; i < rates.length; i++) {
      assertEquals(1, rates[i] / expected[i], 1e-11);
      for (int j = 0; j < theta.length; j++) {
        assertEquals(byAxis(theta, gradients[i], j) / expected[i], slopes[j][i], 1e-8);
      }
    }
  }

  /** Levels move as logarithms, and a share that grows takes from all in proportion. */
  private static double byAxis(double[] theta, double[] gradient, int j) {
    double ofAllShares =
        IntStream.range(0, theta.length / 3)
            .mapToDouble(part -> theta[3 * part + 2] * gradient[3 * part + 2])
            .sum();
    return switch (j % 3) {
      case 0 -> theta[j] * gradient[j];
      case 1 -> gradient[j];
      default -> theta[j] * (gradient[j] - ofAllShares);
    };
  }
}
