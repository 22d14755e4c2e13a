package org.graunt.importer.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.graunt.core.DataException;
import org.graunt.core.Problem;

/** Gathers what is wrong or doubtful in one file, so that the user hears of all of it at once. */
final class Findings {
  private final String file;
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, SortedSet<Integer>> doubts = new LinkedHashMap<>();

  Findings(String file) {
    this.file = file;
  }

  void reject(int line, String cause) {
    // A quoted cell can hold line breaks, and a problem is one line.
    problems.add(new Problem(file, line, cause.replaceAll("\\p{Cntrl}+", " ")));
  }

  /** Notes a warning. Lines with the same sentence share one. */
  void warn(int line, String sentence) {
    doubts.computeIfAbsent(sentence, key -> new TreeSet<>()).add(line);
  }

  void throwIfRejected() {
    if (!problems.isEmpty()) {
      throw new DataException(
          problems.stream().sorted(Comparator.comparingInt(Problem::line)).toList());
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    doubts.forEach(
        (sentence, lines) ->
            warnings.add(
                file
                    + ", line "
                    + lines.first()
                    + (lines.size() > 1 ? " and " + (lines.size() - 1) + " more" : "")
                    + ": "
                    + sentence));
    return warnings;
  }
}
