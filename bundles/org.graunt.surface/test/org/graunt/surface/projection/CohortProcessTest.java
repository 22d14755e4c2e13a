package org.graunt.surface.projection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.graunt.core.ComputationException;
import org.graunt.core.surface.CohortEffects;
import org.junit.jupiter.api.Test;

class CohortProcessTest {
  private static IntToDoubleFunction path(boolean stationary, Shocks shocks, double... effects) {
    Map<Integer, Double> byCohort =
        IntStream.range(0, effects.length)
            .boxed()
            .collect(Collectors.toMap(c -> 1900 + c, c -> effects[c]));
    return CohortProcess.of(new CohortEffects(byCohort, stationary), 1).path(1920, shocks, true);
  }

  /** The deviations are -2, -1, 0, 1, 2, whose autocorrelation is 4 / 10. */
  @Test
  void stationaryEffectsReturnToTheirMean() {
    IntToDoubleFunction effects = path(true, new Shocks(1, 0), 1, 2, 3, 4, 5);
    assertEquals(5, effects.applyAsDouble(1904), 1e-12);
    assertEquals(3 + 2 * 0.4, effects.applyAsDouble(1905), 1e-12);
    assertEquals(3 + 2 * 0.16, effects.applyAsDouble(1906), 1e-12);
  }

  @Test
  void otherwiseTheirChangesDo() {
    assertEquals(
        15 + 3.8 + 3.32,
        path(false, new Shocks(1, 0), 0, 1, 3, 6, 10, 15).applyAsDouble(1907),
        1e-12);
  }

  @Property(tries = 20, seed = "1")
  void aLinearTrendIsCarriedOnAndChangesNothingElse(
      @ForAll long seed, @ForAll @DoubleRange(min = -5, max = 5) double slope) {
    double[] effects = new Random(seed).doubles(9).toArray();
    double[] tilted = IntStream.range(0, 9).mapToDouble(c -> effects[c] + slope * c).toArray();
    assertEquals(
        path(false, new Shocks(seed, 1), effects).applyAsDouble(1920) + 20 * slope,
        path(false, new Shocks(seed, 1), tilted).applyAsDouble(1920),
        1e-9);
  }

  @Test
  void tooFewCohortsAreRefused() {
    assertThrows(ComputationException.class, () -> path(false, new Shocks(1, 0), 1, 2, 4));
  }
}
