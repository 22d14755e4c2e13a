package org.graunt.runtime.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;

/**
 * The charts that an exhibit draws. Charts, panels and labels come in the order in which they are
 * met.
 */
final class Sketch {
  private record Curve(String chart, String panel, String label, List<String> keys) {}

  private final Map<String, Map<String, Panel>> charts = new LinkedHashMap<>();

  void add(Exhibit.Drawing drawing, Rows rows) {
    Exhibit.Layout layout = drawing.layout();
    Map<Curve, List<Integer>> curves = new LinkedHashMap<>();
    for (int row : rows.indexes()) {
      Curve curve =
          new Curve(
              rows.fill(layout.chart(), row),
              rows.fill(layout.panel(), row),
              rows.fill(layout.label(), row),
              drawing.mark() == Exhibit.Mark.POINTS ? List.of() : rows.curve(row, drawing.x()));
      curves.computeIfAbsent(curve, key -> new ArrayList<>()).add(row);
    }
    curves.forEach(
        (curve, members) ->
            layer(drawing, curve.label(), rows, members)
                .ifPresent(
                    layer ->
                        charts
                            .computeIfAbsent(curve.chart(), key -> new LinkedHashMap<>())
                            .merge(
                                curve.panel(),
                                new Panel(curve.panel(), layout.x(), layout.y(), List.of(layer)),
                                Sketch::overlaid)));
  }

  List<Chart> charts() {
    return charts.entrySet().stream()
        .map(
            chart ->
                new Chart("exhibit", chart.getKey(), "", List.copyOf(chart.getValue().values())))
        .toList();
  }

  private static Panel overlaid(Panel first, Panel next) {
    return new Panel(
        first.title(),
        first.x(),
        first.y(),
        Stream.concat(first.layers().stream(), next.layers().stream()).toList());
  }

  private static Optional<Layer> layer(
      Exhibit.Drawing drawing, String label, Rows rows, List<Integer> members) {
    Values x = Values.of(members, row -> rows.number(row, drawing.x()));
    Values y =
        Values.of(
            members,
            row -> {
              double value = rows.number(row, drawing.y());
              return value >= drawing.low() && value <= drawing.high() ? value : Double.NaN;
            });
    if (y.stream().allMatch(Double::isNaN)) {
      return Optional.empty();
    }
    if (drawing.mark() != Exhibit.Mark.POINTS) {
      return Optional.of(new Layer.Line(label, x, y, drawing.mark() == Exhibit.Mark.DASHED));
    }
    Values bars =
        Values.of(
            members,
            row ->
                drawing.errors().isEmpty()
                    ? Double.NaN
                    : drawing.errorFactor() * rows.number(row, drawing.errors()));
    return Optional.of(
        new Layer.Points(
            label,
            x,
            y,
            Values.of(y.size(), i -> Math.max(drawing.low(), y.get(i) - bars.get(i))),
            Values.of(y.size(), i -> Math.min(drawing.high(), y.get(i) + bars.get(i)))));
  }
}
