package org.graunt.report;

/** Keeps text as text in HTML and SVG. */
public final class Markup {
  private Markup() {}

  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              switch (point) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.appendCodePoint(isAllowedInXml(point) ? point : ' ');
              }
            });
    return safe.toString();
  }

  /** The attributes are markup, each with a space before it. */
  static String element(String tag, String attributes, String text) {
    return "<" + tag + attributes + ">" + escape(text) + "</" + tag + ">";
  }

  private static boolean isAllowedInXml(int point) {
    return point >= ' ' && point < 0xD800 || point >= 0xE000 && point < 0xFFFE || point > 0xFFFF;
  }
}
