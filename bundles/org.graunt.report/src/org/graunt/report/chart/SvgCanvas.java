package org.graunt.report.chart;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.graunt.report.Markup;
import org.graunt.report.Numbers;

/** Writes marks as SVG elements. */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();

  SvgCanvas(int width, int height, String title) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0"
                + " %1$d %2$d\" role=\"img\" font-family=\"Helvetica,Arial,sans-serif\""
                + " fill=\"%s\">\n",
            width,
            height,
            hex(INK)));
    svg.append("<title>")
        .append(Markup.escape(title))
        .append("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
  }

  String finish() {
    return svg + "</svg>\n";
  }

  @Override
  public void line(List<Point> points, int colour, double width, boolean dashed) {
    svg.append("<polyline fill=\"none\" stroke-linejoin=\"round\"");
    set("points", list(points)).set("stroke", hex(colour)).set("stroke-width", number(width));
    svg.append(dashed ? " stroke-dasharray=\"5 3\"/>\n" : "/>\n");
  }

  @Override
  public void area(List<Point> corners, int colour, double opacity) {
    svg.append("<polygon");
    set("points", list(corners))
        .set("fill", hex(colour))
        .set("fill-opacity", number(opacity))
        .svg
        .append("/>\n");
  }

  @Override
  public void boxes(List<Box> boxes, int colour) {
    svg.append("<path shape-rendering=\"crispEdges\"");
    String outline =
        boxes.stream()
            .map(
                box ->
                    "M"
                        + number(box.x())
                        + " "
                        + number(box.y())
                        + "H"
                        + number(box.right())
                        + "V"
                        + number(box.bottom())
                        + "H"
                        + number(box.x())
                        + "z")
            .collect(Collectors.joining());
    set("fill", hex(colour)).set("d", outline).svg.append("/>\n");
  }

  @Override
  public void dot(Point centre, double radius, int colour) {
    svg.append("<circle");
    set("cx", number(centre.x()))
        .set("cy", number(centre.y()))
        .set("r", number(radius))
        .set("fill", hex(colour))
        .svg
        .append("/>\n");
  }

  @Override
  public void text(String text, Point baseline, TextStyle style) {
    svg.append("<text");
    set("x", number(baseline.x()))
        .set("y", number(baseline.y()))
        .set("font-size", number(style.size()))
        .set("text-anchor", style.anchor().name().toLowerCase(Locale.ROOT));
    if (style.upright()) {
      set("transform", "rotate(-90 " + number(baseline.x()) + " " + number(baseline.y()) + ")");
    }
    svg.append(style.bold() ? " font-weight=\"bold\">" : ">")
        .append(Markup.escape(text))
        .append("</text>\n");
  }

  private SvgCanvas set(String attribute, String value) {
    svg.append(' ').append(attribute).append("=\"").append(value).append('"');
    return this;
  }

  private static String list(List<Point> points) {
    return points.stream()
        .map(point -> number(point.x()) + "," + number(point.y()))
        .collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return Numbers.exact(Math.round(value * 100) / 100.0);
  }

  private static String hex(int colour) {
    return "#" + HexFormat.of().toHexDigits(colour, 6);
  }
}
