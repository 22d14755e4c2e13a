package org.graunt.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.chart.Chart;
import org.graunt.report.chart.ChartExport;

/** The exhibits of a report, after a summary of how they compare with what was published. */
final class ExhibitHtml {
  static final String STYLE =
      """
      .exhibit{font-size:.875rem;margin:1rem 0}.exhibit th{position:static}
      .exhibit tr{background:none}.exhibit td,.exhibit th{padding:.25rem .6rem;vertical-align:top}
      .exhibit .first td{border-top:1px solid #e1e4ea}.exhibit .prose{text-align:left;white-space:normal}
      .agrees{color:#00694d}.differs,.failed{color:#b04300;font-weight:600}
      .no_data,.partial{color:#7a5600}.note{color:#4a5465;font-size:.8rem}
      details{margin:.4rem 0}
      """;

  private static final String PROSE = " class=\"prose\"";
  private static final String SMALL = " class=\"small\"";

  private final StringBuilder html = new StringBuilder();

  private ExhibitHtml() {}

  static String of(List<ReportExhibit> exhibits) {
    ExhibitHtml page = new ExhibitHtml();
    page.addSummary(exhibits);
    exhibits.forEach(page::addExhibit);
    return page.html.toString();
  }

  private void addSummary(List<ReportExhibit> exhibits) {
    List<Comparison> all =
        exhibits.stream().flatMap(exhibit -> exhibit.comparisons().stream()).toList();
    add("h2", "", "Summary");
    if (!all.isEmpty()) {
      add("p", "", "Published values: " + tally(all) + ".");
    }
    html.append("<table class=\"exhibit\">\n<tr>");
    Stream.of("Exhibit", "Counterpart", "Published values")
        .forEach(heading -> add("th", PROSE, heading));
    for (ReportExhibit exhibit : exhibits) {
      html.append("</tr>\n<tr class=\"first\"><td class=\"prose\">");
      add("a", " href=\"#exhibit-" + Markup.escape(exhibit.name()) + "\"", exhibit.title());
      html.append("</td>");
      add("td", styled(exhibit.state()), exhibit.stateInWords());
      add("td", " class=\"text\"", tally(exhibit.comparisons()));
    }
    html.append("</tr>\n</table>\n");
    if (!all.isEmpty()) {
      add(
          "p",
          SMALL,
          "A value agrees if the difference is within the tolerance beside it. That is a yardstick"
              + " for reading, not a statistical test. The comparison at full precision is"
              + " published.csv.");
    }
  }

  private void addExhibit(ReportExhibit exhibit) {
    add("h2", " id=\"exhibit-" + Markup.escape(exhibit.name()) + "\"", exhibit.title());
    if (!exhibit.text().isEmpty()) {
      add("p", "", exhibit.text());
    }
    exhibit.failures().forEach(failure -> add("p", " class=\"failure\"", failure));
    if (!exhibit.lacks().isEmpty()) {
      add("p", " class=\"warning\"", String.join(" ", exhibit.lacks()));
    }
    for (Chart chart : exhibit.charts()) {
      html.append("<figure>\n").append(ChartExport.svg(chart));
      if (!chart.caption().isEmpty()) {
        add("figcaption", "", chart.caption());
      }
      html.append("</figure>\n");
    }
    if (!exhibit.comparisons().isEmpty()) {
      addComparisons(exhibit.comparisons());
    }
    addSources(exhibit);
  }

  /** Neighbours with one label and note form a block, which has each once. */
  private void addComparisons(List<Comparison> rows) {
    html.append("<table class=\"exhibit\">\n<tr>");
    Stream.of("", "Quantity").forEach(heading -> add("th", PROSE, heading));
    Stream.of("Published", "Graunt", "Difference", "Tolerance")
        .forEach(heading -> add("th", "", heading));
    html.append("<th></th></tr>\n");
    for (int i = 0; i < rows.size(); i++) {
      Comparison row = rows.get(i);
      addComparison(row, i == 0 || !rows.get(i - 1).label().equals(row.label()));
      boolean last =
          i + 1 == rows.size()
              || !rows.get(i + 1).label().equals(row.label())
              || !rows.get(i + 1).note().equals(row.note());
      if (last && !row.note().isEmpty()) {
        html.append("<tr><td></td>");
        add("td", " colspan=\"6\" class=\"prose note\"", row.note());
        html.append("</tr>\n");
      }
    }
    html.append("</table>\n");
  }

  private void addComparison(Comparison row, boolean first) {
    PublishedValue published = row.published();
    double ours = row.ours().orElse(Double.NaN);
    String difference = published.alike(published.difference(ours));
    html.append(first ? "<tr class=\"first\">" : "<tr>");
    add("td", PROSE, first ? row.label() : "");
    add("td", " class=\"text\" title=\"" + Markup.escape(row.meaning()) + "\"", row.column());
    add("td", "", published.toString());
    add("td", "", row.ours().isPresent() && Double.isNaN(ours) ? "none" : published.alike(ours));
    add("td", "", difference.matches("[0.]*[1-9].*") ? "+" + difference : difference);
    add("td", " class=\"note\"", difference.isEmpty() ? "" : published.tolerance());
    add(
        "td",
        styled(row.verdict()),
        row.verdict().words() + (row.isQualified() ? ", from part of the data" : ""));
    html.append("</tr>\n");
  }

  private void addSources(ReportExhibit exhibit) {
    if (!exhibit.steps().isEmpty()) {
      html.append("<p class=\"small\">Tables, methods and inputs: ");
      html.append(
          exhibit.steps().stream()
              .map(
                  step ->
                      Markup.element(
                          "a", " href=\"" + Markup.escape(step) + "/report.html\"", step))
              .collect(Collectors.joining(", ")));
      html.append("</p>\n");
    }
    int count = exhibit.warnings().size();
    if (count > 0) {
      html.append("<details class=\"small\">");
      add("summary", "", count == 1 ? "1 warning" : count + " warnings");
      exhibit.warnings().forEach(warning -> add("p", "", warning));
      html.append("</details>\n");
    }
  }

  private static String tally(List<Comparison> comparisons) {
    return Comparison.tally(
        comparisons.stream().map(Comparison::verdict).toList(),
        comparisons.stream().filter(Comparison::isQualified).count());
  }

  private static String styled(Enum<?> state) {
    return " class=\"text " + state.name().toLowerCase(Locale.ROOT) + "\"";
  }

  private void add(String tag, String attributes, String text) {
    html.append(Markup.element(tag, attributes, text));
  }
}
