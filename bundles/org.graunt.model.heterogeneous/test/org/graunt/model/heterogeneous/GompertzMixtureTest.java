package org.graunt.model.heterogeneous;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Model;
import org.graunt.testkit.LawContract;
import org.junit.jupiter.api.Test;

class GompertzMixtureTest extends LawContract {
  @Override
  protected GompertzMixture law() {
    return new GompertzMixture(3);
  }

  @Override
  protected Model model() {
    return new Heterogeneous();
  }

  @Override
  protected Options options() {
    return Options.NONE.with("subpopulations", "3");
  }

  @Override
  protected double[] typicalParameters() {
    return new double[] {0.4, 0.05, 0.1, 0.005, 0.12, 0.05, 2e-5, 0.1};
  }

  /** q is 2/3 and 2/21 at age 0, and of 100 births 10 and 190/3 reach age 1. */
  @Test
  void twoLevelSubpopulationsThinAsWorkedByHand() {
    FittedLaw mixture =
        FittedLaw.of(new GompertzMixture(2), new double[] {1, 0, 0.3, 0.1, 0}, AgePoint.MID);
    double q0 = 0.3 * 2 / 3 + 0.7 * 2 / 21;
    double q1 = (10.0 * 2 / 3 + 190.0 / 3 * 2 / 21) / (10 + 190.0 / 3);
    assertEquals(q0 / (1 - q0 / 2), mixture.rate(AgeGroup.of(0, 1)), 1e-15);
    assertEquals(q1 / (1 - q1 / 2), mixture.rate(AgeGroup.of(1, 1)), 1e-15);
    assertEquals(1 / (0.3 / 1 + 0.7 / 0.1), mixture.rate(AgeGroup.openFrom(0)), 1e-14);
  }

  @Test
  void afterTheLastDeathTheRateIsThatOfCertainDeath() {
    assertEquals(
        2,
        FittedLaw.of(new GompertzMixture(1), new double[] {0.5, 1}, AgePoint.MID)
            .rate(AgeGroup.of(40, 5)));
  }

  @Property(tries = 200, seed = "1")
  void aGroupsRateIsItsDeathsOverItsPersonYearsInAnyOrder(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
    Random random = new Random(seed);
    List<Part> parts =
        Stream.generate(
                () ->
                    new Part(
                        Math.pow(1e-5, random.nextDouble()),
                        0.1 * random.nextDouble(),
                        0.1 + random.nextDouble()))
            .limit(size)
            .toList();
    AgeGroup group = AgeGroup.of(random.nextInt(5), 1 + random.nextInt(60));
    double deaths = 0;
    double lived = 0;
    for (Part part : parts) {
      double alive = part.share();
      for (int age = 0; age < group.end(); age++) {
        double rate = part.m0() * Math.exp(part.beta() * age);
        double dying = alive * Math.min(1, rate / (1 + rate / 2));
        deaths += age < group.start() ? 0 : dying;
        lived += age < group.start() ? 0 : alive - dying / 2;
        alive -= dying;
      }
    }
    GompertzMixture law = new GompertzMixture(size);
    double[] ordered = law.canonical(Part.theta(parts));
    assertEquals(
        deaths / lived,
        FittedLaw.of(law, ordered, AgePoint.START).rate(group),
        1e-11 * deaths / lived);
    assertEquals(
        parts.stream().map(Part::m0).sorted(Comparator.reverseOrder()).toList(),
        Part.of(ordered).stream().map(Part::m0).toList());
  }
}
