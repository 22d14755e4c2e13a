package org.graunt.workbench.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.graunt.core.chart.Chart;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.store.StepFolder;
import org.graunt.runtime.store.StoredResult;
import org.graunt.runtime.study.StepStatus;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.workbench.chart.ChartPane;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Loader;
import org.graunt.workbench.common.Notices;
import org.graunt.workbench.common.PathEditor;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;
import org.graunt.workbench.project.Statuses;
import org.graunt.workbench.study.StudyEditor;
import org.graunt.workbench.table.TableGrid;

/** One step's stored result: its charts and tables, one at a time. */
public final class ResultEditor extends PathEditor {
  private record Item(String label, Optional<Chart> chart, Optional<Table> table) {}

  private Notices notices;
  private Button openStudy;
  private Button export;
  private Combo choice;
  private List<Item> items = List.of();
  private Composite content;
  private Loader loader;
  private Optional<StoredResult> stored = Optional.empty();
  private Optional<ChartPane> chartPane = Optional.empty();
  private List<String> trouble = List.of();
  private Optional<FileTime> loadedAt = Optional.empty();

  @Override
  protected void createContent(Composite parent) {
    Composite header = Widgets.row(parent, 4);
    choice = Widgets.choice(header, "S&how:", List.of("Reading the result\u2026"));
    choice.setVisibleItemCount(20);
    choice.addListener(SWT.Selection, event -> chosen().ifPresent(this::show));
    openStudy =
        Widgets.button(
            header,
            "Open stud&y",
            () ->
                study()
                    .filter(study -> Files.exists(study.file()))
                    .ifPresent(study -> ((StudyEditor) Editors.openStudy(study)).showStep(step())));
    export = Widgets.button(header, "E&xport\u2026", this::export);
    export.setEnabled(false);
    notices = new Notices(parent);
    content = Widgets.column(parent, 0);
    loader = new Loader(parent);
    Changes.listen(parent, this::refresh);
    load();
  }

  @Override
  public Optional<StudyLocation> study() {
    return Optional.of(
        new Project(path().resolve("../../.."))
            .study(path().getName(path().getNameCount() - 2).toString()));
  }

  @Override
  public void setFocus() {
    // GTK swallows every key if a list has the focus while it is filled.
    (items.isEmpty() ? openStudy : choice).setFocus();
  }

  private String step() {
    return String.valueOf(path().getFileName());
  }

  private Optional<Path> folder() {
    return new StepFolder(path()).result();
  }

  private Optional<FileTime> writtenAt() {
    return folder()
        .map(
            folder ->
                FileTime.fromMillis(folder.resolve(StoredResult.INDEX).toFile().lastModified()));
  }

  private void refresh() {
    if (!writtenAt().equals(loadedAt)) {
      load();
    }
    List<String> sentences = new ArrayList<>(trouble);
    study()
        .flatMap(study -> Statuses.step(study, step()))
        .filter(status -> stored.isPresent())
        .ifPresent(
            status -> {
              if (status.state() == StepStatus.State.OUT_OF_DATE) {
                sentences.add(
                    "This result is out of date: its study, data or plugins have changed. Run the"
                        + " study to renew it.");
              }
              status
                  .error()
                  .ifPresent(
                      error ->
                          sentences.add(
                              "This is an earlier result, since the step cannot be run as it"
                                  + " stands. "
                                  + error.getMessage()));
            });
    stored.ifPresent(
        one -> {
          one.result().failures().forEach(failure -> sentences.add("Failed: " + failure));
          sentences.addAll(one.result().warnings());
        });
    notices.show(sentences);
  }

  private void load() {
    loadedAt = writtenAt();
    Path folder = folder().orElse(path());
    loader.load(
        "Reading " + step(),
        monitor -> StoredResult.read(folder),
        result -> accept(Optional.of(result), List.of()),
        failure -> accept(Optional.empty(), List.of(failure.getMessage())));
  }

  private void accept(Optional<StoredResult> result, List<String> problems) {
    stored = result;
    trouble = problems;
    export.setEnabled(result.isPresent());
    int before = Math.max(0, choice.getSelectionIndex());
    items = result.map(one -> itemsOf(one.result())).orElse(List.of());
    Widgets.clear(content);
    if (choice.isFocusControl()) {
      openStudy.setFocus();
    }
    choice.setItems(items.stream().map(Item::label).toArray(String[]::new));
    choice.select(before < items.size() ? before : 0);
    chosen().ifPresent(this::show);
    refresh();
    regainFocus();
  }

  private Optional<Item> chosen() {
    return items.stream().skip(Math.max(0, choice.getSelectionIndex())).findFirst();
  }

  private static List<Item> itemsOf(Result result) {
    return Stream.of(
            result.charts().stream()
                .map(
                    chart ->
                        new Item(
                            "Chart \u00b7 " + chart.title(), Optional.of(chart), Optional.empty())),
            result.tables().stream()
                .map(
                    table ->
                        new Item(
                            String.format(
                                Locale.ROOT,
                                "Table \u00b7 %s (%,d %s)",
                                table.title(),
                                table.rowCount(),
                                table.rowCount() == 1 ? "row" : "rows"),
                            Optional.empty(),
                            Optional.of(table))),
            Stream.of(new Item("Inputs, options and versions", Optional.empty(), Optional.empty())))
        .flatMap(Function.identity())
        .toList();
  }

  private void show(Item item) {
    Widgets.clear(content);
    chartPane = item.chart().map(chart -> ChartPane.add(content, chart));
    item.table()
        .map(table -> new TableGrid(content, table))
        .ifPresent(grid -> Widgets.note(content, TableGrid.HINT, Theme.quiet()));
    if (item.chart().isEmpty() && item.table().isEmpty()) {
      Widgets.readOnlyText(content)
          .setText(String.join("\n\n", stored.orElseThrow().provenance().lines()));
    }
    content.layout(true, true);
  }

  private void export() {
    Result result = stored.orElseThrow().result();
    Table table = chosen().flatMap(Item::table).orElseGet(result::mainTable);
    new ExportDialog(
            path().resolve("../../../..").normalize(),
            step(),
            result,
            table,
            chartPane.map(ChartPane::asShown),
            folder().orElse(path()))
        .open();
  }
}
