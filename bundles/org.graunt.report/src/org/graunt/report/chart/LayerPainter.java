package org.graunt.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;

/** Draws data inside a plot area. */
final class LayerPainter {
  static final double BAND_OPACITY = 0.22;

  private final Canvas canvas;
  private final Panel panel;
  private final Canvas.Box plot;
  private final Scale across;
  private final Scale upward;

  LayerPainter(Canvas canvas, Panel panel, Canvas.Box plot, Scale across, Scale upward) {
    this.canvas = canvas;
    this.panel = panel;
    this.plot = plot;
    this.across = across;
    this.upward = upward;
  }

  double x(double value) {
    return plot.x() + plot.width() * inside(across.share(value));
  }

  double y(double value) {
    return plot.bottom() - plot.height() * inside(upward.share(value));
  }

  void paint(Layer.Line line, int colour, boolean dashed) {
    for (List<Integer> run : Scale.runs(panel, line.x(), line.y(), line.y())) {
      List<Canvas.Point> points = points(run, line.x(), line.y());
      if (points.size() == 1) {
        canvas.dot(points.get(0), 2, colour);
      } else {
        canvas.line(points, colour, dashed ? 1.4 : 1.7, dashed);
      }
    }
  }

  void paint(Layer.Points points, int colour) {
    double radius = points.x().size() > 60 ? 1.5 : points.x().size() > 12 ? 2.2 : 3;
    for (List<Integer> run : Scale.runs(panel, points.x(), points.y(), points.y())) {
      for (int i : run) {
        double x = x(points.x().get(i));
        if (points.lower().get(i) < points.upper().get(i)) {
          double low = y(points.lower().get(i));
          canvas.segment(
              x,
              Double.isNaN(low) ? plot.bottom() : low,
              x,
              y(points.upper().get(i)),
              colour,
              radius / 3);
        }
        canvas.dot(new Canvas.Point(x, y(points.y().get(i))), radius, colour);
      }
    }
  }

  void paint(Layer.Band band, int colour) {
    for (List<Integer> run : Scale.runs(panel, band.x(), band.lower(), band.upper())) {
      List<Canvas.Point> corners = new ArrayList<>(points(run, band.x(), band.upper()));
      Collections.reverse(corners);
      corners.addAll(points(run, band.x(), band.lower()));
      canvas.area(corners, colour, BAND_OPACITY);
    }
  }

  void paint(Layer.HeatMap map, ColourScale scale) {
    Map<Integer, List<Canvas.Box>> boxes = new TreeMap<>();
    for (ColourScale.Strip strip : scale.strips(map)) {
      double left = x(map.xEdges().get(strip.column()));
      double top = y(map.yEdges().get(strip.endRow()));
      boxes
          .computeIfAbsent(strip.colour(), key -> new ArrayList<>())
          .add(
              new Canvas.Box(
                  left,
                  top,
                  x(map.xEdges().get(strip.column() + 1)) - left,
                  y(map.yEdges().get(strip.firstRow())) - top));
    }
    boxes.forEach((colour, same) -> canvas.boxes(same, colour));
  }

  private List<Canvas.Point> points(List<Integer> run, Values xs, Values ys) {
    return run.stream().map(i -> new Canvas.Point(x(xs.get(i)), y(ys.get(i)))).toList();
  }

  private static double inside(double share) {
    return Math.max(0, Math.min(1, share));
  }
}
