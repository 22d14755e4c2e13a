package org.graunt.report.chart;

import java.util.List;
import java.util.Optional;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;

/** Draws one panel's frame, axes and colour bar, and its layers inside them. */
final class PanelPainter {
  private static final double TICK_TEXT = 11;
  private static final double LABEL_TEXT = 12;
  private static final double LINE = 14;
  private static final double TICK = 4;
  private static final double COLOUR_BAR_ROOM = 78;
  private static final int GRID = 0xE8EAED;
  private static final int FRAME = 0x555555;

  private final Canvas canvas;
  private final Chart chart;
  private final Panel panel;
  private final Canvas.Box cell;
  private final Canvas.Box plot;
  private final Scale across;
  private final Scale upward;
  private final List<Scale.Tick> upwardTicks;
  private final List<String> upwardLabel;
  private final Optional<Layer.HeatMap> heatMap;

  PanelPainter(Canvas canvas, Chart chart, Panel panel, Canvas.Box cell) {
    this.canvas = canvas;
    this.chart = chart;
    this.panel = panel;
    this.cell = cell;
    across = Scale.across(panel);
    upward = Scale.upward(panel);
    heatMap =
        panel.layers().stream()
            .filter(Layer.HeatMap.class::isInstance)
            .map(Layer.HeatMap.class::cast)
            .findFirst();
    double top = panel.title().isEmpty() ? 8 : 24;
    double height = cell.height() - top - 46;
    upwardTicks = Scale.ticks(panel.y(), upward.low(), upward.high(), (int) (height / 27));
    upwardLabel =
        Canvas.widthOf(panel.y().label(), LABEL_TEXT - 1) > height + 40
            ? Scale.inTwoLines(panel.y().label())
            : List.of(panel.y().label());
    double left =
        14
            + LINE * upwardLabel.size()
            + Math.max(
                34,
                upwardTicks.stream()
                    .mapToDouble(tick -> Canvas.widthOf(tick.label(), TICK_TEXT))
                    .max()
                    .orElse(0));
    plot =
        new Canvas.Box(
            cell.x() + left,
            cell.y() + top,
            cell.width() - left - (heatMap.isPresent() ? COLOUR_BAR_ROOM : 14),
            height);
  }

  void paint(Palette palette) {
    LayerPainter layers = new LayerPainter(canvas, panel, plot, across, upward);
    for (Scale.Tick tick : upwardTicks) {
      double y = layers.y(tick.value());
      canvas.segment(plot.x(), y, plot.right(), y, tick.value() == 0 ? 0xAAAAAA : GRID, 0.7);
      canvas.segment(plot.x() - TICK, y, plot.x(), y, FRAME, 0.8);
      canvas.text(
          tick.label(),
          new Canvas.Point(plot.x() - TICK - 2, y + 4),
          Canvas.TextStyle.of(TICK_TEXT, Canvas.Anchor.END));
    }
    for (Scale.Tick tick :
        Scale.ticks(panel.x(), across.low(), across.high(), (int) (plot.width() / 36))) {
      double x = layers.x(tick.value());
      canvas.segment(x, plot.bottom(), x, plot.bottom() + TICK, FRAME, 0.8);
      canvas.text(
          tick.label(),
          new Canvas.Point(x, plot.bottom() + 16),
          Canvas.TextStyle.of(
              Canvas.sizeToFit(
                  tick.label(),
                  TICK_TEXT,
                  plot.width() / Math.max(1, panel.x().categories().size())),
              Canvas.Anchor.MIDDLE));
    }
    for (Layer layer : panel.layers()) {
      if (layer instanceof Layer.HeatMap map) {
        layers.paint(map, new ColourScale(chart, map));
      } else if (layer instanceof Layer.Line line) {
        layers.paint(line, palette.colour(layer), palette.isDashed(line));
      } else if (layer instanceof Layer.Points points) {
        layers.paint(points, palette.colour(layer));
      } else if (layer instanceof Layer.Band band) {
        layers.paint(band, palette.colour(layer));
      }
    }
    outline(plot);
    paintLabels();
    heatMap.ifPresent(this::paintColourBar);
  }

  private void paintLabels() {
    double middle = plot.x() + plot.width() / 2;
    String below = panel.x().label();
    canvas.text(
        below,
        new Canvas.Point(middle, plot.bottom() + 33),
        Canvas.TextStyle.of(
            Canvas.sizeToFit(below, LABEL_TEXT, plot.width()), Canvas.Anchor.MIDDLE));
    for (int i = 0; i < upwardLabel.size(); i++) {
      paintUpright(upwardLabel.get(i), cell.x() + LINE * (i + 1));
    }
    if (!panel.title().isEmpty()) {
      canvas.text(
          panel.title(),
          new Canvas.Point(plot.x(), plot.y() - 7),
          new Canvas.TextStyle(
              Canvas.sizeToFit(panel.title(), LABEL_TEXT, plot.width() / 1.1),
              true,
              Canvas.Anchor.START,
              false));
    }
  }

  private void paintColourBar(Layer.HeatMap map) {
    ColourScale scale = new ColourScale(chart, map);
    double tip = scale.isClipped() ? 9 : 0;
    Canvas.Box bar = new Canvas.Box(plot.right() + 10, plot.y() + tip, 12, plot.height() - 2 * tip);
    double bandHeight = bar.height() / ColourScale.BANDS;
    for (int band = 0; band < ColourScale.BANDS; band++) {
      canvas.boxes(
          List.of(
              new Canvas.Box(
                  bar.x(), bar.bottom() - (band + 1) * bandHeight, bar.width(), bandHeight)),
          scale.colourOfBand(band));
    }
    if (scale.isClipped()) {
      paintTip(bar, bar.y(), plot.y(), scale.colourOfBand(ColourScale.BANDS - 1));
      paintTip(bar, bar.bottom(), plot.bottom(), scale.colourOfBand(0));
    }
    outline(bar);
    for (ColourScale.Mark mark : scale.marks()) {
      double y = bar.bottom() - mark.share() * bar.height();
      canvas.segment(bar.right(), y, bar.right() + 3, y, FRAME, 0.8);
      canvas.text(
          mark.label(),
          new Canvas.Point(bar.right() + 5, y + 4),
          Canvas.TextStyle.of(TICK_TEXT, Canvas.Anchor.START));
    }
    paintUpright(map.label(), cell.right() - 9);
  }

  /** A pointed end says that values beyond it share its colour. */
  private void paintTip(Canvas.Box bar, double base, double point, int colour) {
    canvas.area(
        List.of(
            new Canvas.Point(bar.x(), base),
            new Canvas.Point(bar.right(), base),
            new Canvas.Point(bar.x() + bar.width() / 2, point)),
        colour,
        1);
  }

  private void paintUpright(String label, double x) {
    canvas.text(
        label,
        new Canvas.Point(x, plot.y() + plot.height() / 2),
        new Canvas.TextStyle(
            Canvas.sizeToFit(label, LABEL_TEXT, plot.height() + 40),
            false,
            Canvas.Anchor.MIDDLE,
            true));
  }

  private void outline(Canvas.Box box) {
    Canvas.Point corner = new Canvas.Point(box.x(), box.y());
    canvas.line(
        List.of(
            corner,
            new Canvas.Point(box.right(), box.y()),
            new Canvas.Point(box.right(), box.bottom()),
            new Canvas.Point(box.x(), box.bottom()),
            corner),
        FRAME,
        0.8,
        false);
  }
}
