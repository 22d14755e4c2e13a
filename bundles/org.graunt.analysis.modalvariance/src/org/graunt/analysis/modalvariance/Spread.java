package org.graunt.analysis.modalvariance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.core.chart.Values;
import org.graunt.core.data.ScheduleKey;

/**
 * The exact and the approximate spread of deaths under one law and one variance of frailty.
 *
 * @param density at the middle of each year from the first age, until next to nobody is left
 */
record Spread(
    ScheduleKey key,
    double frailtyVariance,
    int firstAge,
    boolean isDefined,
    double mean,
    double variance,
    List<Peak> peaks,
    Values density) {
  private static final double FEW_LEFT = 1e-4;
  private static final int OLDEST_DRAWN = 200;

  static Spread of(ScheduleKey key, double frailtyVariance, Cohort cohort) {
    int first = cohort.firstAge();
    IntToDoubleFunction density =
        cohort.isInWholeYears() ? cohort::deaths : age -> cohort.density(age + 0.5);
    return new Spread(
        key,
        frailtyVariance,
        first,
        cohort.isDefined(),
        cohort.mean(),
        cohort.variance(),
        cohort.isDefined() ? PeakSearch.of(cohort) : List.of(),
        Values.of(
            IntStream.range(first, OLDEST_DRAWN)
                .takeWhile(age -> cohort.survival(age) > FEW_LEFT)
                .mapToDouble(density)
                .toArray()));
  }

  /** The highest peak. */
  Peak mode() {
    return peaks.stream().max(Comparator.comparingDouble(Peak::density)).orElse(Peak.NONE);
  }

  double modalSd() {
    return Math.sqrt(mode().variance());
  }

  double exactSd() {
    return Math.sqrt(variance);
  }

  /** Clauses on what is missing or ambiguous, for a law that is defined. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (peaks.isEmpty()) {
      doubts.add(
          "deaths have no peak after age "
              + firstAge
              + ", so the mode and the variance from its curvature are left empty");
    } else if (peaks.stream().filter(peak -> 2 * peak.density() > mode().density()).count() > 1) {
      doubts.add(
          "deaths have several high peaks, which the table peaks lists, and the curvature at the"
              + " highest says little about the whole");
    }
    if (Double.isNaN(variance)) {
      doubts.add(
          "too many live beyond age "
              + Cohort.HORIZON
              + " for the exact variance to settle, so it is left empty, and may be infinite");
    }
    return doubts;
  }
}
