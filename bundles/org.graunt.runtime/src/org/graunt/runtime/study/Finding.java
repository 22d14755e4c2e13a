package org.graunt.runtime.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.chart.Chart;
import org.graunt.core.result.Result;
import org.graunt.report.Comparison;
import org.graunt.report.ReportExhibit;

/** An exhibit as the results of one run fill it in. */
final class Finding {
  private final Exhibit exhibit;
  private final StepResults results;
  private final Set<Problem> faults = new LinkedHashSet<>();
  private final Set<String> lacks = new LinkedHashSet<>();
  private final Set<String> failures = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> computed = new LinkedHashSet<>();
  private final List<Chart> charts = new ArrayList<>();
  private final List<Comparison> comparisons = new ArrayList<>();

  Finding(Exhibit exhibit, StepResults results) {
    this.exhibit = exhibit;
    this.results = results;
    exhibit.parts().forEach(part -> attempt(() -> noteStep(part)));
    Sketch sketch = new Sketch();
    exhibit
        .drawings()
        .forEach(
            drawing ->
                attempt(() -> rows(drawing.rows()).ifPresent(rows -> sketch.add(drawing, rows))));
    charts.addAll(sketch.charts());
    exhibit
        .charts()
        .forEach(
            part ->
                attempt(() -> results.result(part).ifPresent(result -> addCharts(part, result))));
    exhibit.published().forEach(published -> attempt(() -> comparisons.add(compare(published))));
  }

  List<String> steps() {
    return exhibit.parts().map(Exhibit.Part::step).toList();
  }

  /** Where the exhibit names a step, table or column that is not there. */
  List<Problem> faults() {
    return List.copyOf(faults);
  }

  ReportExhibit forReport() {
    ReportExhibit.State state = state();
    boolean lacking = !lacks.isEmpty() || state == ReportExhibit.State.NO_DATA;
    return new ReportExhibit(
        exhibit.name(),
        exhibit.title(),
        exhibit.text(),
        state,
        Stream.concat(
                Stream.of("This needs " + exhibit.needs() + ".")
                    .filter(needs -> lacking && !exhibit.needs().isEmpty()),
                lacks.stream())
            .toList(),
        Stream.concat(faults.stream().map(Problem::toString), failures.stream()).toList(),
        charts,
        comparisons,
        List.copyOf(computed),
        List.copyOf(warnings));
  }

  private ReportExhibit.State state() {
    if (!faults.isEmpty() || !failures.isEmpty()) {
      return ReportExhibit.State.FAILED;
    }
    if (steps().isEmpty() && exhibit.needs().isEmpty()) {
      return ReportExhibit.State.TEXT;
    }
    if (charts.isEmpty()
        && comparisons.stream().allMatch(one -> one.verdict() == Comparison.Verdict.NO_DATA)) {
      return ReportExhibit.State.NO_DATA;
    }
    return lacks.isEmpty() ? ReportExhibit.State.COMPLETE : ReportExhibit.State.PARTIAL;
  }

  private void noteStep(Exhibit.Part part) {
    StepStatus status = results.status(part);
    lacks.addAll(results.lacks(part));
    status
        .error()
        .ifPresent(
            error ->
                failures.add(
                    "The step " + part.step() + " could not be run. " + error.getMessage()));
    status.failures().forEach(failure -> failures.add("Failed: " + failure));
    results
        .result(part)
        .ifPresent(
            result -> {
              computed.add(part.step());
              status.step().section().get(StudyPlanner.INPUT).ifPresent(computed::add);
              warnings.addAll(result.warnings());
              if (status.failures().isEmpty()) {
                // They were put down to data that is lacking.
                result.failures().stream().limit(1).forEach(lacks::add);
              }
            });
  }

  private Optional<Rows> rows(Exhibit.Part part) {
    Optional<Rows> rows = results.rows(part);
    if (rows.isEmpty()) {
      noteGap(part, "no such rows in its table " + part.id());
    }
    return rows;
  }

  private void addCharts(Exhibit.Part part, Result result) {
    if (!charts.addAll(
        result.charts().stream().filter(chart -> chart.id().equals(part.id())).toList())) {
      noteGap(part, "no chart " + part.id());
    }
  }

  /** Said only where nothing else explains the gap. */
  private void noteGap(Exhibit.Part part, String what) {
    if (results.result(part).isPresent() && results.lacks(part).isEmpty()) {
      lacks.add(
          "The step "
              + part.step()
              + " has "
              + what
              + (part.where().isEmpty() ? "" : ": " + new TreeMap<>(part.where()))
              + ".");
    }
  }

  private Comparison compare(Exhibit.Published published) {
    Optional<Rows> rows = rows(published.row());
    int count = rows.map(found -> found.indexes().size()).orElse(0);
    if (count > 1) {
      throw published
          .row()
          .fault(
              "a published value stands beside one row, and "
                  + count
                  + " fit here; name more columns in where.");
    }
    return new Comparison(
        published.label(),
        published.column(),
        rows.map(found -> found.meaning(published.column())).orElse(""),
        published.value(),
        rows.stream()
            .mapToDouble(
                found ->
                    published.times() * found.number(found.indexes().get(0), published.column()))
            .findFirst(),
        rows.isPresent() && !results.lacks(published.row()).isEmpty(),
        published.note());
  }

  /** A fault in one entry leaves the others. */
  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (DataException e) {
      faults.addAll(e.problems());
    }
  }
}
