package org.graunt.model.siler;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class SilerTest extends LawContract {
  @Override
  protected LawModel law() {
    return new Siler();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {-2.4, 0.6, -9.5, 0.09, -6.9};
  }

  @Test
  void componentsAreChildhoodSenescenceAndBackground() {
    assertEquals(List.of("childhood", "senescent", "background"), law().components());
    assertArrayEquals(
        new double[] {Math.exp(-8.4), Math.exp(-8.6), Math.exp(-6.9)},
        law().componentHazards(10, typicalParameters()),
        1e-15);
  }
}
