package org.graunt.model.beard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class BeardTest extends LawContract {

  @Override
  protected LawModel law() {
    return new Beard();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {1e-5, 0.11, 1.3};
  }

  @Test
  void hazardIsHalfItsPlateauWhereTheGompertzTermReachesIt() {
    // The Gompertz term doubles every 8 years, to 1/2 at age 80 and to 1 at 88.
    double[] theta = {1.0 / 2048, Math.log(2) / 8, 2};
    assertEquals(0.25, law().hazard(80, theta), 1e-15);
    assertEquals(Math.log(1.5) * 4 / Math.log(2), law().cumulativeHazard(80, 88, theta), 1e-14);
  }
}
