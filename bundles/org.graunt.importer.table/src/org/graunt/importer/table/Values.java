package org.graunt.importer.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;

/**
 * Gives schedules their measures. These are settled for a whole stratum, so that a year of empty
 * cells has the same measures as the other years, and a column that is empty throughout gives none.
 */
final class Values {
  private final Map<Stratum, Set<Measure>> measures = new HashMap<>();

  Values(List<Observation> rows) {
    for (Observation row : rows) {
      Set<Measure> given =
          measures.computeIfAbsent(row.key().stratum(), key -> EnumSet.noneOf(Measure.class));
      if (!Double.isNaN(row.deaths())) {
        given.add(Measure.DEATHS);
      }
      if (!Double.isNaN(row.exposure())) {
        given.add(Measure.EXPOSURE);
      }
      if (!Double.isNaN(row.ax())) {
        given.add(Measure.AX);
      }
      // A schedule derives its rates from its counts, so a rate is kept only where it adds
      // something.
      if (!Double.isNaN(row.rate()) && Double.isNaN(row.countedRate())) {
        given.add(Measure.RATE);
      }
    }
  }

  /** The schedule with the values of one row, or of none, for each of its ages. */
  Schedule fill(Schedule empty, List<Optional<Observation>> rows) {
    Schedule schedule = empty;
    for (Measure measure : measures.get(empty.key().stratum())) {
      schedule =
          schedule.with(
              measure,
              rows.stream()
                  .mapToDouble(row -> row.map(found -> value(found, measure)).orElse(Double.NaN))
                  .toArray());
    }
    return schedule;
  }

  private static double value(Observation row, Measure measure) {
    return switch (measure) {
      case DEATHS -> row.deaths();
      case EXPOSURE -> row.exposure();
      case AX -> row.ax();
      default -> Double.isFinite(row.countedRate()) ? row.countedRate() : row.rate();
    };
  }
}
