package org.graunt.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PublishedValueTest {
  private static PublishedValue of(String text) {
    return PublishedValue.parse(text, OptionalDouble.empty());
  }

  @Test
  void theUsualToleranceIsFivePercentOrThePrintedRounding() {
    assertTrue(of("-200").agreesWith(-209));
    assertFalse(of("-200").agreesWith(-211));
    assertTrue(of("0.00002").agreesWith(0.000024));
    assertFalse(of("0.000020").agreesWith(0.000024));
    assertFalse(PublishedValue.parse("-200", OptionalDouble.of(2)).agreesWith(-203));
    assertFalse(of("1").agreesWith(Double.NaN));
  }

  @Test
  void oursHasOneDigitMoreThanWasPrinted() {
    assertEquals("-313.80", of("-313.80").toString());
    assertEquals("-382.371", of("-313.80").alike(-382.3706));
    assertEquals("> 85", of(">85").toString());
    assertEquals("85.5", of(">85").alike(85.5094));
    assertEquals("", of("1").alike(Double.NaN));
  }

  @Property(seed = "8", tries = 200)
  void aValueOffABoundIsOnExactlyOneSide(
      @ForAll @IntRange(min = -999, max = 999) int bound,
      @ForAll @IntRange(min = -999, max = 999) int whole) {
    double ours = whole + 0.5;
    assertEquals(whole >= bound, of("> " + bound).agreesWith(ours));
    assertEquals(whole < bound, of("< " + bound).agreesWith(ours));
  }
}
