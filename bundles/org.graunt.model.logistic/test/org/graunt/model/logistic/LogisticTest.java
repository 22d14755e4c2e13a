package org.graunt.model.logistic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class LogisticTest extends LawContract {

  @Override
  protected LawModel law() {
    return new Logistic();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {5e4, 0.1};
  }

  @Test
  void theAsymptoteIsOneAndCSetsTheLevel() {
    double[] theta = {999, 0.1};
    assertEquals(0.001, law().hazard(0, theta), 1e-18);
    assertEquals(1, law().hazard(10_000, theta));
  }

  @Test
  void deathsPeakAtThePapersModalAge() {
    double[] theta = typicalParameters();
    // Tuljapurkar and Edwards, equation 13.
    double mode = Math.log(0.1 * 5e4) / 0.1;
    DoubleUnaryOperator density =
        age -> law().hazard(age, theta) * Math.exp(-law().cumulativeHazard(0, age, theta));
    assertTrue(density.applyAsDouble(mode) > density.applyAsDouble(mode - 0.001));
    assertTrue(density.applyAsDouble(mode) > density.applyAsDouble(mode + 0.001));
  }
}
