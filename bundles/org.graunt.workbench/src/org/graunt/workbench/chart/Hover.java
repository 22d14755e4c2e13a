package org.graunt.workbench.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Point;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.report.Numbers;
import org.graunt.report.chart.Scale;

/** The values under the pointer, in words. */
final class Hover {
  private static final double REACH = 30;

  private record Near(double distance, String words) {}

  private Hover() {}

  /** Empty if nothing is near. */
  static String describe(
      Panel panel, List<Layer> layers, Ruler across, Ruler upward, Point pointer) {
    List<Near> found = new ArrayList<>();
    for (Layer layer : layers) {
      if (layer instanceof Layer.HeatMap map) {
        cell(panel, map, across.valueAt(pointer.x), upward.valueAt(pointer.y))
            .ifPresent(words -> found.add(new Near(REACH, words)));
      } else {
        Layer.Points points = asPoints(layer, layers);
        Scale.runs(panel, points.x(), points.y(), points.y()).stream()
            .flatMap(List::stream)
            .forEach(
                i -> {
                  double distance =
                      Math.hypot(
                          across.pixel(points.x().get(i)) - (double) pointer.x,
                          upward.pixel(points.y().get(i)) - (double) pointer.y);
                  if (distance < REACH) {
                    found.add(
                        new Near(distance, point(panel, points, i, layer instanceof Layer.Band)));
                  }
                });
      }
    }
    return found.stream()
        .min(Comparator.comparingDouble(Near::distance))
        .map(Near::words)
        .orElse("");
  }

  /**
   * A curve has the interval of its band. A band has no value of its own, and is met at its top.
   */
  private static Layer.Points asPoints(Layer layer, List<Layer> others) {
    if (layer instanceof Layer.Line line) {
      List<Layer.Band> bands =
          others.stream()
              .filter(Layer.Band.class::isInstance)
              .map(Layer.Band.class::cast)
              .filter(band -> band.label().equals(line.label()) && band.x().equals(line.x()))
              .toList();
      return bands.size() == 1
          ? new Layer.Points(
              line.label(), line.x(), line.y(), bands.get(0).lower(), bands.get(0).upper())
          : Layer.Points.of(line.label(), line.x(), line.y());
    }
    if (layer instanceof Layer.Band band) {
      return new Layer.Points(band.label(), band.x(), band.upper(), band.lower(), band.upper());
    }
    return (Layer.Points) layer;
  }

  private static String point(Panel panel, Layer.Points points, int i, boolean ofBand) {
    String upward = value(panel.y(), points.y().get(i));
    if (!Double.isNaN(points.lower().get(i))) {
      String interval =
          Numbers.rounded(points.lower().get(i)) + " to " + Numbers.rounded(points.upper().get(i));
      upward = ofBand ? panel.y().label() + ": " + interval : upward + " (" + interval + ")";
    }
    return join(panel.title(), points.label(), value(panel.x(), points.x().get(i)), upward);
  }

  private static Optional<String> cell(Panel panel, Layer.HeatMap map, double x, double y) {
    int column = (int) map.xEdges().stream().filter(edge -> edge <= x).count() - 1;
    int row = (int) map.yEdges().stream().filter(edge -> edge <= y).count() - 1;
    if (column < 0
        || row < 0
        || column >= map.xEdges().size() - 1
        || row >= map.yEdges().size() - 1) {
      return Optional.empty();
    }
    return Optional.of(
        join(
            panel.title(),
            value(panel.x().label(), map.xEdges().get(column)),
            value(panel.y().label(), map.yEdges().get(row)),
            value(map.label(), map.value(column, row))));
  }

  private static String value(Axis axis, double value) {
    long at = Math.round(value);
    return at >= 1 && at <= axis.categories().size()
        ? axis.categories().get((int) at - 1)
        : value(axis.label(), value);
  }

  private static String value(String label, double value) {
    return label + ": " + (Double.isNaN(value) ? "none" : Numbers.rounded(value));
  }

  private static String join(String... parts) {
    return Arrays.stream(parts)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("   \u00b7   "));
  }
}
