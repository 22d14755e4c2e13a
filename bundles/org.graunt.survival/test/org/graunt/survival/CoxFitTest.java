package org.graunt.survival;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.core.law.FitStatus;
import org.graunt.core.plugin.Context;
import org.junit.jupiter.api.Test;

class CoxFitTest {
  private static final String SIX = "t,d,x/1,1,1/1,0,1/6,1,1/6,1,0/8,0,0/9,1,0";

  /**
   * With r = exp(b), L = r / (3r + 3) * r / (r + 3)^2, which is greatest where r^2 - 3r - 6 = 0.
   */
  @Test
  void breslowByHand() {
    CoxFit fit = Invented.cox(Invented.sample(SIX, "covariates x"), Ties.BRESLOW);
    double r = (3 + Math.sqrt(33)) / 2;
    assertEquals(Math.log(r), fit.coefficients().get(0).estimate(), 1e-7);
    assertEquals(
        1 / Math.sqrt(r / Math.pow(r + 1, 2) + 6 * r / Math.pow(r + 3, 2)),
        fit.coefficients().get(0).standardError(),
        1e-7);
    assertEquals(1 / (3 * r + 3) + 2 / (r + 3), fit.cumulativeHazard(0, new double[1]).at(6), 1e-7);
    assertEquals(1.6, fit.tests().get(2).statistic(), 1e-12);
  }

  /** The second death at 6 faces r / 2 + 5 / 2, and the maximum is where r^3 - 23r - 30 = 0. */
  @Test
  void efronByHand() {
    CoxFit fit = Invented.cox(Invented.sample(SIX, "covariates x"), Ties.EFRON);
    double r = fit.coefficients().get(0).ratio(0);
    assertEquals(0, r * r * r - 23 * r - 30, 1e-4);
    assertEquals(
        1 / (3 * r + 3) + 1 / (r + 3) + 2 / (r + 5),
        fit.cumulativeHazard(0, new double[1]).at(6),
        1e-12);
  }

  @Test
  void aLevelWithoutDeathsIsInfiniteAndLeavesTheOtherTermAtItsLimit() {
    CoxFit fit =
        Invented.cox(
            Invented.sample(
                SIX.replace("/", ",0/").replace("x,0", "x,z") + ",0/7,0,1,1/9,0,0,1",
                "covariates x,z"),
            Ties.BRESLOW);
    assertEquals(FitStatus.BOUNDARY, fit.status());
    assertEquals(new Coefficient("z", Double.NaN, Double.NaN, -1), fit.coefficients().get(1));
    assertEquals(Math.log((3 + Math.sqrt(33)) / 2), fit.coefficients().get(0).estimate(), 1e-6);
  }

  @Test
  void aNumberThatOrdersTheDeathsIsInfinite() {
    for (int size : List.of(5, 300)) {
      String text =
          IntStream.rangeClosed(1, size)
              .mapToObj(i -> "/" + i + ",1," + -i)
              .collect(Collectors.joining("", "t,d,x", ""));
      assertEquals(
          new Coefficient("x", Double.NaN, Double.NaN, 1),
          Invented.cox(Invented.sample(text, "covariates x"), Ties.EFRON).coefficients().get(0));
    }
  }

  @Test
  void aLargeFitIsTheSameAtAnyThreadCount() {
    Sample sample = Invented.random(1, 110_000);
    assertEquals(
        Invented.cox(sample, Ties.EFRON).coefficients(),
        CoxFit.of(
                sample.spells(),
                sample.design(),
                sample.groups(),
                Variation.NONE,
                Ties.EFRON,
                Context.standard().withThreads(3))
            .coefficients());
  }

  @Property(tries = 25, seed = "6")
  void varyingEffectsMaximiseTheLikelihoodAsDefined(@ForAll long seed, @ForAll boolean onNumber) {
    Sample sample = Invented.random(seed, 80);
    Variation variation = Variation.logarithmic(List.of(onNumber ? "x" : "z"), "t");
    CoxFit fit =
        CoxFit.of(
            sample.spells(),
            sample.design(),
            sample.groups(),
            variation,
            Ties.EFRON,
            Invented.CONTEXT);
    double[] theta = fit.coefficients().stream().mapToDouble(Coefficient::estimate).toArray();
    assertEquals(defined(sample, theta, onNumber), fit.logLikelihood(), 1e-9);
    for (int j = 0; j < theta.length; j++) {
      for (double shift : List.of(-1e-4, 1e-4)) {
        double[] near = theta.clone();
        near[j] += shift;
        assertTrue(defined(sample, near, onNumber) < fit.logLikelihood());
      }
    }
  }

  /** Efron's partial likelihood, risk set by risk set. */
  private static double defined(Sample sample, double[] theta, boolean onNumber) {
    Spells spells = sample.spells();
    Design design = sample.design();
    Factor strata = sample.groups();
    double total = 0;
    for (int cell = 0; cell < 2 * spells.end(); cell++) {
      int stratum = cell % 2;
      int time = cell / 2 + 1;
      double onX = theta[0] + (onNumber ? theta[1] * Math.log(time) : 0);
      double onZ = onNumber ? theta[2] : theta[1] + theta[2] * Math.log(time);
      IntToDoubleFunction risk =
          i -> Math.exp(onX * design.column(0)[i] + onZ * design.column(1)[i]);
      int[] atRisk =
          IntStream.range(0, spells.size())
              .filter(
                  i ->
                      strata.level(i) == stratum
                          && spells.entry(i) < time
                          && time <= spells.exit(i))
              .toArray();
      double[] dying =
          IntStream.of(atRisk)
              .filter(i -> spells.died(i) && spells.exit(i) == time)
              .mapToDouble(risk)
              .toArray();
      for (int k = 0; k < dying.length; k++) {
        total +=
            Math.log(
                dying[k]
                    / (IntStream.of(atRisk).mapToDouble(risk).sum()
                        - DoubleStream.of(dying).sum() * k / dying.length));
      }
    }
    return total;
  }
}
