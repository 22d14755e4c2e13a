package org.graunt.model.heterogeneous;

import java.util.Arrays;
import org.graunt.core.data.AgeGroup;

/**
 * A birth cohort that is thinned in whole years from age 0, with the derivatives by its parameters.
 * In a year, q_j = min(1, m_j / (1 + m_j / 2)) of each subpopulation die, on average in its middle.
 */
final class Thinning {
  /** An open group is followed this far, and from there on each subpopulation keeps its rate. */
  private static final int HORIZON = 250;

  /** Numbers this small change no digit, and arithmetic on their products is very slow. */
  static final double VANISHED = 1e-250;

  static final double NO_EFFECT = 1e-60;

  private final double[] theta;
  private final Strand[] strands;
  private int age;

  /** One subpopulation, per birth of its own. Derivatives are by ln m0 (level) and beta (slope). */
  private static final class Strand {
    private final double share;
    private final double growth;
    private double rate;
    private double alive = 1;
    private double aliveByLevel;
    private double aliveBySlope;
    private double deaths;
    private double deathsByLevel;
    private double deathsBySlope;
    private double lived;
    private double livedByLevel;
    private double livedBySlope;

    Strand(Part part) {
      share = part.share();
      growth = Math.exp(part.beta());
      rate = part.m0();
    }

    /** Lives through the ages, and keeps their deaths and person-years. */
    void pass(int from, int to) {
      deaths = 0;
      deathsByLevel = 0;
      deathsBySlope = 0;
      lived = 0;
      livedByLevel = 0;
      livedBySlope = 0;
      for (int year = from; year < to && (alive != 0 || aliveByLevel != 0); year++) {
        double survival = 0;
        double dyingByLevel = 0;
        if (rate <= Part.CERTAIN_DEATH) {
          double exposed = 1 / (1 + rate / 2);
          survival = (1 - rate / 2) * exposed;
          dyingByLevel = rate * exposed * exposed;
        }
        double dying = rate <= Part.CERTAIN_DEATH ? rate * (1 + survival) / 2 : 1;
        double byLevel = aliveByLevel * dying + alive * dyingByLevel;
        double bySlope = aliveBySlope * dying + alive * dyingByLevel * year;
        deaths += alive * dying;
        deathsByLevel += byLevel;
        deathsBySlope += bySlope;
        lived += alive * (1 - dying / 2);
        livedByLevel += aliveByLevel - byLevel / 2;
        livedBySlope += aliveBySlope - bySlope / 2;
        aliveByLevel = aliveByLevel * survival - alive * dyingByLevel;
        aliveBySlope = aliveBySlope * survival - alive * dyingByLevel * year;
        alive *= survival;
        if (alive < VANISHED && Math.abs(aliveByLevel) < VANISHED) {
          alive = 0;
          aliveByLevel = 0;
          aliveBySlope = 0;
        }
        rate *= growth;
      }
    }

    /** Those still alive die at their present rate, and so live 1 / rate years. */
    void dieOut(int from) {
      if (alive > 0) {
        deaths += alive;
        deathsByLevel += aliveByLevel;
        deathsBySlope += aliveBySlope;
        lived += alive / rate;
        livedByLevel += (aliveByLevel - alive) / rate;
        livedBySlope += (aliveBySlope - alive * from) / rate;
      }
    }
  }

  Thinning(double[] theta) {
    this.theta = theta;
    strands = Part.of(theta).stream().map(Strand::new).toArray(Strand[]::new);
  }

  /**
   * Deaths over person-years, and the gradient, in a group that begins after those asked before.
   */
  double rate(AgeGroup group, double[] gradient) {
    int end = end(group);
    double deaths = 0;
    double lived = 0;
    for (Strand strand : strands) {
      if (age < group.start()) {
        strand.pass(age, group.start());
      }
      strand.pass(group.start(), end);
      if (group.isOpen()) {
        strand.dieOut(end);
      }
      deaths += strand.share * strand.deaths;
      lived += strand.share * strand.lived;
    }
    age = end;
    Strand last = strands[strands.length - 1];
    if (last.share < 0 || !(lived > VANISHED)) {
      Arrays.fill(gradient, 0);
      return last.share >= 0 && lived >= 0 ? Part.CERTAIN_DEATH : Double.NaN;
    }
    double perYear = 1 / lived;
    double rate = deaths * perYear;
    for (int j = 0; j < strands.length; j++) {
      Strand one = strands[j];
      gradient[3 * j] =
          felt(one.share * (one.deathsByLevel - rate * one.livedByLevel) * perYear) / theta[3 * j];
      gradient[3 * j + 1] =
          felt(one.share * (one.deathsBySlope - rate * one.livedBySlope) * perYear);
      if (one != last) {
        gradient[3 * j + 2] =
            felt((one.deaths - last.deaths - rate * (one.lived - last.lived)) * perYear);
      }
    }
    return rate;
  }

  /** The age up to which a group is followed year by year. */
  static int end(AgeGroup group) {
    return group.isOpen() ? Math.max(HORIZON, group.start()) : (int) group.end();
  }

  private static double felt(double derivative) {
    return Math.abs(derivative) < NO_EFFECT ? 0 : derivative;
  }
}
