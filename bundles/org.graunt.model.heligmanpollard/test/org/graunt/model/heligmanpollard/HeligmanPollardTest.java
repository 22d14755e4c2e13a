package org.graunt.model.heligmanpollard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.fitting.LawModel;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class HeligmanPollardTest extends LawContract {

  /** The odds are 1/4 + 0 + 1/100 at age 0, and 1/16 + 1/10 + 8/100 at age 3. */
  private static final double[] BY_HAND = {0.25, 1, 0.5, 0.1, 5, 3, 0.01, 2};

  @Override
  protected LawModel law() {
    return new HeligmanPollard();
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {0.003, 0.05, 0.13, 0.0012, 9, 21, 6e-5, 1.1};
  }

  @Test
  void theOddsOfDyingInAYearAreTheSumOfTheThreeTerms() {
    assertEquals(0.26, Math.expm1(law().cumulativeHazard(0, 1, BY_HAND)), 1e-15);
    assertEquals(0.2425, Math.expm1(law().cumulativeHazard(3, 4, BY_HAND)), 1e-15);
    assertEquals(0.1 / 0.2425 * Math.log(1.2425), law().componentHazards(3.5, BY_HAND)[1], 1e-15);
  }

  @Test
  void theAgePointChangesNothing() {
    for (AgePoint point : AgePoint.values()) {
      assertEquals(
          Math.log(1.2425), FittedLaw.of(law(), BY_HAND, point).rate(AgeGroup.of(3, 1)), 1e-15);
    }
  }

  @Test
  void anOpenGroupEndsAlthoughTheHazardStaysLow() {
    double[] theta = {1e-300, 1, 1, 1e-300, 5, 20, 0.001, 1};
    assertEquals(
        Math.log(1.001), law().centralRate(AgeGroup.openFrom(85), theta, new double[8]), 1e-15);
  }

  @Test
  void theHumpStaysAmongTheYoungUnlessItsBoundsAreWidened() {
    double[] theta = {0.003, 0.05, 0.13, 0.01, 9, 65, 6e-5, 1.1};
    List<AgeGroup> ages = AgeGroup.singleYears(0, 100);
    FittedLaw truth = FittedLaw.of(law(), theta, AgePoint.MID);
    Dataset data =
        Dataset.of(
            List.of(
                Schedule.of(
                        Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD)
                            .in(YearSpan.of(2000)),
                        ages)
                    .with(Measure.RATE, ages.stream().mapToDouble(truth::rate).toArray())));
    assertEquals(25, humpAge(data, Options.NONE), 15);
    assertEquals(65, humpAge(data, Options.NONE.with("bounds", "f=10:100")), 1e-4);
  }

  private double humpAge(Dataset data, Options options) {
    return law().fit(data, options, Context.standard()).result().mainTable().number(0, "f");
  }
}
