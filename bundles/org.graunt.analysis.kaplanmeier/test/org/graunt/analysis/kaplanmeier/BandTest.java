package org.graunt.analysis.kaplanmeier;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class BandTest {
  @Test
  void endsByHand() {
    assertEquals(0.25, Band.LOG.end(0.5, -Math.log(2)), 1e-15);
    assertEquals(Math.pow(0.5, Math.E), Band.LOG_LOG.end(0.5, -Math.log(2)), 1e-15);
    assertEquals(0.4, Band.PLAIN.end(0.5, -0.2), 1e-15);
  }

  @Test
  void aBandStaysBetweenZeroAndOneAndEndsWithTheCurve() {
    assertEquals(1, Band.LOG.end(0.9, 1));
    assertEquals(0, Band.PLAIN.end(0.1, -2));
    assertEquals(Double.NaN, Band.LOG.end(0, Double.NEGATIVE_INFINITY));
  }
}
