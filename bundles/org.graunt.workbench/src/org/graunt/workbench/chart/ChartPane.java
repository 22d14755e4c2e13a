package org.graunt.workbench.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.report.chart.Palette;
import org.graunt.report.chart.Scale;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;

/**
 * A chart on screen: its panels, a legend whose entries hide series, and the values under the
 * pointer.
 */
public final class ChartPane {
  private static final String HINT =
      "Drag or scroll to zoom; double-click to reset. Keys: + \u2212 0 and the arrows.";

  /** More would be too small to read, and SWTChart paints beyond a scrolled area. */
  private static final int PANELS_PER_PAGE = 6;

  private final Composite grid;

  private final Composite legend;
  private final Button logScale;
  private final Label readout;
  private final Label caption;
  private final Set<String> hidden = new HashSet<>();
  private final List<PanelView> panels = new ArrayList<>();
  private Chart chart;
  private int firstPanel;

  private ChartPane(Composite parent, Chart chart) {
    Composite pane = Widgets.column(parent, 0);
    Composite bar = Widgets.row(pane, 4);
    legend = Widgets.wide(new Composite(bar, SWT.NONE));
    RowLayoutFactory.fillDefaults().spacing(10).applyTo(legend);
    logScale = Widgets.button(bar, SWT.CHECK, "&Log scale", this::switchScale);
    Widgets.button(bar, "Reset &zoom", () -> panels.forEach(PanelView::resetZoom));
    if (chart.panels().size() > PANELS_PER_PAGE) {
      Widgets.button(bar, "More &panels", this::turnPage);
    }
    grid = Widgets.fill(Theme.ownColours(new Composite(pane, SWT.NONE)));
    grid.setBackground(Theme.paper());
    readout = Widgets.wide(Theme.ownColours(Widgets.named(Widgets.label(pane, HINT), "Values")));
    readout.setForeground(Theme.accent());
    caption = Widgets.note(pane, "", Theme.quiet());
    this.chart = chart;
    rebuild();
  }

  public static ChartPane add(Composite parent, Chart chart) {
    return new ChartPane(parent, chart);
  }

  /** Shows another chart of the same shape, on the same scales and zoom. */
  public void update(Chart next) {
    Axis.Scale scale = chart.panels().get(0).y().scale();
    chart = withPanels(next, panel -> withScale(panel, scale));
    for (int i = 0; i < panels.size(); i++) {
      panels.get(i).show(chart, chart.panels().get(firstPanel + i), hidden);
    }
    fillLegend();
  }

  /** The chart as the user has it, to export. */
  public Chart asShown() {
    return withPanels(
        chart,
        panel ->
            new Panel(
                panel.title(),
                panel.x(),
                panel.y(),
                panel.layers().stream().filter(layer -> !hidden.contains(layer.label())).toList()));
  }

  private void rebuild() {
    Widgets.clear(grid);
    panels.clear();
    GridLayoutFactory.fillDefaults()
        .numColumns(chart.columns())
        .equalWidth(true)
        .margins(4, 4)
        .applyTo(grid);
    chart.panels().stream()
        .skip(firstPanel)
        .limit(PANELS_PER_PAGE)
        .forEach(
            panel ->
                panels.add(
                    new PanelView(
                        grid,
                        chart,
                        panel,
                        hidden,
                        text -> Widgets.setText(readout, text.isEmpty() ? HINT : text))));
    logScale.setSelection(
        chart.panels().stream().allMatch(panel -> panel.y().scale() == Axis.Scale.LOG));
    logScale.setEnabled(chart.panels().stream().anyMatch(ChartPane::allowsLog));
    Widgets.setText(caption, chart.caption());
    fillLegend();
    grid.layout();
  }

  private void fillLegend() {
    Widgets.clear(legend);
    Palette palette = new Palette(chart);
    for (Layer layer : palette.legend()) {
      Button entry =
          Widgets.button(
              legend, SWT.CHECK, layer.label().replace("&", "&&"), () -> toggle(layer.label()));
      entry.setSelection(!hidden.contains(layer.label()));
      Image key =
          new Image(
              entry.getDisplay(), (gc, width, height) -> paintKey(gc, layer, palette), 22, 12);
      entry.setImage(key);
      entry.addDisposeListener(event -> key.dispose());
    }
    legend.requestLayout();
    legend.layout();
  }

  private static void paintKey(GC gc, Layer layer, Palette palette) {
    gc.setBackground(Theme.paper());
    gc.fillRectangle(0, 0, 22, 12);
    gc.setBackground(Theme.series(palette.colour(layer)));
    gc.setAntialias(SWT.ON);
    if (layer instanceof Layer.Line line) {
      gc.fillRectangle(1, 5, palette.isDashed(line) ? 8 : 20, 3);
      gc.fillRectangle(13, 5, 8, 3);
    } else if (layer instanceof Layer.Points) {
      gc.fillOval(8, 3, 6, 6);
    } else {
      gc.setAlpha(PanelView.BAND_ALPHA * 3 / 2);
      gc.fillRectangle(1, 2, 20, 8);
    }
  }

  private void toggle(String label) {
    if (!hidden.remove(label)) {
      hidden.add(label);
    }
    for (int i = 0; i < panels.size(); i++) {
      panels.get(i).show(chart, chart.panels().get(firstPanel + i), hidden);
    }
  }

  private void turnPage() {
    firstPanel =
        firstPanel + PANELS_PER_PAGE < chart.panels().size() ? firstPanel + PANELS_PER_PAGE : 0;
    rebuild();
  }

  private void switchScale() {
    boolean log = logScale.getSelection();
    chart =
        withPanels(
            chart,
            panel ->
                withScale(panel, log && allowsLog(panel) ? Axis.Scale.LOG : Axis.Scale.LINEAR));
    rebuild();
    logScale.setSelection(log);
  }

  /** A log axis would silently drop negative values. */
  private static boolean allowsLog(Panel panel) {
    return panel.y().categories().isEmpty()
        && panel.layers().stream().noneMatch(Layer.HeatMap.class::isInstance)
        && panel.layers().stream()
            .flatMapToDouble(Scale::upwardValues)
            .noneMatch(value -> value < 0);
  }

  private static Panel withScale(Panel panel, Axis.Scale scale) {
    return new Panel(
        panel.title(),
        panel.x(),
        new Axis(panel.y().label(), scale, panel.y().categories()),
        panel.layers());
  }

  private static Chart withPanels(Chart chart, UnaryOperator<Panel> change) {
    return new Chart(
        chart.id(), chart.title(), chart.caption(), chart.panels().stream().map(change).toList());
  }
}
