package org.graunt.report.chart;

import java.util.List;

/**
 * The few marks that a figure is made of, in points from the top left. Colours are 0xRRGGBB. It
 * takes the place of JFreeSVG, whose GPL licence could not ship in this product.
 */
interface Canvas {

  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Upright text reads from bottom to top. */
  record TextStyle(double size, boolean bold, Anchor anchor, boolean upright) {
    static TextStyle of(double size, Anchor anchor) {
      return new TextStyle(size, false, anchor, false);
    }
  }

  record Point(double x, double y) {}

  record Box(double x, double y, double width, double height) {
    double right() {
      return x + width;
    }

    double bottom() {
      return y + height;
    }
  }

  int INK = 0x222222;

  void line(List<Point> points, int colour, double width, boolean dashed);

  void area(List<Point> corners, int colour, double opacity);

  /** Boxes with sharp edges, so that neighbours show no seams. */
  void boxes(List<Box> boxes, int colour);

  void dot(Point centre, double radius, int colour);

  void text(String text, Point baseline, TextStyle style);

  default void segment(double x1, double y1, double x2, double y2, int colour, double width) {
    line(List.of(new Point(x1, y1), new Point(x2, y2)), colour, width, false);
  }

  /** A generous estimate, so that the layout needs no fonts and is the same on every machine. */
  static double widthOf(String text, double size) {
    return size
        * text.chars()
            .mapToDouble(
                letter ->
                    letter > 0x2E80
                        ? 1
                        : "iljtfr.,:;'()/ ".indexOf(letter) >= 0
                            ? 0.36
                            : Character.isUpperCase(letter) || letter == 'm' || letter == 'w'
                                ? 0.8
                                : 0.62)
            .sum();
  }

  /** The size, reduced if need be so that the text fits the room. */
  static double sizeToFit(String text, double size, double room) {
    return Math.min(size, room / widthOf(text, 1));
  }
}
