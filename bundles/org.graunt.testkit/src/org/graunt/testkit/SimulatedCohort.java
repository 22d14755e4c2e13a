package org.graunt.testkit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.law.FittedLaw;

/** Invented deaths and exposures of a million people who die as a law says. */
record SimulatedCohort(FittedLaw law, List<AgeGroup> ages) {
  private static final double PEOPLE = 1e6;
  private static final ScheduleKey KEY =
      Stratum.of(Population.of("Invented"), Sex.TOTAL, Timeline.PERIOD).in(YearSpan.of(2000));

  Schedule expected() {
    return withDeaths(mean -> mean);
  }

  Schedule drawn(int seed) {
    RandomGenerator random = new Well19937c(seed);
    return withDeaths(
        mean ->
            new PoissonDistribution(
                    random,
                    mean,
                    PoissonDistribution.DEFAULT_EPSILON,
                    PoissonDistribution.DEFAULT_MAX_ITERATIONS)
                .sample());
  }

  private Schedule withDeaths(DoubleUnaryOperator ofMean) {
    double[] exposure = new double[ages.size()];
    double[] deaths = new double[ages.size()];
    double alive = PEOPLE;
    for (int i = 0; i < exposure.length; i++) {
      double rate = law.rate(ages.get(i));
      double dying = -alive * Math.expm1(-rate * ages.get(i).width());
      exposure[i] = dying / rate;
      deaths[i] = ofMean.applyAsDouble(dying);
      alive -= dying;
    }
    return Schedule.of(KEY, ages).with(Measure.DEATHS, deaths).with(Measure.EXPOSURE, exposure);
  }
}
