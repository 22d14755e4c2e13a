package org.graunt.analysis.modalvariance;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;

/** The people who reach one age under a law and a frailty, followed until they have died out. */
final class Cohort {
  /** Moments that people older than this would still change are infinite, or as good as that. */
  static final int HORIZON = 2000;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

  /** Steps double in length from birth, where hazards fall steeply, up to one year. */
  private static final double FIRST_STEP = 1.0 / 4096;

  /** A step is halved, down to this length, until a tenth of those who enter it survive. */
  private static final double SHORTEST_STEP = 1e-9;

  private static final double EXTINCT = 1e-18;
  private static final double NEGLIGIBLE_TAIL = 1e-5;

  private final Law law;
  private final double[] theta;
  private final Frailty frailty;
  private final int firstAge;
  private final double entrants;

  /** The baseline's cumulative hazard at the ends of the steps, which include every birthday. */
  private final NavigableMap<Double, Double> cumulative = new TreeMap<>();

  private double yearsLived;
  private double squaredYearsLived;

  /** Frailty has its stated distribution at the origin, which is no later than the first age. */
  Cohort(FittedLaw baseline, Frailty frailty, int origin, int firstAge) {
    law = baseline.law();
    theta = baseline.theta();
    this.frailty = frailty;
    this.firstAge = firstAge;
    double earlier = IntStream.range(origin, firstAge).mapToDouble(x -> between(x, x + 1)).sum();
    cumulative.put((double) firstAge, earlier);
    entrants = frailty.average(0, earlier);
    while (lastAge() < HORIZON && survival(lastAge()) > EXTINCT) {
      takeStep();
    }
  }

  private void takeStep() {
    double from = lastAge();
    double alive = survival(from);
    double to = Math.min(Math.floor(from) + 1, from + Math.max(from, FIRST_STEP));
    while (to - from > SHORTEST_STEP && survival(to) < alive / 10) {
      to = (from + to) / 2;
    }
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      double age = from + (to - from) * RULE.getPoint(i);
      double years = (to - from) * RULE.getWeight(i) * survival(age);
      yearsLived += years;
      squaredYearsLived += 2 * (age - firstAge) * years;
    }
    cumulative.put(to, cumulativeHazard(to));
  }

  int firstAge() {
    return firstAge;
  }

  double lastAge() {
    return cumulative.lastKey();
  }

  /** The ages between which survival changes little. */
  List<Double> steps() {
    return List.copyOf(cumulative.keySet());
  }

  boolean isInWholeYears() {
    return law.isInWholeYears();
  }

  /** False if the hazard is negative or undefined somewhere, or nobody reaches the first age. */
  boolean isDefined() {
    return !Double.isNaN(yearsLived + survival(lastAge()));
  }

  /** The mean age at death, or NaN. */
  double mean() {
    return firstAge + unlessUnfinished(yearsLived, 1);
  }

  /** The variance of the age at death, or NaN. */
  double variance() {
    return unlessUnfinished(squaredYearsLived - yearsLived * yearsLived, 2);
  }

  double baselineHazard(double age) {
    return law.hazard(age, theta);
  }

  /** Equation 16, as a share of those who reach the first age. */
  double average(int power, double age) {
    return frailty.average(power, cumulativeHazard(age)) / entrants;
  }

  double survival(double age) {
    return average(0, age);
  }

  /** Equation 15. */
  double density(double age) {
    return baselineHazard(age) * average(1, age);
  }

  /** The share who die between this birthday and the next. */
  double deaths(int age) {
    return survival(age) - survival(age + 1);
  }

  private double unlessUnfinished(double moment, int order) {
    double tail = survival(lastAge()) * Math.pow(lastAge(), order);
    return tail <= NEGLIGIBLE_TAIL * moment ? moment : Double.NaN;
  }

  private double cumulativeHazard(double age) {
    Map.Entry<Double, Double> known = cumulative.floorEntry(age);
    return known.getValue() + (age > known.getKey() ? between(known.getKey(), age) : 0);
  }

  private double between(double from, double to) {
    double hazard = law.cumulativeHazard(from, to, theta);
    return hazard >= 0 ? hazard : Double.NaN;
  }
}
