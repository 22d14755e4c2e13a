package org.graunt.survival;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.core.law.FitStatus;
import org.junit.jupiter.api.Test;

class ParametricFitTest {
  private static AftFit aft(Sample sample, ErrorDistribution distribution) {
    return AftFit.of(sample.spells(), sample.design(), distribution, Invented.CONTEXT);
  }

  /** The logs of 1, 10 and 100 have mean log 10 and variance 2/3 (log 10)^2. */
  @Test
  void anUncensoredLognormalHasTheMomentsOfTheLogs() {
    AftFit fit = aft(Invented.sample("t,d/1,1/10,1/100,1"), ErrorDistribution.LOGNORMAL);
    double sigma = Math.log(10) * Math.sqrt(2.0 / 3);
    assertEquals(Math.log(10), fit.coefficients().get(0).estimate(), 1e-6);
    assertEquals(sigma, fit.logScale().ratio(0), 1e-6);
    assertEquals(sigma / Math.sqrt(3), fit.coefficients().get(0).standardError(), 1e-6);
  }

  /** From SciPy's norm.logsf. */
  @Test
  void theNormalTailDoesNotUnderflow() {
    assertEquals(-804.6084420137539, ErrorDistribution.LOGNORMAL.logSurvival(40), 1e-9);
  }

  @Test
  void infiniteEstimatesAreFound() {
    for (ErrorDistribution distribution : ErrorDistribution.values()) {
      AftFit fit =
          aft(Invented.sample("t,d,x/1,1,0/2,1,0/4,1,0/3,0,1/5,0,1", "covariates x"), distribution);
      assertEquals(FitStatus.BOUNDARY, fit.status());
      assertEquals(
          List.of(0, 1), fit.coefficients().stream().map(Coefficient::divergence).toList());
      assertEquals(
          FitStatus.FAILED, aft(Invented.sample("t,d/2,1/2,1/1,0"), distribution).status());
    }
  }

  /** A spell cut in two is a censored one and a late entry, and holds the same information. */
  @Property(tries = 15, seed = "6")
  void cuttingSpellsChangesNoEstimate(@ForAll long seed, @ForAll ErrorDistribution distribution) {
    Random random = new Random(seed);
    StringBuilder whole = new StringBuilder("t,d,x");
    StringBuilder cut = new StringBuilder("e,t,d,x");
    for (int i = 0; i < 40; i++) {
      double exit = 80 * Math.exp(0.2 * random.nextGaussian());
      double middle = exit * random.nextDouble();
      String rest = "," + Math.min(1, i % 5) + "," + i % 3;
      whole.append('/').append(exit).append(rest);
      cut.append("/0,")
          .append(middle)
          .append(",0,")
          .append(i % 3)
          .append('/')
          .append(middle)
          .append(',')
          .append(exit)
          .append(rest);
    }
    Sample one = Invented.sample(whole.toString(), "covariates x");
    Sample two = Invented.sample(cut.toString(), "covariates x", "entry e");
    assertAlike(
        aft(one, distribution).coefficients().get(1), aft(two, distribution).coefficients().get(1));
    assertAlike(
        GompertzFit.of(List.of(one.spells()), Invented.CONTEXT).slope(),
        GompertzFit.of(List.of(two.spells()), Invented.CONTEXT).slope());
  }

  private static void assertAlike(Coefficient expected, Coefficient actual) {
    assertTrue(expected.standardError() > 0);
    assertEquals(expected.estimate(), actual.estimate(), 1e-6);
    assertEquals(expected.standardError(), actual.standardError(), 1e-6);
  }
}
