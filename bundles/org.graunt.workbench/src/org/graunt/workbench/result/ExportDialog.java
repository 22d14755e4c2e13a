package org.graunt.workbench.result;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.graunt.core.chart.Chart;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.report.FileNames;
import org.graunt.report.Xlsx;
import org.graunt.report.chart.ChartExport;
import org.graunt.runtime.store.AtomicFile;
import org.graunt.runtime.store.ResultWriter;
import org.graunt.workbench.common.FormDialog;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.common.Widgets;

/** Saves a chart, a table, all the tables or the report as one file. */
final class ExportDialog extends FormDialog {
  private record Choice(String label, String name, String extension, AtomicFile.Content content) {}

  private static final AtomicReference<Path> LAST_FOLDER = new AtomicReference<>();

  private final List<Choice> choices = new ArrayList<>();
  private final Path folder;
  private Choice chosen;
  private Text file;

  ExportDialog(
      Path usualFolder,
      String step,
      Result result,
      Table table,
      Optional<Chart> chart,
      Path stored) {
    super("Export", "Export");
    folder = Objects.requireNonNullElse(LAST_FOLDER.get(), usualFolder);
    chart.ifPresent(
        shown -> {
          String name = FileNames.slug(shown.title());
          choices.add(
              new Choice(
                  "This chart as &SVG, to edit or print at any size",
                  name,
                  "svg",
                  out -> AtomicFile.text(ChartExport.svg(shown)).writeTo(out)));
          choices.add(
              new Choice(
                  "This chart as &PNG", name, "png", out -> out.write(ChartExport.png(shown))));
        });
    choices.add(
        new Choice(
            "The table " + table.id() + " as &CSV",
            step + "-" + table.id(),
            "csv",
            out -> ResultWriter.writeCsv(table, out)));
    choices.add(
        new Choice(
            "All tables as an E&xcel workbook",
            step,
            "xlsx",
            out -> Xlsx.write(result.tables(), out)));
    choices.add(
        new Choice(
            "The &report, with every chart, as one HTML file",
            step,
            "html",
            out -> Files.copy(stored.resolve(ResultWriter.REPORT), out)));
    chosen = choices.get(0);
  }

  @Override
  protected void createFields(Composite parent) {
    Composite formats = Widgets.row(parent, 1);
    for (Choice choice : choices) {
      Button button = new Button(formats, SWT.RADIO);
      button.setText(choice.label());
      button.setSelection(choice == chosen);
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              chosen = choice;
              file.setText(new File(new File(file.getText()).getParent(), fileName()).getPath());
            }
          });
    }
    file =
        pathField(
            Widgets.row(parent, 3),
            "To &file:",
            folder.resolve(fileName()).toString(),
            current -> chooseFile(current, SWT.SAVE));
  }

  @Override
  protected Optional<String> obstacle() {
    return obstacleToFile(file.getText());
  }

  @Override
  protected boolean finish() {
    Path target = Path.of(file.getText());
    AtomicFile.Content content = chosen.content();
    boolean confirmed = mayWrite(target);
    if (confirmed) {
      LAST_FOLDER.set(target.getParent());
      Tasks.write(target, () -> AtomicFile.write(target, content));
    }
    return confirmed;
  }

  private String fileName() {
    return chosen.name() + "." + chosen.extension();
  }
}
