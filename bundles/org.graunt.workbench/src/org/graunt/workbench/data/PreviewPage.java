package org.graunt.workbench.data;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.graunt.core.DataException;
import org.graunt.core.GrauntException;
import org.graunt.core.Problem;
import org.graunt.core.data.Dataset;
import org.graunt.core.result.Table;
import org.graunt.report.FileNames;
import org.graunt.runtime.Defaults;
import org.graunt.runtime.data.Coverage;
import org.graunt.runtime.data.DataFiles;
import org.graunt.runtime.data.DataRequest;
import org.graunt.runtime.data.DataTable;
import org.graunt.runtime.project.Project;
import org.graunt.workbench.common.Icon;
import org.graunt.workbench.common.Loader;
import org.graunt.workbench.common.Notices;
import org.graunt.workbench.common.Plugins;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;
import org.graunt.workbench.table.TableGrid;

/** What the files hold, or their problems by line. Nothing has been copied yet. */
final class PreviewPage extends WizardPage {
  private record Preview(
      String format, List<Coverage> coverage, Optional<Table> records, List<String> warnings) {}

  private final Supplier<List<Path>> paths;
  private Composite page;
  private ReadingOptions options;
  private Loader detector;
  private Loader loader;
  private List<Coverage> coverage = List.of();

  PreviewPage(Supplier<List<Path>> paths) {
    super("preview");
    this.paths = paths;
    setTitle("Check what was read");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite whole = Widgets.column(parent, 10);
    SashForm sash = Widgets.sash(whole);
    sash.setOrientation(SWT.VERTICAL);
    page = Widgets.column(sash, 0);
    options = new ReadingOptions(Widgets.column(sash, 0), this::read);
    detector = new Loader(page);
    loader = new Loader(page);
    setControl(whole);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      read();
    }
  }

  DataRequest request() {
    return options.request(paths.get().stream().map(Path::toString).toList());
  }

  private void read() {
    DataRequest request = request();
    setPageComplete(false);
    setErrorMessage(null);
    setDescription("Reading\u2026");
    detector.load(
        "Recognising data",
        monitor -> DataFiles.readers(Plugins.catalogue(), Path.of(""), request),
        options::offer,
        failure -> options.offer(List.of()));
    loader.load(
        "Reading data",
        monitor -> {
          DataFiles files = DataFiles.find(Plugins.catalogue(), Path.of(""), request);
          Dataset data = files.read(Defaults.context().withMonitor(monitor));
          return new Preview(
              files.importers().stream()
                  .map(importer -> importer.plugin().about().title())
                  .collect(Collectors.joining(" and ")),
              Coverage.of(data),
              data.records().map(records -> DataTable.table(data)),
              data.warnings());
        },
        this::show,
        this::showProblems);
  }

  /** The population's name if there is only one, or else that of a chosen folder. */
  String suggestedName() {
    List<String> names =
        coverage.stream()
            .map(one -> FileNames.slug(one.stratum().population().name()))
            .distinct()
            .toList();
    Stream<String> folder =
        paths.get().stream()
            .filter(Files::isDirectory)
            .map(path -> FileNames.slug(String.valueOf(path.getFileName())));
    return Stream.concat(names.stream().filter(name -> names.size() == 1), folder)
        .filter(name -> Project.obstacleToName(name).isEmpty())
        .findFirst()
        .orElse("imported");
  }

  private void show(Preview preview) {
    Widgets.clear(page);
    coverage = preview.coverage();
    setDescription(
        "Format: " + preview.format() + ". Finish copies the files into the project, unchanged.");
    new Notices(page).show(preview.warnings());
    preview
        .records()
        .map(records -> new TableGrid(page, records))
        .ifPresentOrElse(TableGrid::redraw, this::showCoverage);
    page.layout(true, true);
    setPageComplete(true);
  }

  private void showCoverage() {
    Widgets.table(page, Coverage.class, one -> Icon.DATA)
        .column("Population", 5, one -> one.stratum().toString())
        .column("Holds", 4, Coverage::holds)
        .column("Years", 2, Coverage::years)
        .column("Ages", 2, Coverage::ages)
        .column("Years with gaps", 4, one -> one.gaps().isEmpty() ? "none" : one.gaps())
        .viewer()
        .setInput(coverage);
  }

  private void showProblems(GrauntException failure) {
    Widgets.clear(page);
    List<Problem> problems =
        failure instanceof DataException data && !data.problems().isEmpty()
            ? data.problems()
            : List.of(Problem.of("", failure.getMessage()));
    setErrorMessage(
        (problems.size() == 1
                ? "The files have a problem"
                : "The files have " + problems.size() + " problems")
            + ", so nothing is imported. Set the options below, or mend the files and go back and"
            + " forward to read them again.");
    TableViewer table =
        Widgets.table(page, Problem.class, problem -> Icon.FAILED)
            .column("File", 4, problem -> new File(problem.file()).getName())
            .column(
                "Line", 1, problem -> problem.line() == 0 ? "" : Integer.toString(problem.line()))
            .column("Problem", 12, Problem::cause)
            .viewer();
    table.setInput(problems.stream().limit(1000).toList());
    Label whole = Widgets.note(page, problems.get(0).toString(), Theme.ink());
    table.addSelectionChangedListener(
        event ->
            Widgets.selected(table, Problem.class)
                .ifPresent(
                    problem -> {
                      Widgets.setText(whole, problem.toString());
                      page.layout();
                    }));
    page.layout(true, true);
  }
}
