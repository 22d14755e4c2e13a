package org.graunt.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.plugin.About;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  private static final String HOSTILE = "<script>alert(1)</script>";

  @Test
  void aReportKeepsTextAsTextAndNeedsNoOtherFile() {
    Chart chart =
        new Chart(
            "c",
            HOSTILE,
            HOSTILE,
            List.of(
                new Panel(
                    HOSTILE,
                    Axis.linear(HOSTILE),
                    Axis.AGE,
                    List.of(Layer.Line.of(HOSTILE, Values.of(1, 2), Values.of(3, 4))))));
    Result result =
        Result.of(List.of(CsvTest.sample(HOSTILE, 1)))
            .withCharts(List.of(chart))
            .withWarnings(List.of(HOSTILE));
    String html =
        HtmlReport.of(
            HOSTILE,
            HOSTILE,
            List.of(
                new ReportSection(
                    HOSTILE,
                    "",
                    Optional.of(result),
                    List.of(HOSTILE),
                    List.of(About.of(HOSTILE, HOSTILE)),
                    List.of(HOSTILE))));
    assertTrue(html.contains("&lt;script&gt;") && html.contains("<svg"));
    assertFalse(html.contains("<script") || html.contains("src=") || html.contains("<link"));
  }

  @Test
  void onlyAReportThatForbidsScriptsIsSafeToOpen(@TempDir Path folder) throws IOException {
    String ours = HtmlReport.of("Title", "", List.of());
    assertTrue(HtmlReport.isSafeToOpen(Files.writeString(folder.resolve("ours.html"), ours)));
    assertFalse(
        HtmlReport.isSafeToOpen(Files.writeString(folder.resolve("theirs.html"), HOSTILE + ours)));
  }

  @Test
  void aWorkbookHoldsNumbersAndNoFormula() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Xlsx.write(List.of(CsvTest.sample("=1+1", 0.125)), bytes);
    String parts = new String(unzip(bytes.toByteArray()), StandardCharsets.UTF_8);
    assertTrue(parts.contains("<v>0.125</v>") && parts.contains(">=1+1</t>"), parts);
    assertFalse(parts.contains("<f>"));
  }

  @Test
  void chartsThatShareAnIdAreNamedByTheirSubject() {
    List<Panel> panels = List.of(new Panel("", Axis.AGE, Axis.AGE, List.of()));
    List<Chart> charts =
        Stream.of("Rates: Qu\u00e9bec, male", "Rates: ../x", "Rates: ../x")
            .map(title -> new Chart("rates", title, "", panels))
            .toList();
    assertEquals(List.of("rates-quebec-male", "rates-x", "rates-x-2"), FileNames.of(charts));
  }

  @Test
  void sortsStackAndPutMissingValuesLast() {
    TableBuilder table =
        Table.builder(
            TableLayout.of("t", "", Column.text("label", ""), Column.number("value", "")));
    table
        .row()
        .add("b")
        .add(1.5)
        .row()
        .add("a")
        .add(Double.NaN)
        .row()
        .add("=b")
        .add(2)
        .row()
        .add("a")
        .add(-1);
    SortedRows byValue = SortedRows.of(table.build()).by(1, true);
    assertEquals("label\tvalue\n'=b\t2\nb\t1,5\na\t-1\na\t\n", byValue.forSpreadsheet(0, 4, ','));
    assertEquals("label\tvalue\na\t-1\na\t\n", byValue.by(0, false).forSpreadsheet(1, 3, '.'));
  }

  private static byte[] unzip(byte[] zip) throws IOException {
    Path file = Files.write(Files.createTempFile("book", ".xlsx"), zip);
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    try (ZipFile archive = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(archive.entries())) {
        archive.getInputStream(entry).transferTo(all);
      }
    } finally {
      Files.delete(file);
    }
    return all.toByteArray();
  }
}
