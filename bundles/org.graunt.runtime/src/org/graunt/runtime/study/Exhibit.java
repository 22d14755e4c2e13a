package org.graunt.runtime.study;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.chart.Axis;
import org.graunt.report.PublishedValue;

/**
 * A figure or table of a study's report, as the study describes it.
 *
 * @param needs the data, in words, for a reader who lacks it
 * @param charts those of the results that are shown as they are
 */
public record Exhibit(
    String name,
    String title,
    String text,
    String needs,
    List<Part> charts,
    List<Drawing> drawings,
    List<Published> published) {
  public Exhibit {
    charts = List.copyOf(charts);
    drawings = List.copyOf(drawings);
    published = List.copyOf(published);
  }

  /**
   * A table or chart of a step's result.
   *
   * @param place where the study names it; its cause is empty
   * @param where for a table, the values that its rows must have, by column
   */
  public record Part(Problem place, String step, String id, Map<String, String> where) {
    public Part {
      where = Map.copyOf(where);
    }

    DataException fault(String cause) {
      return new DataException(new Problem(place.file(), place.line(), cause));
    }
  }

  /** How rows are drawn. */
  public enum Mark {
    LINE,
    DASHED,
    POINTS
  }

  /**
   * Two columns of a table against each other.
   *
   * @param errors the column of the error bars' half-length, before the factor; or empty
   * @param low the least y that is drawn
   */
  public record Drawing(
      Part rows,
      String x,
      String y,
      Mark mark,
      String errors,
      double errorFactor,
      double low,
      double high,
      Layout layout) {}

  /**
   * Where rows are drawn. In each of the three names, {@code {COLUMN}} stands for the row's value.
   */
  public record Layout(String chart, String panel, String label, Axis x, Axis y) {}

  /**
   * A value that a cell is compared with.
   *
   * @param times what the cell is multiplied by, to be in the published unit
   */
  public record Published(
      Part row, String column, String label, PublishedValue value, double times, String note) {}

  Stream<Part> parts() {
    return Stream.of(
            charts.stream(),
            drawings.stream().map(Drawing::rows),
            published.stream().map(Published::row))
        .flatMap(Function.identity());
  }
}
