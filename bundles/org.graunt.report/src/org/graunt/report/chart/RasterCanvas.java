package org.graunt.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;

/** Draws marks into an image in memory. */
final class RasterCanvas implements Canvas {
  private final BufferedImage image;
  private final Graphics2D graphics;

  RasterCanvas(int width, int height, int scale) {
    image = new BufferedImage(width * scale, height * scale, BufferedImage.TYPE_3BYTE_BGR);
    graphics = image.createGraphics();
    graphics.scale(scale, scale);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    boxes(List.of(new Box(0, 0, width, height)), 0xFFFFFF);
  }

  byte[] finish() throws IOException {
    graphics.dispose();
    return Png.of(image);
  }

  @Override
  public void line(List<Point> points, int colour, double width, boolean dashed) {
    graphics.setColor(new Color(colour));
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashed ? new float[] {5, 3} : null,
            0));
    graphics.draw(path(points));
  }

  @Override
  public void area(List<Point> corners, int colour, double opacity) {
    graphics.setColor(new Color(colour | (int) (opacity * 255) << 24, true));
    graphics.fill(path(corners));
  }

  @Override
  public void boxes(List<Box> boxes, int colour) {
    graphics.setColor(new Color(colour));
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    boxes.forEach(
        box -> graphics.fill(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height())));
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  @Override
  public void dot(Point centre, double radius, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(
        new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius));
  }

  @Override
  public void text(String text, Point baseline, TextStyle style) {
    AffineTransform before = graphics.getTransform();
    graphics.setColor(new Color(INK));
    graphics.setFont(
        new Font(Font.SANS_SERIF, style.bold() ? Font.BOLD : Font.PLAIN, 1)
            .deriveFont((float) style.size()));
    double width =
        graphics.getFont().getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    graphics.translate(baseline.x(), baseline.y());
    graphics.rotate(style.upright() ? -Math.PI / 2 : 0);
    graphics.drawString(text, (float) (-width * style.anchor().ordinal() / 2), 0);
    graphics.setTransform(before);
  }

  private static Path2D path(List<Point> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).x(), points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    return path;
  }
}
