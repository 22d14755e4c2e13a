package org.graunt.workbench.chart;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.graunt.report.chart.Scale;
import org.graunt.workbench.common.Theme;

/** Draws a panel's ticks and the labels of its axes, in the margins of the cell that holds it. */
final class Margins {
  private static final int TICK = 4;
  private static final int GAP = 4;
  private static final int MOST_ACROSS = 12;

  private final Composite cell;
  private final org.eclipse.swtchart.Chart view;
  private final Ruler across;
  private final Ruler upward;
  private List<Scale.Tick> upwardTicks = List.of();
  private List<String> upwardLabel = List.of();

  Margins(Composite cell, org.eclipse.swtchart.Chart view, Ruler across, Ruler upward) {
    this.cell = cell;
    this.view = view;
    this.across = across;
    this.upward = upward;
    cell.addPaintListener(event -> paint(event.gc));
    // The cell is laid out after its listeners are told.
    cell.addListener(SWT.Resize, event -> measure());
  }

  /** Call when the axes show another stretch. */
  void update() {
    measure();
    cell.layout();
    cell.redraw();
    view.redraw();
  }

  /** On the plot, behind its series. */
  void paintGrid(GC gc) {
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(1);
    for (Scale.Tick tick : upwardTicks) {
      int y = upward.pixel(tick.value());
      gc.setForeground(tick.value() == 0 ? Theme.quiet() : Theme.faint());
      gc.drawLine(0, y, view.getPlotArea().getSize().x, y);
    }
  }

  private void measure() {
    GC gc = new GC(cell);
    int line = gc.getFontMetrics().getHeight();
    int height = cell.getSize().y - 4 * line;
    upwardTicks = upward.ticks(height / (2 * line));
    upwardLabel =
        gc.stringExtent(upward.label()).x > height + line
            ? Scale.inTwoLines(upward.label())
            : List.of(upward.label());
    int widest =
        upwardTicks.stream().mapToInt(tick -> gc.stringExtent(tick.label()).x).max().orElse(0);
    gc.dispose();
    GridLayout layout = (GridLayout) cell.getLayout();
    layout.marginLeft = upwardLabel.size() * line + Math.max(2 * line, widest) + TICK + 3 * GAP;
    layout.marginBottom = 2 * line + TICK + GAP;
    layout.marginRight = line;
  }

  private void paint(GC gc) {
    Rectangle plot = view.getPlotArea().getBounds();
    plot.x += view.getLocation().x;
    plot.y += view.getLocation().y;
    int left = view.getLocation().x - 1;
    int bottom = view.getLocation().y + view.getSize().y;
    int line = gc.getFontMetrics().getHeight();
    gc.setForeground(Theme.quiet());
    gc.drawPolyline(new int[] {left, plot.y, left, bottom, plot.x + plot.width, bottom});
    for (Scale.Tick tick : upwardTicks) {
      int y = plot.y + upward.pixel(tick.value());
      gc.drawLine(left - TICK, y, left, y);
      gc.drawString(
          tick.label(), left - TICK - GAP - gc.stringExtent(tick.label()).x, y - line / 2, true);
    }
    int free = 0;
    for (Scale.Tick tick : across.ticks(Math.min(MOST_ACROSS, 2 * plot.width / (5 * line)))) {
      int x = plot.x + across.pixel(tick.value());
      int half = gc.stringExtent(tick.label()).x / 2;
      gc.drawLine(x, bottom, x, bottom + TICK);
      if (x - half >= free) {
        gc.drawString(tick.label(), x - half, bottom + TICK, true);
        free = x + half + GAP;
      }
    }
    gc.setForeground(Theme.ink());
    gc.drawString(
        across.label(),
        plot.x + (plot.width - gc.stringExtent(across.label()).x) / 2,
        bottom + TICK + line,
        true);
    for (int i = 0; i < upwardLabel.size(); i++) {
      paintUpright(gc, upwardLabel.get(i), GAP + i * line, plot.y + plot.height / 2);
    }
  }

  /** Text that reads from bottom to top. */
  static void paintUpright(GC gc, String text, int left, int middle) {
    Transform before = new Transform(gc.getDevice());
    Transform upright = new Transform(gc.getDevice());
    gc.getTransform(before);
    gc.getTransform(upright);
    upright.translate(left, middle + gc.stringExtent(text).x / 2f);
    upright.rotate(-90);
    gc.setTransform(upright);
    gc.drawString(text, 0, 0, true);
    gc.setTransform(before);
    upright.dispose();
    before.dispose();
  }
}
