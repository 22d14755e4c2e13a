package org.graunt.importer.hmd;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.data.Population;
import org.graunt.core.data.Stratum;

/** Sorts the series of all files by stratum, and removes copies. */
final class Holdings {
  private Holdings() {}

  /** Throws a DataException if two files give different numbers for the same thing. */
  static Collection<List<Series>> byStratum(List<Series> all) {
    Map<String, Population> byCode = new HashMap<>();
    Map<Stratum, List<Series>> strata = new LinkedHashMap<>();
    Map<List<String>, Problem> conflicts = new LinkedHashMap<>();
    for (Series read : all) {
      Population own = read.stratum().population();
      Series series =
          read.renamed(byCode.computeIfAbsent(own.code().toLowerCase(Locale.ROOT), code -> own));
      List<Series> held = strata.computeIfAbsent(series.stratum(), stratum -> new ArrayList<>());
      Optional<Series> twin =
          held.stream()
              .filter(
                  other ->
                      other.kind() == series.kind() && other.grouping().equals(series.grouping()))
              .findFirst();
      if (twin.isEmpty()) {
        held.add(series);
      } else if (!twin.get().hasSameNumbersAs(series)) {
        conflicts.putIfAbsent(
            List.of(series.file(), twin.get().file()),
            Problem.of(
                series.file(),
                "It and "
                    + twin.get().file()
                    + " both hold the "
                    + series.kind()
                    + " of "
                    + own.name()
                    + " in the same grouping, but their numbers differ; name only one of them."));
      }
    }
    if (!conflicts.isEmpty()) {
      throw new DataException(List.copyOf(conflicts.values()));
    }
    return strata.values();
  }
}
