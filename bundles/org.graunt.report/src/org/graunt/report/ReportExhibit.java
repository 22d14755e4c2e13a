package org.graunt.report;

import java.util.List;
import org.graunt.core.chart.Chart;

/**
 * A figure or table that a study puts together from its results, with published values beside them.
 *
 * @param lacks what data it needs and lacks
 * @param failures why parts of it could not be made
 * @param steps those with a result, whose own reports lie in folders of these names
 * @param warnings of those steps
 */
public record ReportExhibit(
    String name,
    String title,
    String text,
    State state,
    List<String> lacks,
    List<String> failures,
    List<Chart> charts,
    List<Comparison> comparisons,
    List<String> steps,
    List<String> warnings) {
  /** How much of it there is. */
  public enum State {
    COMPLETE("computed"),
    PARTIAL("from part of the data"),
    NO_DATA("lacks data"),
    FAILED("failed"),
    TEXT("nothing to compute");

    private final String words;

    State(String words) {
      this.words = words;
    }
  }

  public ReportExhibit {
    lacks = List.copyOf(lacks);
    failures = List.copyOf(failures);
    charts = List.copyOf(charts);
    comparisons = List.copyOf(comparisons);
    steps = List.copyOf(steps);
    warnings = List.copyOf(warnings);
  }

  String stateInWords() {
    return state.words;
  }
}
