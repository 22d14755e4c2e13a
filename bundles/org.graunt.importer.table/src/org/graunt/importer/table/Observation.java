package org.graunt.importer.table;

import org.graunt.core.data.ScheduleKey;

/** The numbers of one schedule at one age. A missing number is NaN. */
record Observation(
    int line,
    ScheduleKey key,
    AgeLabel age,
    double deaths,
    double exposure,
    double rate,
    double ax) {
  /** The rate that the counts give, or NaN. */
  double countedRate() {
    return exposure > 0 ? deaths / exposure : Double.NaN;
  }
}
