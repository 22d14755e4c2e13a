package org.graunt.model.gmp;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.graunt.core.ComputationException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.YearSpan;

/**
 * The trend of mortality before the first period, from the mean death rate over a range of ages.
 */
final class EarlierTrend {
  /** Horiuchi and Wilmoth take -ln(l(80) / l(60)) / 20 for B, and the like from 30 to 50 for A. */
  static final AgeGroup SENESCENT_AGES = new AgeGroup(60, 80);

  static final AgeGroup BACKGROUND_AGES = new AgeGroup(30, 50);

  /** Where data is lacking, the trend of this many of the earliest years is carried back. */
  private static final int YEARS_OF_TREND = 50;

  private final Dataset data;
  private final Grid grid;
  private final List<String> clauses;

  EarlierTrend(Dataset data, Grid grid, List<String> clauses) {
    this.data = data;
    this.grid = grid;
    this.clauses = clauses;
  }

  /** The mean rate of each earlier period over that of the first period, from the earliest. */
  double[] ratios(AgeGroup ages) {
    int count = grid.ages().size() - 1;
    NavigableMap<Integer, Double> logRates = new TreeMap<>();
    for (int step = -count; step <= grid.step(grid.periods().size() - 1); step++) {
      double rate = meanRate(grid.yearsAt(step), ages);
      if (rate > 0) {
        logRates.put(step, Math.log(rate));
      }
    }
    if (!logRates.containsKey(0) || logRates.size() < 2) {
      throw new ComputationException(
          "the trend of the earlier periods needs the death rates at ages "
              + ages
              + " in the first period and another; select more years, or set earlier-periods to"
              + " constant");
    }
    double slope = slope(logRates);
    if (logRates.firstKey() > -count) {
      clauses.add(
          String.format(
              Locale.ROOT,
              "no year before %d is selected, so the death rate at ages %s is carried back at its"
                  + " later trend of %.2f%% a year; to use earlier data, select years from %d and"
                  + " set fit-from to %d",
              grid.yearsAt(logRates.firstKey()).first(),
              ages,
              100 * slope / grid.width(),
              grid.yearsAt(-count).first(),
              grid.years().first()));
    }
    return IntStream.range(-count, 0)
        .mapToDouble(step -> Math.exp(at(logRates, step, slope) - logRates.get(0)))
        .toArray();
  }

  private double slope(NavigableMap<Integer, Double> logRates) {
    SimpleRegression line = new SimpleRegression();
    int last =
        Math.max(
            logRates.higherKey(logRates.firstKey()),
            logRates.firstKey() + YEARS_OF_TREND / grid.width() - 1);
    logRates.headMap(last, true).forEach(line::addData);
    return line.getSlope();
  }

  /** Interpolated across a gap, and carried back at the slope before the first that is known. */
  private static double at(NavigableMap<Integer, Double> logRates, int step, double slope) {
    Map.Entry<Integer, Double> next = logRates.ceilingEntry(step);
    double change =
        Optional.ofNullable(logRates.lowerEntry(step))
            .map(
                before -> (next.getValue() - before.getValue()) / (next.getKey() - before.getKey()))
            .orElse(slope);
    return next.getValue() - change * (next.getKey() - step);
  }

  /** Over every schedule within the years, at ages that need not be selected; NaN with none. */
  private double meanRate(YearSpan years, AgeGroup ages) {
    double sum = 0;
    int yearsKnown = 0;
    for (int first = years.first(); first <= years.last(); first++) {
      for (int last = first; last <= years.last(); last++) {
        YearSpan span = new YearSpan(first, last);
        double rate =
            data.whole(grid.stratum().in(span)).map(one -> meanRate(one, ages)).orElse(Double.NaN);
        if (!Double.isNaN(rate)) {
          sum += span.width() * rate;
          yearsKnown += span.width();
        }
      }
    }
    return sum / yearsKnown;
  }

  /**
   * -ln(l(end) / l(start)) / width, with the hazard constant within each of the schedule's groups.
   */
  private static double meanRate(Schedule schedule, AgeGroup range) {
    List<AgeGroup> ages = schedule.ages();
    double hazard = 0;
    double covered = 0;
    for (int i = 0; i < ages.size(); i++) {
      double years =
          Math.min(ages.get(i).end(), range.end()) - Math.max(ages.get(i).start(), range.start());
      if (years > 0 && !ages.get(i).isOpen()) {
        hazard += years * schedule.value(Measure.RATE, i);
        covered += years;
      }
    }
    return covered < range.width() ? Double.NaN : hazard / covered;
  }
}
