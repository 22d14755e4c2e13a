package org.graunt.lawparts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LevellingCurveTest {

  @Property(tries = 200, seed = "1")
  void integralMatchesSimpsonsRule(
      @ForAll @IntRange(max = 20) int hundredthsOfBeta,
      @ForAll @IntRange(max = 5) int k,
      @ForAll @IntRange(max = 120) int from) {
    LevellingCurve curve = new LevellingCurve(1e-5, hundredthsOfBeta / 100.0, k);
    double simpson = (curve.at(from) + 4 * curve.at(from + 0.05) + curve.at(from + 0.1)) / 60;
    assertEquals(simpson, curve.integral(from, from + 0.1), 1e-9 * simpson);
  }

  @Test
  void itReachesItsPlateauWithoutOverflow() {
    LevellingCurve curve = new LevellingCurve(1e-5, 0.1, 2);
    assertEquals(0.5, curve.at(1e5));
    assertEquals(0, curve.damping(1e5));
  }
}
