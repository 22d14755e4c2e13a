package org.graunt.survival;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.core.UsageException;

/** The function of time along which the Schoenfeld test looks for a trend, as in R's cox.zph. */
public enum TimeScale {
  /** One less the Kaplan-Meier estimate of everybody, just before the time. */
  KM,
  /** The rank among all exits. */
  RANK,
  IDENTITY,
  LOG;

  /** Its value at each time of death. */
  double[] at(RiskSets sets) {
    double[] times = sets.times();
    double[] values =
        switch (this) {
          case KM -> shareDead(sets);
          case RANK -> ranks(sets);
          case IDENTITY -> times.clone();
          case LOG -> DoubleStream.of(times).map(Math::log).toArray();
        };
    if (this == LOG && !DoubleStream.of(values).allMatch(Double::isFinite)) {
      throw new UsageException(
          "A death at or before time 0 has no logarithm; choose another schoenfeld-time.");
    }
    return values;
  }

  private static double[] shareDead(RiskSets sets) {
    RiskSets pooled = sets.pooled();
    int[] atRisk = pooled.atRisk();
    double[] before = new double[pooled.size() + 1];
    double surviving = 1;
    for (int step = 0; step < pooled.size(); step++) {
      surviving *= 1 - (double) pooled.deaths(step) / atRisk[step];
      before[step + 1] = 1 - surviving;
    }
    if (pooled.equals(sets)) {
      return Arrays.copyOf(before, sets.size());
    }
    SortedTimes steps = new SortedTimes(pooled.times());
    return DoubleStream.of(sets.times())
        .map(time -> before[steps.countUpTo(time - sets.tolerance() - Math.ulp(time))])
        .toArray();
  }

  private static double[] ranks(RiskSets sets) {
    double[] exits =
        IntStream.range(0, sets.spells().size())
            .mapToDouble(sets.spells()::exit)
            .sorted()
            .toArray();
    return DoubleStream.of(sets.times())
        .map(
            time ->
                (countBelow(exits, time - sets.tolerance())
                        + countBelow(exits, Math.nextUp(time + sets.tolerance()))
                        + 1)
                    / 2.0)
        .toArray();
  }

  private static int countBelow(double[] sorted, double limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
