package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;

/** Joins the rows, sheets and files that give different numbers for one schedule and age. */
final class Pairing {
  /** From here, a handful of people can have an exposure that is rounded to zero. */
  private static final int EXTREME_AGE = 100;

  private record Cell(ScheduleKey key, int age) {}

  private Pairing() {}

  /** Rows that repeat a number stay apart, to be reported as duplicates. */
  static List<Observation> join(List<Observation> rows, Findings findings) {
    List<Observation> joined = new ArrayList<>();
    Map<Cell, Integer> positions = new HashMap<>();
    for (Observation row : rows) {
      int at =
          positions.computeIfAbsent(new Cell(row.key(), row.age().start()), cell -> joined.size());
      if (at < joined.size() && complements(joined.get(at), row)) {
        joined.set(at, both(joined.get(at), row, findings));
      } else {
        joined.add(row);
      }
    }
    return joined;
  }

  /** Reports deaths that have no exposure, and numbers from which no rate follows. */
  static void check(List<Observation> rows, Findings findings) {
    Map<Stratum, List<Observation>> strata = ScheduleKey.byStratum(rows, Observation::key);
    strata.forEach(
        (stratum, own) -> {
          Set<Role> given = new HashSet<>();
          own.forEach(row -> given.addAll(row.values().keySet()));
          if (given.containsAll(Set.of(Role.DEATHS, Role.EXPOSURE))) {
            own.stream()
                .filter(row -> row.get(Role.DEATHS) > 0 && !(row.exposure() > 0))
                .forEach(row -> reportUnexposed(row, findings));
          } else if (given.stream().noneMatch(Role::givesRates)) {
            findings.reject(
                own.get(0).place(),
                "No death rates follow for "
                    + stratum
                    + ", which needs deaths with exposure, or rate, qx or lx; map them with the"
                    + " option columns, or pair two files by one name, as in --constants"
                    + " population=Utopia.");
          }
        });
  }

  private static void reportUnexposed(Observation row, Findings findings) {
    if (row.excused() || row.exposure() == 0 && row.age().start() >= EXTREME_AGE) {
      // Sources withhold exposures or round them to zero, and Graunt must read what it printed.
      findings.warn(
          row.place(), "There are deaths but no exposure, so the counts give no rate there.");
    } else {
      findings.reject(
          row.place(),
          "There are deaths but no exposure at age "
              + row.age().start()
              + "; give the exposure, or leave both cells empty.");
    }
  }

  private static boolean complements(Observation first, Observation second) {
    // Each cause's row repeats the exposure.
    boolean byCause = !first.causes().isEmpty() && !second.causes().isEmpty();
    return first.age().equals(second.age())
        && Collections.disjoint(first.causes().keySet(), second.causes().keySet())
        && (byCause || Collections.disjoint(first.values().keySet(), second.values().keySet()));
  }

  private static Observation both(Observation first, Observation second, Findings findings) {
    if (Math.abs(first.exposure() - second.exposure()) > 0) {
      findings.reject(
          second.place(),
          "The exposure differs from that on "
              + first.place().seenFrom(second.place())
              + ", but all causes of one age share it; correct it, or map the column that tells the"
              + " rows apart to group with the option columns.");
    }
    Map<Role, Double> values = new HashMap<>(first.values());
    second
        .values()
        .forEach(
            (role, value) -> values.merge(role, value, (old, other) -> old.isNaN() ? other : old));
    Map<String, Double> causes = new LinkedHashMap<>(first.causes());
    causes.putAll(second.causes());
    return new Observation(
        first.place(),
        first.key(),
        first.age(),
        values,
        causes,
        first.excused() || second.excused());
  }
}
