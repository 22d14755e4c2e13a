package org.graunt.runtime.bootstrap;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** Counts the replicates by how they ended, and reports those that failed. */
final class Outcomes {
  private static final String TABLE = "bootstrap";

  private record Ending(Replicate.Outcome outcome, String reason) {}

  private final Map<Ending, Integer> counts =
      new TreeMap<>(Comparator.comparing(Ending::outcome).thenComparing(Ending::reason));

  void add(Replicate replicate) {
    counts.merge(new Ending(replicate.outcome(), replicate.reason()), 1, Integer::sum);
  }

  int all() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  int finished() {
    return all() - failures().mapToInt(Map.Entry::getValue).sum();
  }

  /** The result with the table of outcomes. It has failed in part if most replicates have. */
  Result addTo(Result result) {
    String id = TABLE;
    while (result.table(id).isPresent()) {
      id = "boot-" + id;
    }
    TableBuilder table =
        Table.builder(
            TableLayout.of(
                id,
                "How the bootstrap's replicates ended",
                Column.text("outcome", "complete, incomplete if it lacks some figures, or failed")
                    .asKey(),
                Column.text("reason", "The first thing that went wrong").asKey(),
                Column.number("replicates", "How many ended so")));
    counts.forEach(
        (ending, count) ->
            table
                .row()
                .add(ending.outcome().name().toLowerCase(Locale.ROOT))
                .add(ending.reason())
                .add(count));
    Result counted = result.withTables(List.of(table.build()));
    boolean mostFailed = 2 * finished() < all();
    List<String> sentence =
        failures().max(Map.Entry.comparingByValue()).stream()
            .map(
                commonest ->
                    (all() - finished())
                        + " of "
                        + all()
                        + " replicates failed, so "
                        + (mostFailed
                            ? "there are no intervals"
                            : "the intervals come from the others and may be too narrow")
                        + ". The commonest cause: "
                        + commonest.getKey().reason())
            .toList();
    return mostFailed ? counted.withFailures(sentence) : counted.withWarnings(sentence);
  }

  private Stream<Map.Entry<Ending, Integer>> failures() {
    return counts.entrySet().stream()
        .filter(entry -> entry.getKey().outcome() == Replicate.Outcome.FAILED);
  }
}
