package org.graunt.model.gamma;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.option.Options;
import org.graunt.core.result.Table;
import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class GammaGompertzTest extends LawContract {
  @Override
  protected LawModel law() {
    return new GammaGompertz();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {1e-5, 0.11, 0.15};
  }

  @Test
  void hazardIsTheLogisticOfEquationA2() {
    double alphaTheta = 0.11 / 0.15;
    double rise = 1e-5 / (alphaTheta - 1e-5) * Math.exp(0.11 * 95);
    assertEquals(alphaTheta * rise / (1 + rise), law().hazard(95, typicalParameters()), 1e-14);
  }

  @Test
  void meanFrailtyIsSurvivalToThePowerOfTheVariance() {
    Table frailty =
        law()
            .at(Map.of("m0", 1e-5, "beta", 0.11, "variance", 0.15), Options.NONE)
            .result()
            .table("frailty")
            .orElseThrow();
    assertEquals(1, frailty.number(0, "mean_frailty"), 1e-15);
    assertEquals(
        Math.exp(-0.15 * law().cumulativeHazard(0, 95, typicalParameters())),
        frailty.number(95, "mean_frailty"),
        1e-13);
  }

  @Property(tries = 50, seed = "1")
  void itBecomesGompertzAsTheVarianceVanishes(
      @ForAll @IntRange(min = 14, max = 330) int exponent,
      @ForAll @IntRange(min = 1, max = 100) int age) {
    double[] theta = {1e-5, 0.1, Math.pow(10, -exponent)};
    double hazard = 1e-5 * Math.exp(0.1 * age);
    double cumulative = (hazard - 1e-5) / 0.1;
    double[] gradient = new double[3];
    assertEquals(hazard, law().hazardAndGradient(age, theta, gradient), 1e-12 * hazard);
    assertEquals(cumulative, law().cumulativeHazard(0, age, theta), 1e-12 * cumulative);
    assertEquals(-hazard * cumulative, gradient[2], 1e-11 * hazard * cumulative);
  }

  @Test
  void noAgingAndAnOverflowingRiseHaveTheirLimits() {
    double[] gradient = new double[3];
    assertEquals(0.05, law().hazardAndGradient(20, new double[] {0.1, 0, 0.5}, gradient), 1e-16);
    assertEquals(0.05 * (20 - 0.5 * 0.05 * 200), gradient[1], 1e-15);
    assertEquals(2 * Math.log(2), law().cumulativeHazard(0, 20, new double[] {0.1, 0, 0.5}), 1e-15);
    assertEquals(0.5, law().hazard(100, new double[] {0.5, 10, 20}), 1e-15);
    assertEquals(50, law().cumulativeHazard(0, 100, new double[] {0.5, 10, 20}), 1e-12);
  }
}
