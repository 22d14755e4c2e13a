package org.graunt.model.leecarter;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;

/** Invented populations that follow the model, with a Gompertz a and a b that falls with age. */
final class Invented {
  static final Stratum STRATUM = Stratum.of(Population.of("Invented"), Sex.FEMALE, Timeline.PERIOD);
  static final List<AgeGroup> AGES =
      Stream.concat(
              IntStream.range(0, 18).mapToObj(x -> AgeGroup.of(5 * x, 5)),
              Stream.of(AgeGroup.openFrom(90)))
          .toList();

  private Invented() {}

  /** Sums to 1. */
  static double b(int x) {
    return (19 - x) / 190.0;
  }

  static double[] rates(double k) {
    return IntStream.range(0, AGES.size())
        .mapToDouble(x -> Math.exp(-9 + 0.42 * x + b(x) * k))
        .toArray();
  }

  static Schedule year(
      int year,
      List<AgeGroup> ages,
      double[] rates,
      double exposure,
      DoubleUnaryOperator deathsOfExpected) {
    return Schedule.of(STRATUM.in(YearSpan.of(year)), ages)
        .with(Measure.EXPOSURE, DoubleStream.of(rates).map(rate -> exposure).toArray())
        .with(
            Measure.DEATHS,
            DoubleStream.of(rates)
                .map(rate -> deathsOfExpected.applyAsDouble(rate * exposure))
                .toArray());
  }

  /** By the product of uniform numbers, or for a large mean by the normal approximation. */
  static double poisson(double mean, Random random) {
    if (mean > 200) {
      return Math.rint(mean + Math.sqrt(mean) * random.nextGaussian());
    }
    int count = 0;
    for (double product = random.nextDouble();
        product > Math.exp(-mean);
        product *= random.nextDouble()) {
      count++;
    }
    return count;
  }
}
