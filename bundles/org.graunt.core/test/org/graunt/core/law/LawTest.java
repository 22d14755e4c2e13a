package org.graunt.core.law;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.junit.jupiter.api.Test;

/** The numerical defaults, against the closed forms of a Weibull hazard, mu = k x^2. */
class LawTest {
  private static final double[] THETA = {2e-6};
  private static final Law WEIBULL =
      new Law() {
        @Override
        public List<Parameter> parameters() {
          return List.of(Parameter.positive("k", "Level"));
        }

        @Override
        public double hazard(double age, double[] theta) {
          return theta[0] * age * age;
        }
      };

  private final double[] gradient = new double[1];

  @Test
  void theDefaultGradientIsTheDerivative() {
    WEIBULL.hazardAndGradient(30, THETA, gradient);
    assertEquals(900, gradient[0], 1e-6);
  }

  @Test
  void theDefaultCumulativeHazardIsTheIntegral() {
    assertEquals(2e-6 * (1e6 - 27) / 3, WEIBULL.cumulativeHazard(3, 100, THETA), 1e-13);
  }

  @Test
  void anOpenGroupMeetsTheReciprocalOfLifeExpectancy() {
    double gammaOfFourThirds = 0.8929795115692492;
    double expected = Math.cbrt(THETA[0] / 3) / gammaOfFourThirds;
    assertEquals(
        expected, WEIBULL.rate(AgeGroup.openFrom(0), AgePoint.MID, THETA, gradient), 1e-11);
    assertEquals(1, gradient[0] / (expected / 3 / THETA[0]), 1e-7);
  }

  @Test
  void aSingleYearMeetsTheHazardAtTheAgePoint() {
    assertEquals(
        2e-6 * 110.25, WEIBULL.rate(AgeGroup.of(10, 1), AgePoint.MID, THETA, gradient), 1e-18);
    assertEquals(
        2e-6 * 100, WEIBULL.rate(AgeGroup.of(10, 1), AgePoint.START, THETA, gradient), 1e-18);
  }

  @Test
  void theErrorOfALogRateIsTheRelativeErrorOfItsLevel() {
    FittedLaw fitted =
        FittedLaw.of(WEIBULL, THETA, AgePoint.MID)
            .estimatedFrom(
                ScheduleKey.NONE, List.of(), FitStatus.CONVERGED, new double[][] {{4e-14}});
    assertEquals(0.1, fitted.logRateError(AgeGroup.of(70, 1)), 1e-9);
  }
}
