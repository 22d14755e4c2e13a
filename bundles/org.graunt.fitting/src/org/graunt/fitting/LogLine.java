package org.graunt.fitting;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;

/**
 * A straight line through log death rates, ln m = intercept + slope x: the usual start of a fit.
 */
public record LogLine(double intercept, double slope) {
  /** About the slope of adult humans, for data that shows none. */
  private static final double USUAL_SLOPE = 0.09;

  /**
   * Through the rates at ages from {@code from} to {@code to}, weighted by deaths where there are
   * counts; through all the rates if fewer than two lie there.
   */
  public static LogLine through(Schedule schedule, double from, double to) {
    int[] positive =
        IntStream.range(0, schedule.size())
            .filter(i -> schedule.value(Measure.RATE, i) > 0)
            .toArray();
    int[] inRange =
        Arrays.stream(positive)
            .filter(
                i -> schedule.ages().get(i).start() >= from && schedule.ages().get(i).start() <= to)
            .toArray();
    int[] cells = inRange.length >= 2 ? inRange : positive;
    IntToDoubleFunction age = i -> schedule.ages().get(i).position();
    IntToDoubleFunction logRate = i -> Math.log(schedule.value(Measure.RATE, i));
    double meanAge = mean(schedule, cells, age);
    double meanLog = mean(schedule, cells, logRate);
    double slope =
        cells.length < 2
            ? USUAL_SLOPE
            : mean(
                    schedule,
                    cells,
                    i -> (age.applyAsDouble(i) - meanAge) * logRate.applyAsDouble(i))
                / mean(schedule, cells, i -> Math.pow(age.applyAsDouble(i) - meanAge, 2));
    return new LogLine(meanLog - slope * meanAge, slope);
  }

  /** Through the older half of the ages that have deaths, where senescence dominates. */
  public static LogLine senescent(Schedule schedule) {
    IntSummaryStatistics ages =
        IntStream.range(0, schedule.size())
            .filter(i -> schedule.value(Measure.RATE, i) > 0)
            .map(i -> schedule.ages().get(i).start())
            .summaryStatistics();
    return through(schedule, (ages.getMin() + (double) ages.getMax()) / 2, ages.getMax());
  }

  /** The line's rate, not its logarithm, at an exact age. */
  public double rateAt(double age) {
    return Math.exp(intercept + slope * age);
  }

  private static double mean(Schedule schedule, int[] cells, IntToDoubleFunction value) {
    double sum = 0;
    double weights = 0;
    for (int i : cells) {
      double deaths = schedule.value(Measure.DEATHS, i);
      double weight = deaths > 0 ? deaths : 1;
      sum += weight * value.applyAsDouble(i);
      weights += weight;
    }
    return sum / weights;
  }
}
