package org.graunt.importer.table;

import java.util.Map;
import org.graunt.core.data.ScheduleKey;

/**
 * The numbers of one schedule at one age.
 *
 * @param values one for each quantity that has a column; NaN if it is missing
 * @param causes the deaths from each cause that the row or rows name
 * @param excused whether the source itself says that it has no exposure here
 */
record Observation(
    Place place,
    ScheduleKey key,
    AgeLabel age,
    Map<Role, Double> values,
    Map<String, Double> causes,
    boolean excused) {
  double get(Role role) {
    return values.getOrDefault(role, Double.NaN);
  }

  double exposure() {
    return get(Role.EXPOSURE);
  }

  double rate() {
    return get(Role.RATE);
  }

  /** The rate that the counts give, or NaN. */
  double countedRate() {
    return exposure() > 0 ? get(Role.DEATHS) / exposure() : Double.NaN;
  }

  Observation withAge(AgeLabel other) {
    return new Observation(place, key, other, values, causes, excused);
  }

  Observation withNumbers(Map<Role, Double> otherValues, Map<String, Double> otherCauses) {
    return new Observation(place, key, age, otherValues, otherCauses, excused);
  }
}
