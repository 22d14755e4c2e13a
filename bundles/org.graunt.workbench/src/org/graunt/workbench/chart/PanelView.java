package org.graunt.workbench.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeries.SeriesType;
import org.eclipse.swtchart.LineStyle;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.report.chart.ColourScale;
import org.graunt.report.chart.Palette;
import org.graunt.report.chart.Scale;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;

/**
 * One panel as an SWTChart. Heat maps and bands, which it has no series for, are painted behind
 * them.
 */
final class PanelView {
  static final int BAND_ALPHA = 60;

  private final org.eclipse.swtchart.Chart view;
  private final Ruler across;
  private final Ruler upward;
  private final Zoom zoom;
  private final List<Consumer<GC>> backdrops = new ArrayList<>();
  private List<Layer> visible = List.of();
  private Panel panel;

  /** The readout hears the values under the pointer, or an empty text. */
  PanelView(
      Composite parent, Chart chart, Panel panel, Set<String> hidden, Consumer<String> readout) {
    Composite cell = Widgets.fill(Theme.ownColours(new Composite(parent, SWT.NONE)));
    cell.setBackground(Theme.paper());
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(cell);
    view = Widgets.fill(Theme.ownColours(new org.eclipse.swtchart.Chart(cell, SWT.NONE)));
    Arrays.stream(view.getChildren()).forEach(Theme::ownColours);
    view.setBackground(Theme.paper());
    view.getPlotArea().setBackground(Theme.paper());
    view.getLegend().setVisible(false);
    // Its thinning of points assumes that x rises, and drops some at a panel's edge.
    view.enableCompress(false);
    view.getTitle().setText(panel.title());
    view.getTitle().setVisible(!panel.title().isEmpty());
    view.getTitle().setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    view.getTitle().setForeground(Theme.ink());
    across = new Ruler(view.getAxisSet().getXAxis(0), panel.x(), Scale.across(panel));
    upward = new Ruler(view.getAxisSet().getYAxis(0), panel.y(), Scale.upward(panel));
    Margins margins = new Margins(cell, view, across, upward);
    view.getPlotArea()
        .addCustomPaintListener(
            new ICustomPaintListener() {
              @Override
              public void paintControl(PaintEvent event) {
                margins.paintGrid(event.gc);
                backdrops.forEach(backdrop -> backdrop.accept(event.gc));
              }

              @Override
              public boolean drawBehindSeries() {
                return true;
              }
            });
    panel.layers().stream()
        .filter(Layer.HeatMap.class::isInstance)
        .map(Layer.HeatMap.class::cast)
        .findFirst()
        .ifPresent(map -> ColourBar.add(cell, view, map.label(), new ColourScale(chart, map)));
    Control plot =
        Widgets.named(
            view.getPlotArea().getControl(),
            (panel.title().isEmpty() ? chart.title() : panel.title()) + ": " + panel.y().label());
    zoom = new Zoom(view, across, upward, margins);
    plot.addListener(
        SWT.MouseMove,
        event ->
            readout.accept(
                Hover.describe(this.panel, visible, across, upward, new Point(event.x, event.y))));
    plot.addListener(SWT.MouseExit, event -> readout.accept(""));
    show(chart, panel, hidden);
    zoom.reset();
  }

  void resetZoom() {
    zoom.reset();
  }

  void show(Chart chart, Panel shown, Set<String> hidden) {
    panel = shown;
    visible = shown.layers().stream().filter(layer -> !hidden.contains(layer.label())).toList();
    Palette palette = new Palette(chart);
    view.suspendUpdate(true);
    Arrays.stream(view.getSeriesSet().getSeries())
        .map(ISeries::getId)
        .toList()
        .forEach(view.getSeriesSet()::deleteSeries);
    backdrops.clear();
    for (Layer layer : visible) {
      if (layer instanceof Layer.Line line) {
        addLine(line, Theme.series(palette.colour(line)), palette.isDashed(line));
      } else if (layer instanceof Layer.Points points) {
        addPoints(points, Theme.series(palette.colour(points)));
      } else if (layer instanceof Layer.Band band) {
        backdrops.add(gc -> paintBand(gc, band, Theme.series(palette.colour(band))));
      } else if (layer instanceof Layer.HeatMap map) {
        ColourScale scale = new ColourScale(chart, map);
        backdrops.add(gc -> paintHeatMap(gc, map, scale));
      }
    }
    view.suspendUpdate(false);
    view.redraw();
  }

