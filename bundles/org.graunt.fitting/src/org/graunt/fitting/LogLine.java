package org.graunt.fitting;

import java.util.Arrays;
import java.util.List;
import org.graunt.core.data.AgeGroup;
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
    List<AgeGroup> groups = schedule.ages();
    double[] ages = new double[groups.size()];
    double[] logs = new double[groups.size()];
    double[] weights = new double[groups.size()];
    int count = 0;
    for (int i = 0; i < ages.length; i++) {
      AgeGroup group = groups.get(i);
      double rate =
          group.start() >= from && group.start() <= to ? schedule.value(Measure.RATE, i) : 0;
      if (rate > 0) {
        double deaths = schedule.value(Measure.DEATHS, i);
        ages[count] = group.position();
        logs[count] = Math.log(rate);
        weights[count++] = deaths > 0 ? deaths : 1;
      }
    }
    return count >= 2 || from <= 0 && to == Double.POSITIVE_INFINITY
        ? fitted(ages, logs, Arrays.copyOf(weights, count))
        : through(schedule, 0, Double.POSITIVE_INFINITY);
  }

  /** Through the older half of the ages that have deaths, where senescence dominates. */
  public static LogLine senescent(Schedule schedule) {
    int first = 0;
    int last = schedule.size() - 1;
    while (first < last && !(schedule.value(Measure.RATE, first) > 0)) {
      first++;
    }
    while (last > first && !(schedule.value(Measure.RATE, last) > 0)) {
      last--;
    }
    double oldest = schedule.ages().get(last).start();
    return through(schedule, (schedule.ages().get(first).start() + oldest) / 2, oldest);
  }

  /** The line's rate, not its logarithm, at an exact age. */
  public double rateAt(double age) {
    return Math.exp(intercept + slope * age);
  }

  /** Through as many points as there are weights. */
  private static LogLine fitted(double[] ages, double[] logs, double[] weights) {
    double total = 0;
    double meanAge = 0;
    double meanLog = 0;
    for (int i = 0; i < weights.length; i++) {
      total += weights[i];
      meanAge += weights[i] * ages[i];
      meanLog += weights[i] * logs[i];
    }
    meanAge /= total;
    meanLog /= total;
    double covariance = 0;
    double variance = 0;
    for (int i = 0; i < weights.length; i++) {
      covariance += weights[i] * (ages[i] - meanAge) * logs[i];
      variance += weights[i] * (ages[i] - meanAge) * (ages[i] - meanAge);
    }
    double slope = weights.length < 2 ? USUAL_SLOPE : covariance / variance;
    return new LogLine(meanLog - slope * meanAge, slope);
  }
}
