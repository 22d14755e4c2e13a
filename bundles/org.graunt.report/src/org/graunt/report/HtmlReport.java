package org.graunt.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graunt.core.chart.Chart;
import org.graunt.core.plugin.About;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.report.chart.ChartExport;

/** One HTML file with everything inline, and no script. */
public final class HtmlReport {
  /** Its policy forbids scripts and fetching, whatever follows it in the file. */
  private static final String OPENING =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width,initial-scale=1">
      """;

  private static final int ROWS_SHOWN = 250;

  private static final String STYLE =
      """
      body{font:16px/1.5 system-ui,Helvetica,Arial,sans-serif;color:#1c2330;background:#fff;
      max-width:62rem;margin:2.5rem auto;padding:0 1.25rem}
      h1{font-size:1.8rem;line-height:1.2}h3{font-size:1.05rem;margin:2rem 0 .4rem}
      h2{font-size:1.35rem;margin-top:3rem;padding-top:1rem;border-top:1px solid #d5d9e0}
      a{color:#0b5c94}figure{margin:2rem 0}svg{max-width:100%;height:auto}
      figcaption,.small{font-size:.875rem;color:#4a5465}
      .warning,.failure{border-left:4px solid #e69f00;background:#fdf6e7;margin:.4rem 0;
      padding:.4rem .8rem;font-size:.9rem}.failure{border-color:#d55e00;background:#fcece1}
      .rows{max-height:24rem;overflow:auto;border:1px solid #d5d9e0}
      table{border-collapse:collapse;font-size:.8rem;font-variant-numeric:tabular-nums;width:100%}
      th,td{padding:.15rem .55rem;text-align:right;white-space:nowrap}.text{text-align:left}
      th{position:sticky;top:0;background:#eef1f5}tr:nth-child(even){background:#f8f9fb}
      pre{white-space:pre-wrap;overflow-wrap:anywhere;background:#f4f6f8;padding:.6rem .8rem;
      font-size:.85rem}summary{cursor:pointer}dt{font-weight:600;float:left;margin-right:.6em}
      @media print{figure{break-inside:avoid}.rows{max-height:none}}
      """;

  private final StringBuilder html = new StringBuilder();
  private int figures;

  private HtmlReport() {}

  /** The introduction may be empty. */
  public static String of(String title, String introduction, List<ReportSection> sections) {
    return of(title, introduction, List.of(), sections);
  }

  /** A report that opens with a summary of the exhibits, and has them before the sections. */
  public static String of(
      String title,
      String introduction,
      List<ReportExhibit> exhibits,
      List<ReportSection> sections) {
    HtmlReport report = new HtmlReport();
    report.addDocument(title, introduction, exhibits, sections);
    return report.html.toString();
  }

  /**
   * Whether a browser would run no code from this file, which may come from someone else's project.
   */
  public static boolean isSafeToOpen(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return !Files.isSymbolicLink(file)
          && new String(in.readNBytes(2 * OPENING.length()), StandardCharsets.ISO_8859_1)
              .replace("\r\n", "\n")
              .startsWith(OPENING);
    }
  }

  private void addDocument(
      String title,
      String introduction,
      List<ReportExhibit> exhibits,
      List<ReportSection> sections) {
    html.append(OPENING);
    add("title", "", title);
    html.append("<style>\n")
        .append(STYLE)
        .append(exhibits.isEmpty() ? "" : ExhibitHtml.STYLE)
        .append("</style>\n</head>\n<body>\n");
    add("h1", "", title);
    if (!introduction.isEmpty()) {
      add("p", "", introduction);
    }
    if (!exhibits.isEmpty()) {
      html.append(ExhibitHtml.of(exhibits));
    }
    if (sections.size() > 1) {
      html.append("<ol>\n");
      for (int i = 0; i < sections.size(); i++) {
        html.append("<li><a href=\"#section-")
            .append(i + 1)
            .append("\">")
            .append(Markup.escape(sections.get(i).title()))
            .append("</a></li>\n");
      }
      html.append("</ol>\n");
    }
    for (int i = 0; i < sections.size(); i++) {
      ReportSection section = sections.get(i);
      if (!section.title().equals(title)) {
        add("h2", " id=\"section-" + (i + 1) + "\"", section.title());
      }
      section.notices().forEach(notice -> add("p", " class=\"failure\"", notice));
      section.result().ifPresent(result -> addResult(section, result));
    }
    html.append("</body>\n</html>\n");
  }

  private void addResult(ReportSection section, Result result) {
    result.failures().forEach(failure -> add("p", " class=\"failure\"", "Failed: " + failure));
    result.warnings().forEach(warning -> add("p", " class=\"warning\"", warning));
    for (Chart chart : result.charts()) {
      figures++;
      html.append("<figure>\n").append(ChartExport.svg(chart));
      add("figcaption", "", "Figure " + figures + ". " + chart.caption());
      html.append("</figure>\n");
    }
    result.tables().stream()
        .filter(table -> table.rowCount() > 0)
        .forEach(table -> addTable(table, section.folder() + table.id() + ".csv"));
    section.methods().forEach(this::addMethod);
    html.append("<details class=\"small\"><summary>Inputs, options and versions</summary>\n<pre>");
    section.provenance().forEach(line -> html.append(Markup.escape(line)).append('\n'));
    html.append("</pre></details>\n");
  }

  private void addMethod(About about) {
    add("h3", "", "Method: " + about.title());
    add("p", "", about.summary());
    about.equation().ifPresent(equation -> add("pre", "", equation));
    about.notes().forEach(note -> add("p", "", note));
    about.citations().forEach(citation -> add("p", " class=\"small\"", citation));
  }

  private void addTable(Table table, String file) {
    List<Column> columns = table.columns();
    int shown = Math.min(table.rowCount(), ROWS_SHOWN);
    add("h3", "", table.title());
    add(
        "p",
        " class=\"small\"",
        (shown < table.rowCount()
                ? "The first " + shown + " of " + table.rowCount() + " rows, rounded"
                : "Rounded")
            + ". The whole table at full precision is "
            + file
            + ".");
    html.append("<div class=\"rows\"><table>\n<tr>");
    columns.forEach(column -> add("th", alignment(column), column.name()));
    for (int row = 0; row < shown; row++) {
      html.append("</tr>\n<tr>");
      for (int column = 0; column < columns.size(); column++) {
        add("td", alignment(columns.get(column)), Numbers.display(table, row, column));
      }
    }
    html.append(
        "</tr>\n"
            + "</table></div>\n"
            + "<details class=\"small\"><summary>What the columns mean</summary><dl>\n");
    for (Column column : columns) {
      add("dt", "", column.name());
      add("dd", "", column.description());
    }
    html.append("</dl></details>\n");
  }

  private static String alignment(Column column) {
    return column.type() == Column.Type.TEXT ? " class=\"text\"" : "";
  }

  private void add(String tag, String attributes, String text) {
    html.append(Markup.element(tag, attributes, text));
  }
}
