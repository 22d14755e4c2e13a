package org.graunt.model.thiele;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.graunt.core.law.GompertzTerms;
import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class ThieleTest extends LawContract {

  @Override
  protected LawModel law() {
    return new Thiele();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {0.03, 0.9, 0.0012, 0.02, 23, 6e-5, 0.09};
  }

  @Test
  void componentsAreChildhoodTheHumpAndSenescence() {
    // Age 30 is one standard deviation past the hump.
    double[] theta = {0.08, Math.log(2) / 10, 0.002, 0.01, 20, 1e-4, Math.log(2) / 10};
    assertArrayEquals(
        new double[] {0.01, 0.002 / Math.sqrt(Math.E), 8e-4},
        law().componentHazards(30, theta),
        1e-16);
  }

  @Test
  void theGompertzTermIsTheSenescentOne() {
    GompertzTerms.Term term = new Thiele().gompertzTerms().get(0);
    double[] theta = typicalParameters();
    assertEquals(
        law().componentHazards(70, theta)[2],
        theta[term.level()] * Math.exp(70 * theta[term.slope()]),
        1e-16);
  }
}
