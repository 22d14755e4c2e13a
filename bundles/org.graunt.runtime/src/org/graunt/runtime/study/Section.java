package org.graunt.runtime.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A table of a study file, with every value as the text that the command line would take.
 *
 * @param line where it starts
 * @param lines where each key stands
 */
public record Section(
    String name, int line, Map<String, String> values, Map<String, Integer> lines) {

  public Section {
    values = Map.copyOf(values);
    lines = Map.copyOf(lines);
  }

  public Optional<String> get(String key) {
    return Optional.ofNullable(values.get(key));
  }

  public int lineOf(String key) {
    return lines.getOrDefault(key, line);
  }

  /** In the order of the file. */
  public List<String> keys() {
    return values.keySet().stream()
        .sorted(Comparator.comparingInt(this::lineOf).thenComparing(Comparator.naturalOrder()))
        .toList();
  }
}
