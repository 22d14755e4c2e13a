package org.graunt.runtime.bootstrap;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.runtime.Settings;

/** Draws individuals with replacement: single rows, or all the rows that share a value. */
final class RecordResampler {
  private final Table records;

  /** For each row, the number of its individual. */
  private final int[] individuals;

  private final int individualCount;

  RecordResampler(Table records, Optional<String> column) {
    this.records = records;
    individuals =
        column
            .map(this::numberedBy)
            .orElseGet(() -> IntStream.range(0, records.rowCount()).toArray());
    individualCount = IntStream.of(individuals).max().orElse(-1) + 1;
    if (individualCount < 2) {
      throw new UsageException(
          "The bootstrap needs more than one "
              + column.map(name -> "value of " + name).orElse("record")
              + ".");
    }
  }

  /** A column called id in which a value repeats, as where a person has several spells. */
  Optional<String> repeatedId() {
    return records.columns().stream()
        .map(Column::name)
        .filter("id"::equalsIgnoreCase)
        .filter(name -> IntStream.of(numberedBy(name)).max().orElse(-1) + 1 < records.rowCount())
        .findFirst();
  }

  /** The rows keep the order of the file. */
  Dataset draw(int seed, int replicate) {
    Draws draws = new Draws(seed, replicate, 0);
    int[] copies = new int[individualCount];
    for (int i = 0; i < individualCount; i++) {
      copies[draws.index(individualCount)]++;
    }
    TableBuilder drawn =
        Table.builder(new TableLayout(records.id(), records.title(), records.columns()));
    for (int row = 0; row < records.rowCount(); row++) {
      for (int copy = 0; copy < copies[individuals[row]]; copy++) {
        drawn.row();
        for (int column = 0; column < records.columns().size(); column++) {
          Rows.copy(records, row, column, drawn);
        }
      }
    }
    return Dataset.ofRecords(drawn.build());
  }

  /** A row with no value is an individual of its own. */
  private int[] numberedBy(String name) {
    int column =
        records
            .indexOf(name)
            .orElseThrow(
                () ->
                    new UsageException(
                        "The records have no column '"
                            + name
                            + "' to resample by"
                            + Settings.suggestion(
                                name, records.columns().stream().map(Column::name).toList())));
    Map<String, Integer> numbers = new HashMap<>();
    int[] numbered = new int[records.rowCount()];
    int next = 0;
    for (int row = 0; row < numbered.length; row++) {
      String value = Rows.text(records, row, column);
      if (value.isEmpty() || numbers.putIfAbsent(value, next) == null) {
        numbered[row] = next++;
      } else {
        numbered[row] = numbers.get(value);
      }
    }
    return numbered;
  }
}
