package org.graunt.model.weibull;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.AgePoint;
import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class WeibullTest extends LawContract {

  @Override
  protected LawModel law() {
    return new Weibull();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {8, 85};
  }

  @Test
  void aShapeOfTwoGivesAStraightHazardAndRayleighsMean() {
    double[] theta = {2, 50};
    assertEquals(0.02, law().hazard(25, theta), 1e-17);
    assertEquals(
        50 * Math.sqrt(Math.PI) / 2,
        1 / law().centralRate(AgeGroup.openFrom(0), theta, new double[2]),
        1e-9);
  }

  @Test
  void theFirstYearHasARateAlthoughTheHazardIsInfiniteAtBirth() {
    // Survival is exp(-sqrt(x)), whose integral over the first year is 2 - 4 / e.
    double[] gradient = new double[2];
    assertEquals(
        (1 - 1 / Math.E) / (2 - 4 / Math.E),
        law().rate(AgeGroup.of(0, 1), AgePoint.START, new double[] {0.5, 1}, gradient),
        1e-10);
    assertTrue(Arrays.stream(gradient).allMatch(slope -> slope < 0));
  }

  @Property(tries = 100, seed = "1")
  void aShapeOfOneHasTheSameRateInEveryGroup(
      @ForAll @IntRange(max = 110) int start, @ForAll @IntRange(min = 1, max = 500) int scale) {
    for (AgeGroup group : List.of(AgeGroup.of(start, 5), AgeGroup.openFrom(start))) {
      assertEquals(
          1, scale * law().centralRate(group, new double[] {1, scale}, new double[2]), 1e-10);
    }
  }
}
