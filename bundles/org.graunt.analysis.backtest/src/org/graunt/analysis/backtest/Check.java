package org.graunt.analysis.backtest;

import org.graunt.core.data.ScheduleKey;

/** One forecast figure beside the observed one. */
record Check(Target target, double observed, double lower, double median, double upper) {
  static final String LOG_RATE = "log_rate";

  /**
   * What was forecast, and from when.
   *
   * @param age the first of a rate's group, or the one that a life table's figure refers to
   */
  record Target(int origin, ScheduleKey period, String measure, int age) {
    int horizon() {
      return period.year() - origin;
    }
  }

  boolean isScorable() {
    return Double.isFinite(observed + lower + median + upper);
  }

  double error() {
    return median - observed;
  }

  boolean isCovered() {
    return lower <= observed && observed <= upper;
  }

  /** Gneiting and Raftery (2007), equation 43: the width, plus a penalty for a miss. */
  double intervalScore(double interval) {
    return upper
        - lower
        + 2 / (1 - interval) * Math.max(0, Math.max(lower - observed, observed - upper));
  }
}
