package org.graunt.model.twoprocess;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.option.Options;
import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class TwoProcessTest extends LawContract {

  @Override
  protected LawModel law() {
    return new TwoProcess();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {0.0107, 0.011, 0.15, 0.137};
  }

  @Test
  void theIntrinsicPartMatchesSciPyWhereS3Overflows() {
    // s, age, hazard and cumulative hazard at r = 0.01, from scipy.special.log_ndtr.
    double[][] cases = {
      {0.04, 60, 0.010729658036730575, 0.1401692923261753},
      {0.01, 60, 1.390241230435681e-07, 1.5208582459896572e-07},
      {0.01, 110, 0.13930346027519033, 1.8479337923993937},
      {0.001, 97, 0.004041070623459921, 0.0011793633995731661},
      {0.001, 100, 0.8010803290451991, 0.6971444822116583},
      {0.001, 110, 8.775862354999777, 48.6884542960541}
    };
    for (double[] row : cases) {
      double[] theta = {0.01, row[0], 0.1, 0.2};
      assertEquals(row[2], law().componentHazards(row[1], theta)[0], 1e-10 * row[2]);
      assertEquals(row[3], Vitality.of(theta).cumulativeParts(row[1])[0], 1e-10 * row[3]);
    }
  }

  @Test
  void theExtrinsicPartIsLambdaWhenTheMeanVitalityIsGone() {
    double[] theta = {0.01, 0.01, 0.3, 0.25};
    assertEquals(0.3, law().componentHazards(100, theta)[1], 1e-15);
    assertArrayEquals(
        new double[] {0, 0.3 * Math.exp(-4)}, law().componentHazards(0, theta), 1e-17);
  }

  @Test
  void processesInSwappedRolesAreWarnedOf() {
    assertTrue(
        warnings(Map.of("r", 0.0088, "s", 0.04, "lambda", 3.0, "beta", 0.07))
            .toString()
            .contains("swapped roles"));
    assertEquals(List.of(), warnings(Map.of("r", 0.01, "s", 0.025, "lambda", 0.4, "beta", 0.13)));
  }

  private List<String> warnings(Map<String, Double> parameters) {
    return law().at(parameters, Options.NONE).result().warnings();
  }

  /** The inverse Gaussian's mean is 1 / r, however sharply the deaths crowd around it. */
  @Property(tries = 100, seed = "1")
  void withoutChallengesLifeExpectancyIsOneOverR(
      @ForAll @IntRange(min = 50, max = 130) int lifespan,
      @ForAll @DoubleRange(min = -6, max = -1.4) double logSpread) {
    double[] theta = {1.0 / lifespan, Math.pow(10, logSpread), 1e-100, 1};
    double[] gradient = new double[4];
    assertEquals(lifespan, 1 / law().centralRate(AgeGroup.openFrom(0), theta, gradient), 1e-6);
    assertEquals(1, gradient[0], 1e-5);
  }

  @Property(tries = 300, seed = "1")
  void theHazardAndItsSlopeBySHoldForAnySmallS(
      @ForAll @IntRange(max = 150) int age,
      @ForAll @DoubleRange(min = -6, max = -1.4) double logSpread) {
    double s = Math.pow(10, logSpread);
    DoubleUnaryOperator hazardAt =
        spread -> law().hazard(age, new double[] {0.0107, spread, 0.15, 0.137});
    double[] gradient = new double[4];
    double hazard = law().hazardAndGradient(age, new double[] {0.0107, s, 0.15, 0.137}, gradient);
    assertTrue(hazard > 0 && Double.isFinite(hazard));
    assertEquals(
        (hazardAt.applyAsDouble(s * (1 + 1e-6)) - hazardAt.applyAsDouble(s * (1 - 1e-6))) / 2e-6,
        gradient[1] * s,
        1e-6 * hazard);
  }
}
