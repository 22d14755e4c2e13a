package org.graunt.workbench.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.graunt.core.DataException;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;
import org.graunt.core.plugin.Monitor;
import org.graunt.core.result.Remarks;
import org.graunt.runtime.Defaults;
import org.graunt.runtime.catalogue.Kind;
import org.graunt.runtime.data.Coverage;
import org.graunt.runtime.data.DataFiles;
import org.graunt.runtime.data.DataRequest;
import org.graunt.runtime.data.DataTable;
import org.graunt.runtime.project.Project;
import org.graunt.workbench.chart.ChartPane;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.Icon;
import org.graunt.workbench.common.Loader;
import org.graunt.workbench.common.Notices;
import org.graunt.workbench.common.PathEditor;
import org.graunt.workbench.common.Plugins;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;
import org.graunt.workbench.project.Projects;
import org.graunt.workbench.table.TableGrid;

/**
 * A project's data as curves, as a Lexis surface and as a table, and the way from it to a study.
 */
public final class DataEditor extends PathEditor {
  private record Loaded(Project project, DataRequest request, Dataset data) {}

  private Composite body;
  private Loader loader;
  private String stamp = "";
  private int tab;
  private int stratum;

  @Override
  protected void createContent(Composite parent) {
    body = parent;
    loader = new Loader(parent);
    Widgets.heading(body, "Reading the data\u2026");
    Changes.listen(
        parent,
        () -> {
          String now = Projects.stamp(path());
          // The first stamp comes only when Eclipse has seen the files, which were read already.
          if (!now.equals(stamp) && !stamp.isEmpty()) {
            load();
          }
          stamp = now.isEmpty() && !stamp.isEmpty() ? "gone" : now;
        });
    stamp = Projects.stamp(path());
    load();
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  private void load() {
    Path path = path();
    Optional<Path> neighbours =
        Projects.containing(path)
            .map(Project::data)
            .filter(folder -> folder.equals(path.getParent()) && Files.isRegularFile(path));
    loader.load(
        "Reading " + getPartName(),
        monitor -> {
          Loaded alone = read(path, monitor);
          // Deaths and exposures that lie loose in the data folder belong together.
          return alone.data().records().isEmpty()
                  && alone.data().obstacleToRates().isPresent()
                  && neighbours.isPresent()
              ? withNeighbours(alone, neighbours.get(), monitor)
              : alone;
        },
        this::show,
        failure -> {
          Widgets.clear(body);
          Widgets.heading(body, "This data cannot be read");
          Widgets.readOnlyText(body).setText(failure.getMessage());
          body.layout(true, true);
        });
  }

  private static Loaded withNeighbours(Loaded alone, Path folder, Monitor monitor) {
    try {
      return read(folder, monitor);
    } catch (DataException | UsageException e) {
      return alone;
    }
  }

  private static Loaded read(Path path, Monitor monitor) {
    Project project =
        Projects.containing(path)
            .orElseThrow(() -> new UsageException("The project of this data is not open."));
    DataRequest request = DataStudies.requestFor(project, path);
    return new Loaded(
        project,
        request,
        DataFiles.find(Plugins.catalogue(), project.folder(), request)
            .read(Defaults.context().withMonitor(monitor)));
  }

  private void show(Loaded loaded) {
    Widgets.clear(body);
    Dataset data = loaded.data();
    Map<Stratum, List<Schedule>> surfaces = data.surfaces();
    List<Stratum> strata = List.copyOf(surfaces.keySet());
    Composite header = Widgets.row(body, 5);
    Combo choice =
        Widgets.choice(header, "&Population:", strata.stream().map(Stratum::toString).toList());
    ((GridData) choice.getLayoutData()).widthHint = 220;
    ((GridData) choice.getLayoutData()).grabExcessHorizontalSpace = false;
    choice.select(Math.min(stratum, strata.size() - 1));
    Label summary = Widgets.note(header, "", Theme.quiet());
    Supplier<Optional<Stratum>> chosen =
        () -> strata.stream().skip(Math.max(0, choice.getSelectionIndex())).findFirst();
    Widgets.button(
            header,
            "Fit a &model\u2026",
            () -> NewStudy.from(loaded.project(), loaded.request(), data, chosen.get(), Kind.MODEL))
        .setImage(Icon.MODEL.image());
    Widgets.button(
            header,
            "Run an &analysis\u2026",
            () ->
                NewStudy.from(
                    loaded.project(), loaded.request(), data, chosen.get(), Kind.ANALYSIS))
        .setImage(Icon.CHART.image());

    Composite views = Widgets.column(body, 0);
    Runnable update =
        () -> {
          stratum = Math.max(0, choice.getSelectionIndex());
          Dataset shown = chosen.get().map(one -> data.narrowedTo(surfaces.get(one))).orElse(data);
          Widgets.setText(
              summary,
              Coverage.of(shown).stream()
                  .map(
                      one ->
                          one.years()
                              + ", ages "
                              + one.ages()
                              + (one.gaps().isEmpty() ? "" : ", with gaps"))
                  .findFirst()
                  .orElse("Individual records"));
          fillViews(views, shown);
        };
    choice.addListener(SWT.Selection, event -> update.run());
    update.run();
    body.layout(true, true);
    regainFocus();
  }

  private void fillViews(Composite views, Dataset shown) {
    Widgets.clear(views);
    List<Schedule> series = shown.schedules();
    Remarks notes = new Remarks();
    series.forEach(schedule -> schedule.notes().forEach(note -> notes.add(schedule.key(), note)));
    new Notices(views)
        .show(Stream.concat(shown.warnings().stream(), notes.sentences().stream()).toList());
    CTabFolder tabs = Widgets.tabs(views);
    if (series.stream()
        .flatMapToDouble(schedule -> Arrays.stream(schedule.values(Measure.RATE)))
        .anyMatch(rate -> rate > 0)) {
      YearSlider.add(Widgets.tab(tabs, "Curves"), series);
      Stratum people = series.get(0).key().stratum();
      ChartPane.add(
          Widgets.tab(tabs, "Lexis surface"),
          Chart.of(
              "lexis",
              "Death rates",
              people,
              "Central death rates on a log scale. Grey cells have no deaths or no data.",
              List.of(DataTable.lexis(people, series))));
    }
    Widgets.note(
        new TableGrid(Widgets.tab(tabs, "Table"), DataTable.table(shown)).getParent(),
        TableGrid.HINT,
        Theme.quiet());
    tabs.setSelection(Math.min(tab, tabs.getItemCount() - 1));
    tabs.addListener(SWT.Selection, event -> tab = tabs.getSelectionIndex());
    views.layout(true, true);
  }
}
