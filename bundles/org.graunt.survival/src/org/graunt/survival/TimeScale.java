package org.graunt.survival;

import java.util.function.DoubleUnaryOperator;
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
    DoubleUnaryOperator function =
        switch (this) {
          case KM -> {
            StepCurve survival = new ProductLimit(sets.pooled()).survival();
            yield time -> 1 - survival.at(time - sets.tolerance() - Math.ulp(time));
          }
          case RANK -> {
            double[] exits =
                IntStream.range(0, sets.spells().size())
                    .mapToDouble(sets.spells()::exit)
                    .sorted()
                    .toArray();
            yield time ->
                (countBelow(exits, time - sets.tolerance())
                        + countBelow(exits, Math.nextUp(time + sets.tolerance()))
                        + 1)
                    / 2.0;
          }
          case IDENTITY -> time -> time;
          case LOG -> Math::log;
        };
    double[] values =
        IntStream.range(0, sets.size()).mapToDouble(sets::time).map(function).toArray();
    if (!DoubleStream.of(values).allMatch(Double::isFinite)) {
      throw new UsageException(
          "A death at or before time 0 has no logarithm; choose another schoenfeld-time.");
    }
    return values;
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
