package org.graunt.report.chart;

import java.io.IOException;
import org.graunt.core.chart.Chart;

/** Charts as files, with no display. */
public final class ChartExport {
  /** About 300 dots per inch at the size that the SVG has. */
  private static final int PNG_SCALE = 3;

  private ChartExport() {}

  /** An SVG document, which can also stand inside HTML. Its text stays editable. */
  public static String svg(Chart chart) {
    Figure figure = new Figure(chart);
    SvgCanvas canvas = new SvgCanvas(figure.width(), figure.height(), chart.title());
    figure.paint(canvas);
    return canvas.finish();
  }

  /**
   * A PNG image.
   *
   * @throws IOException if this Java has no fonts or no graphics
   */
  public static byte[] png(Chart chart) throws IOException {
    Figure figure = new Figure(chart);
    try {
      RasterCanvas canvas = new RasterCanvas(figure.width(), figure.height(), PNG_SCALE);
      figure.paint(canvas);
      return canvas.finish();
    } catch (LinkageError | InternalError e) {
      throw new IOException("Java cannot draw text here; install fontconfig and a font", e);
    }
  }
}
