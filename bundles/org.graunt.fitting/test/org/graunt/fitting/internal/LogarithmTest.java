package org.graunt.fitting.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LogarithmTest {
  private static void assertClose(double x) {
    double exact = StrictMath.log(x);
    assertEquals(exact, Logarithm.of(x), 3 * Math.ulp(exact), () -> "ln " + x);
  }

  @Property(tries = 200, seed = "1")
  void isExactToRoundingAtEverySizeAndNearOne(@ForAll long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 500; i++) {
      assertClose(Math.exp(1450 * random.nextDouble() - 742));
      assertClose(0.3 + 3 * random.nextDouble());
      assertClose(1 + Math.scalb(random.nextDouble() - 0.5, -random.nextInt(50)));
    }
  }

  @Test
  void treatsWhatHasNoLogarithmAsJavaDoes() {
    for (double x : new double[] {1, 0, -0.0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertEquals(Math.log(x), Logarithm.of(x));
    }
  }
}
