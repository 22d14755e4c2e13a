package org.graunt.model.makeham;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class MakehamTest extends LawContract {
  @Override
  protected LawModel law() {
    return new Makeham();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {2e-5, 0.1, 8e-4};
  }

  @Test
  void backgroundIsAddedToTheDoublingHazard() {
    assertArrayEquals(
        new double[] {0.008, 0.002},
        law().componentHazards(24, new double[] {0.001, Math.log(2) / 8, 0.002}),
        1e-15);
  }
}
