package org.graunt.survival;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Kaplan and Meier's estimate of survival, with a step at each time of death. Immutable. */
public final class ProductLimit {
  /** A death among fewer than this moves the curve by more than a tenth. */
  private static final int FEW_AT_RISK = 10;

  private final RiskSets sets;
  private final int[] atRisk;
  private final double[] greenwood;
  private final StepCurve survival;
  private final StepCurve cumulativeHazard;

  ProductLimit(RiskSets sets) {
    this.sets = sets;
    atRisk = sets.atRisk();
    greenwood = new double[sets.size()];
    double[] surviving = new double[sets.size()];
    double[] hazards = new double[sets.size()];
    double product = 1;
    double variance = 0;
    double hazard = 0;
    for (int step = 0; step < sets.size(); step++) {
      double share = (double) sets.deaths(step) / atRisk[step];
      product *= 1 - share;
      variance += share / (atRisk[step] - sets.deaths(step));
      hazard += share;
      surviving[step] = product;
      greenwood[step] = variance;
      hazards[step] = hazard;
    }
    double[] times = sets.times();
    survival = new StepCurve(1, times, surviving);
    cumulativeHazard = new StepCurve(0, times, hazards);
  }

  public static ProductLimit of(Spells spells) {
    return new ProductLimit(RiskSets.unstratified(spells));
  }

  public Spells spells() {
    return sets.spells();
  }

  public StepCurve survival() {
    return survival;
  }

  /** Nelson and Aalen's estimate. */
  public StepCurve cumulativeHazard() {
    return cumulativeHazard;
  }

  public int atRisk(int step) {
    return atRisk[step];
  }

  public int deaths(int step) {
    return sets.deaths(step);
  }

  /** Greenwood's variance of the logarithm of survival; infinite once survival is 0. */
  public double logVariance(int step) {
    return greenwood[step];
  }

  /** What late entry makes doubtful in this curve, as sentences about the named group. */
  public List<String> doubts(String group) {
    List<String> doubts = new ArrayList<>();
    spells()
        .firstGap()
        .ifPresent(
            gap ->
                doubts.add(
                    "In the group "
                        + group
                        + ", nobody is observed "
                        + gap
                        + ", and the curve assumes that nobody dies then; a later start-time avoids"
                        + " that."));
    int peak =
        IntStream.range(0, atRisk.length)
            .reduce((best, step) -> atRisk[step] > atRisk[best] ? step : best)
            .orElse(0);
    OptionalInt extinct =
        IntStream.range(0, atRisk.length)
            .filter(step -> atRisk[step] == deaths(step) && hasLaterEntry(step))
            .findFirst();
    OptionalInt thin =
        IntStream.range(0, peak)
            .filter(step -> atRisk[step] < FEW_AT_RISK && 2 * atRisk[step] <= atRisk[peak])
            .findFirst();
    if (extinct.isPresent()) {
      doubts.add(
          "In the group "
              + group
              + ", all who are at risk at "
              + Wording.number(sets.time(extinct.getAsInt()))
              + " die, so survival stays 0 although others enter later; a later start-time avoids"
              + " that.");
    } else if (thin.isPresent()) {
      doubts.add(
          "In the group "
              + group
              + ", the death at "
              + Wording.number(sets.time(thin.getAsInt()))
              + " is among only "
              + atRisk[thin.getAsInt()]
              + " at risk, and weighs on all the curve after it; a later start-time avoids that.");
    }
    return doubts;
  }

  private boolean hasLaterEntry(int step) {
    return IntStream.range(0, spells().size()).anyMatch(spell -> sets.from(spell) > step);
  }
}
