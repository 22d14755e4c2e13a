package org.graunt.model.gamma;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.graunt.core.option.Options;
import org.graunt.core.result.Table;
import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class GammaMakehamTest extends LawContract {
  @Override
  protected LawModel law() {
    return new GammaMakeham();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {1e-5, 0.11, 0.15, 8e-4};
  }

  @Test
  void agingRateIsEquationA5() {
    Table frailty =
        law()
            .at(
                Map.of("m0", 1e-5, "beta", 0.11, "variance", 0.15, "background", 8e-4),
                Options.NONE)
            .result()
            .table("frailty")
            .orElseThrow();
    double c = 1e-5 / (0.11 / 0.15 - 1e-5);
    double d = (8e-4 + 0.11 / 0.15) * c;
    for (int age : new int[] {40, 70, 100}) {
      double fall = Math.exp(-0.11 * age);
      assertEquals(
          0.11 / (1 + 8e-4 / d * fall) - 0.11 / (1 + fall / c), frailty.number(age, "lar"), 1e-13);
    }
  }
}
