package org.graunt.surface;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class SkylineTest {
  @Property(tries = 25, seed = "1")
  void solvesAsADenseFactorisationDoes(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 25) int size) {
    Random random = new Random(seed);
    Skyline skyline = new Skyline(size);
    RealMatrix dense = new Array2DRowRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      skyline.add(i, i, size + 1.0);
      dense.setEntry(i, i, size + 1.0);
      for (int j = random.nextInt(i + 1); j < i; j++) {
        double value = 2 * random.nextDouble() - 1;
        skyline.add(j, i, value);
        dense.setEntry(i, j, value);
        dense.setEntry(j, i, value);
      }
    }
    double[] right = random.doubles(size).toArray();
    assertEquals(size, skyline.factor(new BitSet()));
    assertArrayEquals(
        new LUDecomposition(dense).getSolver().solve(new ArrayRealVector(right)).toArray(),
        skyline.solve(right),
        1e-12);
  }

  @Test
  void heldAndDependentParametersDoNotMove() {
    Skyline skyline = new Skyline(3);
    skyline.add(0, 0, 9);
    skyline.add(1, 0, 1);
    skyline.add(1, 1, 4);
    skyline.add(2, 1, 8);
    skyline.add(2, 2, 16);
    assertEquals(1, skyline.factor(BitSet.valueOf(new long[] {1})));
    assertArrayEquals(new double[] {0, 0.5, 0}, skyline.solve(new double[] {7, 2, 4}), 1e-15);
  }
}
