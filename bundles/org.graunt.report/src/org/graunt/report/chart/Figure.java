package org.graunt.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;

/** Lays out a chart: its title, a grid of panels, and one legend below them. */
final class Figure {
  private static final double EDGE = 12;
  private static final double TITLE_HEIGHT = 34;
  private static final double LEGEND_ROW = 20;
  private static final double LEGEND_TEXT = 12;
  private static final double KEY_WIDTH = 24;
  private static final double CATEGORY_ROW = 18;
  private static final int MOST_ROWS = 200;

  private final Chart chart;
  private final Palette palette;
  private final int columns;
  private final double panelWidth;
  private final double panelHeight;
  private final List<List<Layer>> legend = new ArrayList<>();

  Figure(Chart chart) {
    this.chart = chart;
    palette = new Palette(chart);
    int count = chart.panels().size();
    columns = chart.columns();
    panelWidth = count == 1 ? 640 : columns == 2 ? 450 : 310;
    int rows =
        chart.panels().stream().mapToInt(panel -> panel.y().categories().size()).max().orElse(0);
    double usual = count == 1 ? 420 : count == 2 ? 360 : 265;
    panelHeight = count == 1 && rows > 0 ? 130 + CATEGORY_ROW * Math.min(rows, MOST_ROWS) : usual;
    double used = Double.POSITIVE_INFINITY;
    for (Layer layer : palette.legend()) {
      if (used + entryWidth(layer) > columns * panelWidth) {
        legend.add(new ArrayList<>());
        used = 0;
      }
      legend.get(legend.size() - 1).add(layer);
      used += entryWidth(layer);
    }
  }

  int width() {
    return (int) (2 * EDGE + columns * panelWidth);
  }

  int height() {
    return (int) (legendTop() + legend.size() * LEGEND_ROW + EDGE / 2);
  }

  void paint(Canvas canvas) {
    double size = Canvas.sizeToFit(chart.title(), 15, (width() - 2 * EDGE) / 1.1);
    canvas.text(
        chart.title(),
        new Canvas.Point(EDGE, 22),
        new Canvas.TextStyle(size, true, Canvas.Anchor.START, false));
    for (int i = 0; i < chart.panels().size(); i++) {
      int row = i / columns;
      Canvas.Box cell =
          new Canvas.Box(
              EDGE + i % columns * panelWidth,
              TITLE_HEIGHT + row * panelHeight,
              panelWidth,
              panelHeight);
      new PanelPainter(canvas, chart, chart.panels().get(i), cell).paint(palette);
    }
    for (int row = 0; row < legend.size(); row++) {
      double x =
          Math.max(
              EDGE, (width() - legend.get(row).stream().mapToDouble(Figure::entryWidth).sum()) / 2);
      for (Layer layer : legend.get(row)) {
        paintEntry(canvas, layer, x, legendTop() + (row + 0.5) * LEGEND_ROW);
        x += entryWidth(layer);
      }
    }
  }

  private void paintEntry(Canvas canvas, Layer layer, double x, double y) {
    int colour = palette.colour(layer);
    double right = x + KEY_WIDTH;
    if (layer instanceof Layer.Line line) {
      canvas.line(
          List.of(new Canvas.Point(x, y), new Canvas.Point(right, y)),
          colour,
          2,
          palette.isDashed(line));
    } else if (layer instanceof Layer.Points) {
      canvas.dot(new Canvas.Point(right - 6, y), 3, colour);
    } else {
      canvas.area(
          List.of(
              new Canvas.Point(x, y - 5),
              new Canvas.Point(right, y - 5),
              new Canvas.Point(right, y + 5),
              new Canvas.Point(x, y + 5)),
          colour,
          LayerPainter.BAND_OPACITY);
    }
    canvas.text(
        layer.label(),
        new Canvas.Point(right + 5, y + 4),
        Canvas.TextStyle.of(LEGEND_TEXT, Canvas.Anchor.START));
  }

  private double legendTop() {
    return TITLE_HEIGHT + Math.ceil(chart.panels().size() / (double) columns) * panelHeight;
  }

  private static double entryWidth(Layer layer) {
    return KEY_WIDTH + 22 + Canvas.widthOf(layer.label(), LEGEND_TEXT);
  }
}
