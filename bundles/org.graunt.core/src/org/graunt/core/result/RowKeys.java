package org.graunt.core.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.YearSpan;

/** The keys that a table's rows were begun with, kept once for each run of rows that share one. */
final class RowKeys {
  private record Run(Stratum stratum, Optional<YearSpan> years, int firstRow) {
    boolean isNone() {
      return stratum.equals(ScheduleKey.NONE.stratum());
    }
  }

  private final List<Run> runs = new ArrayList<>();
  private int rows;
  private int datedRows;

  void add(Stratum stratum) {
    add(stratum, Optional.empty());
  }

  void add(ScheduleKey key) {
    add(key.stratum(), Optional.of(key.years()));
    datedRows++;
  }

  private void add(Stratum stratum, Optional<YearSpan> years) {
    if (runs.isEmpty() || !continues(runs.get(runs.size() - 1), stratum, years)) {
      runs.add(new Run(stratum, years, rows));
    }
    rows++;
  }

  /** By identity, which is quick; an equal stratum only starts another run. */
  private static boolean continues(Run run, Stratum stratum, Optional<YearSpan> years) {
    return run.stratum() == stratum && run.years().equals(years);
  }

  /** Whether all of so many rows were begun in the same way. */
  boolean areAlikeIn(int rowCount) {
    return (rows == 0 || rows == rowCount) && (datedRows == 0 || datedRows == rowCount);
  }

  List<Cells> columns() {
    List<Cells> columns = new ArrayList<>();
    if (runs.isEmpty()) {
      return columns;
    }
    columns.add(texts("population", run -> run.stratum().population().name()));
    columns.add(texts("sex", run -> run.isNone() ? "" : run.stratum().sex().id()));
    if (datedRows > 0) {
      columns.add(years());
    }
    Set<String> labels = new TreeSet<>();
    runs.forEach(run -> labels.addAll(run.stratum().labels().keySet()));
    for (String label : labels) {
      columns.add(texts(label, run -> run.stratum().labels().getOrDefault(label, "")));
    }
    return columns;
  }

  private Cells years() {
    String name = runs.get(0).stratum().timeline().column();
    Cells column = new Cells(Column.number(name, "The first year of the period or cohort").asKey());
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      double year = run.isNone() ? Double.NaN : run.years().orElseThrow().first();
      for (int left = length(i); left > 0; left--) {
        column.add(year);
      }
    }
    return column;
  }

  private Cells texts(String name, Function<Run, String> textOf) {
    Cells column = new Cells(Column.text(name, "The " + name + " of the schedule").asKey());
    for (int i = 0; i < runs.size(); i++) {
      column.repeat(textOf.apply(runs.get(i)), length(i));
    }
    return column;
  }

  private int length(int run) {
    return (run + 1 < runs.size() ? runs.get(run + 1).firstRow() : rows) - runs.get(run).firstRow();
  }
}