  private void addLine(Layer.Line line, Color colour, boolean dashed) {
    for (List<Integer> run : Scale.runs(panel, line.x(), line.y(), line.y())) {
      ILineSeries<?> series = series(run, line.x(), line.y(), colour);
      series.setLineStyle(dashed ? LineStyle.DASH : LineStyle.SOLID);
      series.setLineWidth(2);
      series.setSymbolType(
          run.size() == 1 ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
    }
  }

  private void addPoints(Layer.Points points, Color colour) {
    List<Integer> drawn =
        Scale.runs(panel, points.x(), points.y(), points.y()).stream()
            .flatMap(List::stream)
            .toList();
    if (!drawn.isEmpty()) {
      ILineSeries<?> series = series(drawn, points.x(), points.y(), colour);
      series.setLineStyle(LineStyle.NONE);
      series.setSymbolSize(drawn.size() > 12 ? 2 : 4);
      backdrops.add(
          gc -> {
            gc.setForeground(colour);
            gc.setLineStyle(SWT.LINE_SOLID);
            gc.setLineWidth(1);
            drawn.stream()
                .filter(i -> points.lower().get(i) < points.upper().get(i))
                .forEach(
                    i -> {
                      int x = across.pixelInside(points.x().get(i));
                      gc.drawLine(
                          x,
                          upward.pixelInside(points.lower().get(i)),
                          x,
                          upward.pixelInside(points.upper().get(i)));
                    });
          });
    }
  }

  private ILineSeries<?> series(List<Integer> indices, Values xs, Values ys, Color colour) {
    ILineSeries<?> series =
        (ILineSeries<?>)
            view.getSeriesSet()
                .createSeries(SeriesType.LINE, "series " + view.getSeriesSet().getSeries().length);

    series.setYSeries(indices.stream().mapToDouble(ys::get).map(upward::coordinate).toArray());
    series.setXSeries(indices.stream().mapToDouble(xs::get).map(across::coordinate).toArray());
    series.setLineColor(colour);
    series.setSymbolColor(colour);
    series.setSymbolSize(2);
    series.setAntialias(SWT.ON);
    return series;
  }

  private void paintBand(GC gc, Layer.Band band, Color colour) {
    gc.setBackground(colour);
    gc.setAlpha(BAND_ALPHA);
    for (List<Integer> run : Scale.runs(panel, band.x(), band.lower(), band.upper())) {
      IntStream outward =
          run.stream()
              .flatMapToInt(
                  i ->
                      IntStream.of(
                          across.pixelInside(band.x().get(i)),
                          upward.pixelInside(band.lower().get(i))));
      IntStream back =
          run.stream()
              .sorted(Comparator.reverseOrder())
              .flatMapToInt(
                  i ->
                      IntStream.of(
                          across.pixelInside(band.x().get(i)),
                          upward.pixelInside(band.upper().get(i))));
      gc.fillPolygon(IntStream.concat(outward, back).toArray());
    }
    gc.setAlpha(255);
  }

  private void paintHeatMap(GC gc, Layer.HeatMap map, ColourScale scale) {
    int[] xs = map.xEdges().stream().mapToInt(edge -> across.pixelInside(edge)).toArray();
    int[] ys = map.yEdges().stream().mapToInt(edge -> upward.pixelInside(edge)).toArray();
    gc.setAntialias(SWT.OFF);
    for (ColourScale.Strip strip : scale.strips(map)) {
      gc.setBackground(Theme.of(strip.colour()));
      gc.fillRectangle(
          xs[strip.column()],
          ys[strip.endRow()],
          xs[strip.column() + 1] - xs[strip.column()],
          ys[strip.firstRow()] - ys[strip.endRow()]);
    }
  }
}
