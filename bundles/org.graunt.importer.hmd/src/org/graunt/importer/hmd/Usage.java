package org.graunt.importer.hmd;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps account of the files that were used and those that were not, for a single warning. */
final class Usage {
  private static final int FILES_NAMED = 4;

  private final Set<String> used = new LinkedHashSet<>();
  private final Set<Kind> usedKinds = EnumSet.noneOf(Kind.class);
  private final Map<String, Kind> offered = new LinkedHashMap<>();
  private final Map<Heading.Unusable, List<String>> unusable = new LinkedHashMap<>();

  void addOffered(Series series) {
    offered.put(series.file(), series.kind());
  }

  void addUsed(Series series) {
    used.add(series.file());
    usedKinds.add(series.kind());
  }

  void addUnusable(String file, Heading.Unusable reason) {
    unusable.computeIfAbsent(reason, key -> new ArrayList<>()).add(file);
  }

  /** The warning, unless every file was used. */
  Optional<String> warning(boolean contentWasChosen) {
    List<String> sentences = new ArrayList<>();
    List<String> unused = offered.keySet().stream().filter(file -> !used.contains(file)).toList();
    if (!unused.isEmpty()) {
      List<Kind> kinds = unused.stream().map(offered::get).distinct().sorted().toList();
      sentences.add("Used the " + listed(usedKinds) + " in " + listed(used) + ".");
      sentences.add(
          "Did not use the "
              + (kinds.stream().anyMatch(usedKinds::contains) ? "other " : "")
              + kinds.stream().map(Kind::toString).collect(Collectors.joining(", "))
              + " in "
              + (unused.size() > 2 ? unused.size() + " more files" : listed(unused))
              + (contentWasChosen
                  ? "."
                  : ": the finest counts come first, then rates, then life tables, unless the"
                      + " option hmd-content chooses otherwise."));
    }
    unusable.forEach(
        (reason, files) ->
            sentences.add(
                "Skipped "
                    + listed(files)
                    + (files.size() > 1 ? ": each " : ": it ")
                    + reason.what()
                    + (unused.isEmpty() ? "; " + reason.remedy() : "")
                    + "."));
    return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
  }

  private static String listed(Collection<?> items) {
    List<String> names =
        new ArrayList<>(items.stream().limit(FILES_NAMED).map(String::valueOf).toList());
    if (items.size() > FILES_NAMED) {
      names.add(items.size() - FILES_NAMED + " more");
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }
}
