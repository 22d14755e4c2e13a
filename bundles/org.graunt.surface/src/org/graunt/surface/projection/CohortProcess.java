package org.graunt.surface.projection;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.core.ComputationException;
import org.graunt.core.surface.CohortEffects;

/**
 * Carries cohort effects on to later cohorts: by an AR(1) process around their mean if they are
 * stationary, or else by one in their changes, which is ARIMA(1,1,0) with drift. A linear trend
 * that the fit has moved between the period and the cohort terms then changes no forecast.
 */
final class CohortProcess {
  private static final int FEWEST_COHORTS = 5;

  private final int first;
  private final int step;
  private final boolean stationary;
  private final double[] known;
  private final double[] series;
  private final double mean;
  private final double persistence;
  private final double volatility;

  private CohortProcess(NavigableMap<Integer, Double> effects, int step, boolean stationary) {
    this.step = step;
    this.stationary = stationary;
    first = effects.firstKey();
    known =
        IntStream.iterate(first, cohort -> cohort <= effects.lastKey(), cohort -> cohort + step)
            .mapToDouble(cohort -> interpolated(effects, cohort))
            .toArray();
    series =
        stationary
            ? known
            : IntStream.range(1, known.length).mapToDouble(c -> known[c] - known[c - 1]).toArray();
    mean = DoubleStream.of(series).average().orElseThrow();
    double squares = DoubleStream.of(series).map(value -> (value - mean) * (value - mean)).sum();
    double products =
        IntStream.range(1, series.length)
            .mapToDouble(c -> (series[c] - mean) * (series[c - 1] - mean))
            .sum();
    // Yule and Walker's estimate, which never makes the process explode.
    persistence = squares > 0 ? products / squares : 0;
    volatility = Math.sqrt(squares * (1 - persistence * persistence) / (series.length - 2));
  }

  /**
   * With this many years from one cohort to the next.
   *
   * @throws ComputationException with a clause, if the effects are too few
   */
  static CohortProcess of(CohortEffects effects, int step) {
    NavigableMap<Integer, Double> inOrder = new TreeMap<>(effects.byCohort());
    if (inOrder.size() < FEWEST_COHORTS
        || inOrder.lastKey() - inOrder.firstKey() < (FEWEST_COHORTS - 1) * step) {
      throw new ComputationException(
          "too few cohorts are known to project their effects; select more years or ages");
    }
    return new CohortProcess(inOrder, step, effects.stationary());
  }

  private static double interpolated(NavigableMap<Integer, Double> effects, int cohort) {
    Map.Entry<Integer, Double> below = effects.floorEntry(cohort);
    Map.Entry<Integer, Double> above = effects.ceilingEntry(cohort);
    double share = (cohort - below.getKey()) / Math.max(1.0, above.getKey() - below.getKey());
    return below.getValue() + share * (above.getValue() - below.getValue());
  }

  int lastKnown() {
    return first + (known.length - 1) * step;
  }

  /** The effect of any cohort up to the last. Those before the first known follow the mean. */
  IntToDoubleFunction path(int last, Shocks shocks, boolean uncertainDrift) {
    double[] later = new double[Math.max(0, (last - lastKnown()) / step)];
    double centre =
        uncertainDrift && !stationary
            ? mean + shocks.next() * volatility / (1 - persistence) / Math.sqrt(series.length)
            : mean;
    double state = series[series.length - 1];
    double effect = known[known.length - 1];
    for (int c = 0; c < later.length; c++) {
      state = centre + persistence * (state - centre) + volatility * shocks.next();
      effect = stationary ? state : effect + state;
      later[c] = effect;
    }
    return cohort -> {
      int c = Math.floorDiv(cohort - first, step);
      if (c < 0) {
        return stationary ? mean : known[0] + c * mean;
      }
      return c < known.length ? known[c] : later[c - known.length];
    };
  }
}
