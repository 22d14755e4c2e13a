package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.core.DataException;
import org.graunt.core.Problem;

/** Gathers what is wrong or doubtful, so that the user hears of all of it at once. */
final class Findings {
  static final int MOST_PROBLEMS = 10_000;

  private record Doubt(String file, String sentence) {}

  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Map<Doubt, Set<Place>> doubts = new LinkedHashMap<>();

  void reject(Place place, String cause) {
    problems.add(place.problem(cause));
    if (problems.size() >= MOST_PROBLEMS) {
      throwIfRejected();
    }
  }

  void reject(DataException refusal) {
    problems.addAll(refusal.problems());
  }

  /** Notes a warning. A file's lines with the same sentence share one. */
  void warn(Place place, String sentence) {
    doubts
        .computeIfAbsent(new Doubt(place.file(), sentence), key -> new LinkedHashSet<>())
        .add(place);
  }

  void throwIfRejected() {
    if (!problems.isEmpty()) {
      throw new DataException(
          problems.stream()
              .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
              .toList());
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    doubts.forEach(
        (doubt, places) -> {
          Problem first =
              Collections.min(places, Comparator.comparingInt(Place::line))
                  .problem(doubt.sentence());
          warnings.add(
              first.file()
                  + (first.line() > 0 ? ", line " + first.line() : "")
                  + (places.size() > 1 ? " and " + (places.size() - 1) + " more" : "")
                  + ": "
                  + first.cause());
        });
    return warnings;
  }
}
