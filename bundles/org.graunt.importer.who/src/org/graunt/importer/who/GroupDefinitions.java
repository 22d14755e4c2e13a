package org.graunt.importer.who;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Source;

/** The lines of the built-in file of cause groups, and of the user's, which replace them. */
final class GroupDefinitions {
  private static final String BUILT_IN = "cause-groups.csv";

  /** What a group is in one list. */
  record Definition(String file, int line, List<String> terms, String note) {
    DataException fault(String cause) {
      return new DataException(new Problem(file, line, cause));
    }
  }

  private final Map<String, Map<String, Definition>> byGroup = new LinkedHashMap<>();
  private final Set<String> definedByUser = new HashSet<>();
  private final Set<String> changed = new LinkedHashSet<>();

  static GroupDefinitions builtIn(Rows rows) throws IOException {
    GroupDefinitions groups = new GroupDefinitions();
    try (InputStream in = GroupDefinitions.class.getResourceAsStream(BUILT_IN)) {
      Source source = Source.of(BUILT_IN, in.readAllBytes());
      rows.read(source, Header.of(source).orElseThrow(), groups::add);
    }
    groups.definedByUser.clear();
    return groups;
  }

  void add(Row row) throws BadRow {
    String name = row.text(0).toLowerCase(Locale.ROOT);
    if (!name.matches("(?!(all|except|other)$|[a-z]{1,2}\\d)[a-z][a-z0-9-]{0,59}")) {
      throw row.bad(
          0,
          "a group needs a name of letters, digits and hyphens that is not like a code, nor all,"
              + " except or other");
    }
    List<String> lists =
        row.text(1).equals("*")
            ? CodeLists.IDS
            : List.of(row.text(1).toUpperCase(Locale.ROOT).split("\\s+"));
    if (!CodeLists.IDS.containsAll(lists)) {
      throw row.bad(1, "it takes * or some of " + String.join(" ", CodeLists.IDS));
    }
    List<String> terms = List.of(row.text(2).toLowerCase(Locale.ROOT).split("\\s+"));
    Definition definition =
        new Definition(row.file(), row.line(), terms, row.text(3).replaceFirst("\\.$", ""));
    for (String list : lists) {
      if (!definedByUser.add(name + " " + list)) {
        throw new BadRow(name + " is defined twice for list " + list + "; keep one line.");
      }
      Definition before =
          byGroup.computeIfAbsent(name, key -> new HashMap<>()).put(list, definition);
      if (before != null && !before.terms().equals(terms)) {
        changed.add(name);
      }
    }
  }

  List<String> names() {
    return List.copyOf(byGroup.keySet());
  }

  Optional<Definition> find(String group, String list) {
    return Optional.ofNullable(byGroup.get(group).get(list));
  }

  List<String> warnings() {
    return changed.isEmpty()
        ? List.of()
        : List.of(
            "A file among the data changes these built-in cause groups: "
                + String.join(", ", changed)
                + ".");
  }
}
