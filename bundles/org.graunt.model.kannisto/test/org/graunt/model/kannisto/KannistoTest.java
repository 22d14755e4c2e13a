package org.graunt.model.kannisto;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class KannistoTest extends LawContract {
  @Override
  protected LawModel law() {
    return new Kannisto();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {5e-6, 0.12};
  }

  @Test
  void hazardIsAHalfAtEvenOddsAndLevelsOffAtOne() {
    double[] theta = {Math.exp(-10), 0.1};
    assertEquals(0.5, law().hazard(100, theta), 1e-15);
    assertEquals(1, law().hazard(10_000, theta));
  }
}
