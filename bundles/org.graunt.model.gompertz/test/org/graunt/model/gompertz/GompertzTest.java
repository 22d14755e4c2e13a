package org.graunt.model.gompertz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class GompertzTest extends LawContract {
  @Override
  protected LawModel law() {
    return new Gompertz();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {3e-5, 0.095};
  }

  @Test
  void hazardDoublesEveryLnTwoOverBetaYears() {
    assertEquals(0.008, law().hazard(24, new double[] {0.001, Math.log(2) / 8}), 1e-15);
  }
}
