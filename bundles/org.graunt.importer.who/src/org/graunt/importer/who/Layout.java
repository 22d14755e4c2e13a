package org.graunt.importer.who;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kinds of file that the importer reads, each known by the columns of its header. */
enum Layout {
  DEATHS(List.of("country", "admin1", "subdiv", "year", "sex", "frmat", "list", "cause"), "deaths"),
  POPULATION(List.of("country", "admin1", "subdiv", "year", "sex", "frmat"), "pop"),
  COUNTRIES(List.of("country", "name"), ""),
  GROUPS(List.of("group", "lists", "codes", "note"), "");

  private final List<String> keys;
  private final String counts;

  Layout(List<String> keys, String counts) {
    this.keys = keys;
    this.counts = counts;
  }

  /** The columns that are read, in the order in which a row gives them. */
  List<String> columns() {
    return Stream.concat(
            keys.stream(),
            IntStream.rangeClosed(1, counts.isEmpty() ? 0 : AgeFormat.COLUMNS)
                .mapToObj(number -> counts + number))
        .toList();
  }

  int firstCount() {
    return keys.size();
  }

  /** A header that has lost some columns still matches, so that the error can name them. */
  boolean matches(List<String> header) {
    return switch (this) {
      case DEATHS, POPULATION -> header.contains("frmat") && header.contains(counts + 1);
      case COUNTRIES ->
          header.stream().filter(name -> !name.isEmpty()).sorted().toList().equals(keys);
      case GROUPS -> header.containsAll(List.of("group", "lists", "codes"));
    };
  }
}
