package org.graunt.survival;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.plugin.Context;

class CrossProductsTest {
  @Property(tries = 60, seed = "1")
  void areThePlainSumsAtAnyWidth(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int width, @ForAll boolean large) {
    Random random = new Random(seed);
    int rows = random.nextInt(600) + (large ? 65_300 : 0);
    // Whole numbers make every order of addition exact.
    double[][] columns = new double[width][];
    Arrays.setAll(columns, a -> random.ints(rows, -9, 10).asDoubleStream().toArray());
    double[] weights = random.ints(rows, 0, 5).asDoubleStream().toArray();

    double[][] expected = new double[width][width];
    for (int i = 0; i < width * width; i++) {
      for (int row = 0; row < rows; row++) {
        expected[i / width][i % width] +=
            weights[row] * columns[i / width][row] * columns[i % width][row];
      }
    }
    assertArrayEquals(expected, CrossProducts.of(columns, weights, Context.standard()));
  }
}
