package org.graunt.runtime.study;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.plugin.Source;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.report.Comparison;
import org.graunt.report.Csv;
import org.graunt.report.ReportExhibit;

/** The file that has a study's published values beside its own, at full precision. */
public final class Comparisons {
  private static final TableLayout LAYOUT =
      TableLayout.of(
          "published",
          "Published values",
          Column.text("exhibit", "Its name in the study").asKey(),
          Column.text("label", "What the value is of").asKey(),
          Column.text("quantity", "The column of the result").asKey(),
          Column.text("relation", "equal, above or below"),
          Column.number("published", "The published number"),
          Column.number("graunt", "The result's cell, in the published unit"),
          Column.number("difference", "graunt less published; empty for a bound"),
          Column.text("verdict", "agrees, differs or no data"),
          Column.text("data", "partial if the step had only some of its data"));

  private Comparisons() {}

  /** The counts of the last run's verdicts in words; empty if it compared nothing. */
  public static String tally(StudyLocation study) throws IOException {
    if (!Files.isRegularFile(file(study))) {
      return "";
    }
    try (Reader in = Source.of(file(study)).openText()) {
      Table table = Csv.read(LAYOUT, in, file(study).toString());
      return Comparison.tally(
          IntStream.range(0, table.rowCount())
              .boxed()
              .flatMap(
                  row ->
                      Stream.of(Comparison.Verdict.values())
                          .filter(verdict -> verdict.words().equals(table.text(row, "verdict"))))
              .toList(),
          IntStream.range(0, table.rowCount())
              .filter(row -> !table.text(row, "data").isEmpty())
              .count());
    }
  }

  static Path file(StudyLocation study) {
    return study.results().resolve(LAYOUT.id() + ".csv");
  }

  static String csv(List<Finding> findings) throws IOException {
    TableBuilder table = Table.builder(LAYOUT);
    for (Finding finding : findings) {
      ReportExhibit exhibit = finding.forReport();
      for (Comparison one : exhibit.comparisons()) {
        double ours = one.ours().orElse(Double.NaN);
        table
            .row()
            .add(exhibit.name())
            .add(one.label())
            .add(one.column())
            .add(one.published().relation().name().toLowerCase(Locale.ROOT))
            .add(one.published().number().doubleValue())
            .add(ours)
            .add(one.published().difference(ours))
            .add(one.verdict().words())
            .add(one.isQualified() ? "partial" : "");
      }
    }
    StringWriter text = new StringWriter();
    Csv.write(table.build(), text);
    return text.toString();
  }
}
