package org.graunt.model.logquadratic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.option.Options;
import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class LogQuadraticTest extends LawContract {

  /** ln mu is -(x - 100)^2 / 1000. */
  private static final double[] PEAK_AT_100 = {-10, 0.2, -0.001};

  @Override
  protected LawModel law() {
    return new LogQuadratic();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {-12, 0.15, -4e-4};
  }

  @Test
  void anEarlyPeakIsKeptAndTheHazardIsLevelFrom110() {
    assertEquals(1, law().hazard(100, PEAK_AT_100), 1e-14);
    assertEquals(Math.exp(-0.025), law().hazard(105, PEAK_AT_100), 1e-14);
    assertEquals(
        Math.exp(-0.1),
        law().centralRate(AgeGroup.openFrom(110), PEAK_AT_100, new double[3]),
        1e-12);
    // From the peak to 110 the bell holds sqrt(250 pi) erf(sqrt(0.1)), by SciPy's erf.
    assertEquals(
        9.676433126355919 + 3 * Math.exp(-0.1),
        law().cumulativeHazard(100, 113, PEAK_AT_100),
        1e-11);
  }

  @Test
  void theHazardIsLevelFromALatePeak() {
    // ln mu is -(x - 120)^2 / 1000.
    double[] theta = {-14.4, 0.24, -0.001};
    assertEquals(Math.exp(-0.025), law().hazard(115, theta), 1e-14);
    assertEquals(1, law().hazard(500, theta), 1e-14);
  }

  @Test
  void onlyAHazardThatFallsWithinTheLifeTableIsWarnedOf() {
    assertTrue(warnings(0.2).toString().contains("held level"));
    assertEquals(List.of(), warnings(0.24));
  }

  private List<String> warnings(double b) {
    return law().at(Map.of("a", -14.0, "b", b, "c", -0.001), Options.NONE).result().warnings();
  }
}
