package org.graunt.runtime.bootstrap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.result.Result;

/**
 * The points of the curves that get bands: those of panels that show no uncertainty of their own.
 */
final class ChartFigures {
  /** More bands than this hide each other. */
  private static final int MOST_CURVES = 8;

  /** A chart cannot show that replicates are missing, so a band needs nearly all of them. */
  private static final double LEAST_SHARE = 0.9;

  private static final Pattern DECIMAL = Pattern.compile("[-−+]?\\d+\\.\\d+");

  /** What tells a curve from every other, in the estimate and in a replicate. */
  private record Place(
      String chart, String title, int panel, String panelTitle, int layer, String label) {}

  private record Curve(Values x, int offset) {}

  private final Map<Place, Curve> curves = new HashMap<>();
  private final int end;

  ChartFigures(List<Chart> charts, int offset) {
    int next = offset;
    for (Map.Entry<Place, Layer.Line> curve : lines(charts).entrySet()) {
      curves.put(curve.getKey(), new Curve(curve.getValue().x(), next));
      next += curve.getValue().x().size();
    }
    end = next;
  }

  int end() {
    return end;
  }

  void read(Result result, double[] values) {
    lines(curves.isEmpty() ? List.of() : result.charts())
        .forEach(
            (place, line) ->
                Optional.ofNullable(curves.get(place))
                    .filter(curve -> curve.x().equals(line.x()))
                    .ifPresent(
                        curve -> {
                          for (int i = 0; i < line.y().size(); i++) {
                            double y = line.y().get(i);
                            values[curve.offset() + i] = Double.isFinite(y) ? y : Double.NaN;
                          }
                        }));
  }

  Chart withBands(Chart chart, Tally tally, String level) {
    List<Panel> panels =
        IntStream.range(0, chart.panels().size())
            .mapToObj(index -> withBands(chart, index, tally))
            .toList();
    return panels.equals(chart.panels())
        ? chart
        : new Chart(
            chart.id(),
            chart.title(),
            (chart.caption()
                    + " The shading around curves is the "
                    + level
                    + " bootstrap interval of each point.")
                .strip(),
            panels);
  }

  /** The bands come last, so that the legend and the colours stay. */
  private Panel withBands(Chart chart, int index, Tally tally) {
    Panel panel = chart.panels().get(index);
    List<Layer> layers = new ArrayList<>(panel.layers());
    for (int layer = 0; layer < panel.layers().size(); layer++) {
      String label = panel.layers().get(layer).label();
      Optional.ofNullable(curves.get(place(chart, index, layer)))
          .map(
              curve ->
                  new Layer.Band(
                      label,
                      curve.x(),
                      edge(curve, tally, tally::lower),
                      edge(curve, tally, tally::upper)))
          .filter(band -> !band.lower().equals(band.upper()))
          .ifPresent(layers::add);
    }
    return new Panel(panel.title(), panel.x(), panel.y(), layers);
  }

  private static Values edge(Curve curve, Tally tally, IntToDoubleFunction endOf) {
    return Values.of(
        curve.x().size(),
        i ->
            tally.share(curve.offset() + i) < LEAST_SHARE
                ? Double.NaN
                : endOf.applyAsDouble(curve.offset() + i));
  }

  private static Map<Place, Layer.Line> lines(List<Chart> charts) {
    Map<Place, Layer.Line> lines = new LinkedHashMap<>();
    Set<Place> ambiguous = new HashSet<>();
    for (Chart chart : charts) {
      for (int panel = 0; panel < chart.panels().size(); panel++) {
        List<Layer> layers = chart.panels().get(panel).layers();
        for (int layer = 0; takesBands(layers) && layer < layers.size(); layer++) {
          Place place = place(chart, panel, layer);
          if (layers.get(layer) instanceof Layer.Line line && lines.put(place, line) != null) {
            ambiguous.add(place);
          }
        }
      }
    }
    lines.keySet().removeAll(ambiguous);
    return lines;
  }

  private static boolean takesBands(List<Layer> layers) {
    return layers.stream()
            .noneMatch(layer -> layer instanceof Layer.Band || layer instanceof Layer.HeatMap)
        && layers.stream().filter(Layer.Line.class::isInstance).count() <= MOST_CURVES;
  }

  private static Place place(Chart chart, int panel, int layer) {
    Panel own = chart.panels().get(panel);
    return new Place(
        chart.id(),
        masked(chart.title()),
        panel,
        masked(own.title()),
        layer,
        masked(own.layers().get(layer).label()));
  }

  /** A label may quote an estimate, as in "2000 (S10 12.2)". */
  private static String masked(String text) {
    return DECIMAL.matcher(text).replaceAll("#");
  }
}
