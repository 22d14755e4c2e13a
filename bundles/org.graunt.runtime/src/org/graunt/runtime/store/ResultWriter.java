package org.graunt.runtime.store;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Chart;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.report.Csv;
import org.graunt.report.FileNames;
import org.graunt.report.HtmlReport;
import org.graunt.report.ReportSection;
import org.graunt.report.chart.ChartExport;
import org.graunt.runtime.Hashes;
import org.graunt.runtime.Request;

/** Writes a result into a folder: tables, charts, report, provenance, and last its index. */
public final class ResultWriter {
  public static final String REPORT = "report.html";

  private final Path folder;
  private final Context context;
  private final List<Path> inputs;
  private final Set<String> written = new TreeSet<>();

  /** The inputs are never written over, although they may lie in the folder. */
  public ResultWriter(Path folder, List<Path> inputs, Context context) {
    this.folder = folder;
    this.inputs = List.copyOf(inputs);
    this.context = context;
  }

  /** Returns warnings about what could not be written and is not essential. */
  public List<String> write(Request request, Result result, Provenance provenance)
      throws IOException {
    Files.createDirectories(folder);
    for (Table table : result.tables()) {
      requireNoInput(folder.resolve(table.id() + ".csv"));
    }
    for (Table table : result.tables()) {
      context.checkCancelled();
      put(table.id() + ".csv", out -> writeCsv(table, out));
    }
    List<String> warnings = writeCharts(result.charts());
    ReportSection section =
        new ReportSection(
            request.title(),
            "",
            Optional.of(result),
            List.of(),
            request.methods(),
            provenance.lines());
    put(REPORT, AtomicFile.text(HtmlReport.of(request.title(), "", List.of(section))));
    put(Provenance.FILE, AtomicFile.text(provenance.text()));
    Map<String, String> hashes = new TreeMap<>();
    for (String name : written) {
      hashes.put(name, Hashes.of(folder.resolve(name)));
    }
    put(StoredResult.INDEX, AtomicFile.text(StoredResult.index(request.title(), result, hashes)));
    return warnings;
  }

  public static void writeCsv(Table table, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    Csv.write(table, text);
    text.flush();
  }

  private record Drawing(String svg, Optional<AtomicFile.Content> png) {}

  private List<String> writeCharts(List<Chart> charts) throws IOException {
    List<String> names = FileNames.of(charts);
    List<Drawing> drawings = context.map("Drawing charts", charts, ResultWriter::draw);
    for (int i = 0; i < names.size(); i++) {
      put(names.get(i) + ".svg", AtomicFile.text(drawings.get(i).svg()));
      Optional<AtomicFile.Content> png = drawings.get(i).png();
      if (png.isPresent()) {
        put(names.get(i) + ".png", png.get());
      }
    }
    return drawings.stream().allMatch(drawing -> drawing.png().isPresent())
        ? List.of()
        : List.of(
            "The charts are written as SVG only, since Java cannot draw text here; for PNG, install"
                + " fontconfig and a font.");
  }

  private static Drawing draw(Chart chart) {
    String svg = ChartExport.svg(chart);
    try {
      byte[] png = ChartExport.png(chart);
      return new Drawing(svg, Optional.of(out -> out.write(png)));
    } catch (IOException e) {
      return new Drawing(svg, Optional.empty());
    }
  }

  private void requireNoInput(Path file) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(file) && Files.isSameFile(file, input)) {
        throw new UsageException(
            file + " is one of the data files and would be written over; choose another folder.");
      }
    }
  }

  private void put(String name, AtomicFile.Content content) throws IOException {
    AtomicFile.write(folder.resolve(name), content);
    written.add(name);
  }
}
