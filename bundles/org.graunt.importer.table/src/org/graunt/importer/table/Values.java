package org.graunt.importer.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;

/**
 * Gives schedules their measures. These are settled for a whole stratum, so that a year of empty
 * cells has the same measures as the other years, and a column that is empty throughout gives none.
 */
final class Values {
  private final Map<Stratum, Set<Role>> given = new HashMap<>();
  private final Map<Stratum, Set<String>> causes = new HashMap<>();

  Values(List<Observation> rows) {
    for (Observation row : rows) {
      Set<Role> roles = given.computeIfAbsent(row.key().stratum(), key -> new HashSet<>());
      row.values()
          .forEach(
              (role, value) -> {
                // A schedule derives rates from counts, so a rate is kept only where it adds
                // something.
                if (!value.isNaN() && (role != Role.RATE || Double.isNaN(row.countedRate()))) {
                  roles.add(role);
                }
              });
      causes
          .computeIfAbsent(row.key().stratum(), key -> new LinkedHashSet<>())
          .addAll(row.causes().keySet());
    }
  }

  /** The schedule with the values of one row, or of none, for each of its ages. */
  Schedule fill(Schedule empty, List<Optional<Observation>> rows, Findings findings) {
    Set<Role> roles = given.get(empty.key().stratum());
    boolean counts = roles.containsAll(Set.of(Role.DEATHS, Role.EXPOSURE));
    PrintedTable printed = new PrintedTable(empty, rows, findings);
    if (!counts && (roles.contains(Role.QX) || roles.contains(Role.LX))) {
      return printed.schedule();
    }
    Schedule schedule = empty;
    if (roles.contains(Role.DEATHS)) {
      schedule = schedule.with(Measure.DEATHS, column(rows, row -> row.get(Role.DEATHS)));
    }
    if (roles.contains(Role.EXPOSURE)) {
      schedule = schedule.with(Measure.EXPOSURE, column(rows, Observation::exposure));
    }
    if (roles.contains(Role.RATE)) {
      schedule =
          schedule.with(
              Measure.RATE,
              column(
                  rows,
                  row -> Double.isFinite(row.countedRate()) ? row.countedRate() : row.rate()));
    }
    if (roles.contains(Role.AX)) {
      schedule = schedule.with(Measure.AX, printed.statedAx());
    }
    for (String cause : causes.get(empty.key().stratum())) {
      schedule =
          schedule.withCause(
              cause, column(rows, row -> row.causes().getOrDefault(cause, Double.NaN)));
    }
    return schedule;
  }

  static double[] column(List<Optional<Observation>> rows, ToDoubleFunction<Observation> value) {
    return rows.stream()
        .mapToDouble(
            row -> row.map(value::applyAsDouble).filter(Double::isFinite).orElse(Double.NaN))
        .toArray();
  }
}
