package org.graunt.model.twoprocess;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The deaths from each part and the person-years of a cohort, by single year of age. */
final class Cohort {

  /** Each part's hazard is taken as constant within such a share of a year. */
  private static final int SLICES = 64;

  /** Below this, survivors no longer show in a double. */
  private static final double EXTINCT = 1e-17;

  private final double[][] deaths = new double[Part.values().length][Life.HORIZON];

  /** Years lived in the year of death. */
  private final double[] lastYears = new double[Life.HORIZON];

  private double size;
  private double squaredAges;

  static Cohort simulated(Life life, int people) {
    Cohort cohort = new Cohort();
    cohort.size = people;
    for (int person = 0; person < people; person++) {
      Life.End end = life.draw();
      end.cause().ifPresent(part -> cohort.addDeaths(part, end.age(), 1));
      cohort.squaredAges += end.age() * end.age();
    }
    return cohort;
  }

  /** What becomes of one birth under the law S9. */
  static Cohort expected(Vitality vitality) {
    Cohort cohort = new Cohort();
    cohort.size = 1;
    double[] before = new double[Part.values().length];
    double alive = 1;
    for (int slice = 0; slice < Life.HORIZON * SLICES && alive > EXTINCT; slice++) {
      double[] after = vitality.cumulativeParts((slice + 1.0) / SLICES);
      double hazard = after[0] - before[0] + (after[1] - before[1]);
      double dying = -alive * Math.expm1(-hazard);
      for (Part part : Part.values()) {
        double share = hazard > 0 ? (after[part.ordinal()] - before[part.ordinal()]) / hazard : 0;
        cohort.addDeaths(part, (slice + 0.5) / SLICES, dying * share);
      }
      alive -= dying;
      before = after;
    }
    return cohort;
  }

  static Cohort pooled(List<Cohort> cohorts) {
    Cohort all = new Cohort();
    for (Cohort cohort : cohorts) {
      all.size += cohort.size;
      all.squaredAges += cohort.squaredAges;
      for (int age = 0; age < Life.HORIZON; age++) {
        all.lastYears[age] += cohort.lastYears[age];
        for (Part part : Part.values()) {
          all.deaths[part.ordinal()][age] += cohort.deaths[part.ordinal()][age];
        }
      }
    }
    return all;
  }

  double size() {
    return size;
  }

  double survivors(int age) {
    return size - Stream.of(Part.values()).mapToDouble(part -> deaths(part, 0, age)).sum();
  }

  double deaths(Part part, int from, int to) {
    return Arrays.stream(deaths[part.ordinal()], from, to).sum();
  }

  double personYears(int age) {
    return survivors(age + 1) + lastYears[age];
  }

  Measured rate(Part part, int age) {
    return Measured.countOver(deaths(part, age, age + 1), personYears(age));
  }

  /** The mean of the years lived before the horizon, with the error of a simulated mean. */
  Measured lifeExpectancy() {
    double mean = IntStream.range(0, Life.HORIZON).mapToDouble(this::personYears).sum() / size;
    return new Measured(mean, Math.sqrt(Math.max(0, squaredAges / size - mean * mean) / size));
  }

  /** The share of the births who die from this part, with its binomial error. */
  Measured share(Part part) {
    double share = deaths(part, 0, Life.HORIZON) / size;
    return new Measured(share, Math.sqrt(share * (1 - share) / size));
  }

  private void addDeaths(Part part, double age, double count) {
    int year = Math.min((int) age, Life.HORIZON - 1);
    deaths[part.ordinal()][year] += count;
    lastYears[year] += count * (age - year);
  }
}
