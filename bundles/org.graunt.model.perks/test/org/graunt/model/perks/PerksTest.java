package org.graunt.model.perks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.graunt.core.option.Options;
import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class PerksTest extends LawContract {

  @Override
  protected LawModel law() {
    return new Perks();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {1e-5, 0.11, 1.3, 6e-4};
  }

  @Test
  void bothTermsShareTheDenominator() {
    // The Gompertz term is 1/2 at age 80, so the denominator is 2.
    assertArrayEquals(
        new double[] {0.25, 0.005},
        law().componentHazards(80, new double[] {1.0 / 2048, Math.log(2) / 8, 2, 0.01}),
        1e-15);
  }

  @Test
  void aBackgroundAboveThePlateauIsWarnedOf() {
    assertEquals(List.of(), warnings(0.4));
    assertTrue(warnings(0.6).toString().contains("falls with age"));
  }

  private List<String> warnings(double background) {
    return law()
        .at(Map.of("m0", 1e-5, "beta", 0.1, "k", 2.0, "background", background), Options.NONE)
        .result()
        .warnings();
  }
}
