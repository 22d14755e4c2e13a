package org.graunt.workbench.chart;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.graunt.workbench.common.Theme;

/** Zooms and pans one panel, by mouse and by keyboard. */
final class Zoom {
  private static final double STEP = 0.8;
  private static final double PAN = 0.15;
  private static final int LEAST_DRAG = 6;

  private final Margins margins;
  private final Control plot;
  private final Ruler across;
  private final Ruler upward;
  private Optional<Point> anchor = Optional.empty();
  private Point pointer = new Point(0, 0);

  Zoom(org.eclipse.swtchart.Chart view, Ruler across, Ruler upward, Margins margins) {
    this.margins = margins;
    this.across = across;
    this.upward = upward;
    plot = view.getPlotArea().getControl();
    plot.addListener(
        SWT.MouseDown,
        event -> {
          plot.setFocus();
          pointer = new Point(event.x, event.y);
          anchor = Optional.of(pointer).filter(point -> event.button == 1);
        });
    plot.addListener(
        SWT.MouseMove,
        event -> {
          pointer = new Point(event.x, event.y);
          anchor.ifPresent(start -> plot.redraw());
        });
    plot.addListener(SWT.MouseUp, event -> endDrag());
    plot.addListener(SWT.MouseDoubleClick, event -> reset());
    plot.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          event.doit = false;
          around(
              event.x / (double) plot.getSize().x,
              1 - event.y / (double) plot.getSize().y,
              event.count > 0 ? STEP : 1 / STEP);
        });
    plot.addListener(SWT.KeyDown, this::onKey);
    plot.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    plot.addListener(SWT.FocusIn, event -> plot.redraw());
    plot.addListener(SWT.FocusOut, event -> plot.redraw());
    view.getPlotArea().addCustomPaintListener(event -> paintFrames(event.gc));
  }

  void reset() {
    across.reset();
    upward.reset();
    margins.update();
  }

  private void onKey(Event event) {
    double sideways =
        event.keyCode == SWT.ARROW_RIGHT ? PAN : event.keyCode == SWT.ARROW_LEFT ? -PAN : 0;
    double upwards =
        event.keyCode == SWT.ARROW_UP ? PAN : event.keyCode == SWT.ARROW_DOWN ? -PAN : 0;
    switch (event.character) {
      case '+', '=' -> around(0.5, 0.5, STEP);
      case '-' -> around(0.5, 0.5, 1 / STEP);
      case '0' -> reset();
      default -> show(sideways, 1 + sideways, upwards, 1 + upwards);
    }
  }

  private void endDrag() {
    anchor
        .filter(
            start ->
                Math.abs(start.x - pointer.x) > LEAST_DRAG
                    && Math.abs(start.y - pointer.y) > LEAST_DRAG)
        .ifPresent(
            start -> {
              double width = plot.getSize().x;
              double height = plot.getSize().y;
              show(
                  Math.min(start.x, pointer.x) / width,
                  Math.max(start.x, pointer.x) / width,
                  1 - Math.max(start.y, pointer.y) / height,
                  1 - Math.min(start.y, pointer.y) / height);
            });
    anchor = Optional.empty();
    plot.redraw();
  }

  private void around(double x, double y, double factor) {
    show(x - x * factor, x + (1 - x) * factor, y - y * factor, y + (1 - y) * factor);
  }

  /** The arguments are shares of what is shown now. */
  private void show(double left, double right, double bottom, double top) {
    across.narrow(left, right);
    upward.narrow(bottom, top);
    margins.update();
  }

  private void paintFrames(GC gc) {
    gc.setForeground(Theme.accent());
    gc.setLineWidth(1);
    gc.setLineStyle(SWT.LINE_SOLID);
    anchor.ifPresent(
        start -> gc.drawRectangle(start.x, start.y, pointer.x - start.x, pointer.y - start.y));
    if (plot.isFocusControl()) {
      gc.drawRectangle(0, 0, plot.getSize().x - 1, plot.getSize().y - 1);
    }
  }
}
