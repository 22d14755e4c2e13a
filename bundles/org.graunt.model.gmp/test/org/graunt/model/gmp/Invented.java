package org.graunt.model.gmp;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;

/** Invented deaths at ages 50-99 from 1900, by equations B1 and C1 written out with no shortcut. */
record Invented(
    double levelVariance, double backgroundVariance, double slopeVariance, boolean fellBefore) {
  static final double THETA = 0.12;
  static final Stratum PEOPLE = Stratum.of(Population.of("Invented"), Sex.FEMALE, Timeline.PERIOD);

  private static final List<AgeGroup> AGES =
      IntStream.range(0, 10).mapToObj(i -> AgeGroup.of(50 + 5 * i, 5)).toList();

  double background(int period) {
    return 0.008 * Math.exp(-0.2 * Math.max(0, period));
  }

  double senescent(int period) {
    return 0.005 * Math.exp(-0.06 * (fellBefore ? period : Math.max(0, period)));
  }

  List<Schedule> periods(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            period ->
                schedule(
                    new YearSpan(1900 + 5 * period, 1904 + 5 * period), age -> rate(period, age)))
        .toList();
  }

  static Schedule schedule(YearSpan years, IntToDoubleFunction rate) {
    double[] exposure =
        IntStream.range(0, 10).mapToDouble(age -> 1e6 * Math.exp(-0.05 * age * age)).toArray();
    return Schedule.of(PEOPLE.in(years), AGES)
        .with(Measure.EXPOSURE, exposure)
        .with(
            Measure.DEATHS,
            IntStream.range(0, 10)
                .mapToDouble(age -> exposure[age] * rate.applyAsDouble(age))
                .toArray());
  }

  double rate(int period, int age) {
    double deaths = 0;
    double alive = 0;
    int points = slopeVariance == 0 ? 1 : 400;
    for (int k = 0; k < points; k++) {
      double z = points == 1 ? 1 : (k + 0.5) / 100;
      double density = points == 1 ? 1 : Math.exp((Math.log(z) - z + 1) / slopeVariance) / z;
      double frailty =
          1
              / (1
                  + levelVariance
                      * past(age, u -> senescent(period - age + u) * Math.exp(5 * z * THETA * u)));
      double survivors = density * Math.pow(frailty, 1 / levelVariance);
      deaths += survivors * frailty * senescent(period) * Math.exp(5 * z * THETA * age);
      alive += survivors;
    }
    return deaths / alive
        + background(period)
            / (1 + backgroundVariance * past(age, u -> background(period - age + u)));
  }

  private static double past(int age, IntToDoubleFunction hazard) {
    return IntStream.range(0, age)
        .mapToDouble(u -> 2.5 * (hazard.applyAsDouble(u) + hazard.applyAsDouble(u + 1)))
        .sum();
  }
}
