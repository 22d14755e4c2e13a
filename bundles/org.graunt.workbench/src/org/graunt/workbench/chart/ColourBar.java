package org.graunt.workbench.chart;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.graunt.report.chart.ColourScale;
import org.graunt.workbench.common.Theme;

/** A heat map's colour scale, beside its panel and as high as its plot. */
final class ColourBar {
  private static final int LEFT = 8;
  private static final int WIDTH = 14;

  private ColourBar() {}

  static void add(
      Composite cell, org.eclipse.swtchart.Chart view, String label, ColourScale scale) {
    Canvas canvas = Theme.ownColours(new Canvas(cell, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
    canvas.setBackground(Theme.paper());
    GC measure = new GC(canvas);
    int marks =
        scale.marks().stream().mapToInt(mark -> measure.textExtent(mark.label()).x).max().orElse(0);
    GridDataFactory.fillDefaults()
        .hint(LEFT + WIDTH + marks + measure.getFontMetrics().getHeight() + 14, 1)
        .applyTo(canvas);
    measure.dispose();
    canvas.addPaintListener(
        event -> paint(event.gc, canvas, view.getPlotArea().getBounds(), label, scale));
    view.getPlotArea().getControl().addListener(SWT.Resize, event -> canvas.redraw());
  }

  private static void paint(GC gc, Canvas canvas, Rectangle plot, String label, ColourScale scale) {
    int bottom = plot.y + plot.height;
    for (int band = 0; band < ColourScale.BANDS; band++) {
      int top = bottom - plot.height * (band + 1) / ColourScale.BANDS;
      gc.setBackground(Theme.of(scale.colourOfBand(band)));
      gc.fillRectangle(LEFT, top, WIDTH, bottom - plot.height * band / ColourScale.BANDS - top);
    }
    gc.setForeground(Theme.quiet());
    gc.drawRectangle(LEFT, plot.y, WIDTH, plot.height);
    int line = gc.getFontMetrics().getHeight();
    for (ColourScale.Mark mark : scale.marks()) {
      int y = bottom - (int) Math.round(mark.share() * plot.height);
      gc.drawLine(LEFT + WIDTH, y, LEFT + WIDTH + 3, y);
      gc.drawString(mark.label(), LEFT + WIDTH + 6, Math.max(0, y - line / 2), true);
    }
    gc.setForeground(Theme.ink());
    Margins.paintUpright(gc, label, canvas.getSize().x - line - 2, plot.y + plot.height / 2);
  }
}
