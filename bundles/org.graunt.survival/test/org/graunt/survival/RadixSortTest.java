package org.graunt.survival;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RadixSortTest {
  @Property(tries = 100, seed = "1")
  void agreesWithAStableSort(
      @ForAll long seed,
      @ForAll @IntRange(min = 0, max = 5000) int size,
      @ForAll @IntRange(min = 0, max = 2) int kind) {
    Random random = new Random(seed);
    double[] given = new double[size];
    Arrays.setAll(
        given,
        i ->
            switch (kind) {
              case 0 -> random.nextInt(-3, 9);
              case 1 -> 60 + Math.scalb(random.nextDouble(), -random.nextInt(45));
              default -> Math.scalb(random.nextGaussian(), random.nextInt(-300, 300));
            });
    double[] values = given.clone();
    int[] items = IntStream.range(0, size).toArray();

    RadixSort.sort(values, items);

    assertEquals(
        IntStream.range(0, size).boxed().sorted(Comparator.comparingDouble(i -> given[i])).toList(),
        IntStream.of(items).boxed().toList());
    assertArrayEquals(Arrays.stream(given).sorted().toArray(), values);
  }
}
