package org.graunt.workbench.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.graunt.launcher.setup.Configuration;
import org.graunt.runtime.data.DataLibraries;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.study.Study;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.OptionControl;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;
import org.graunt.workbench.project.Projects;

/** Ticks off which of the project's data a study reads. */
final class FileChoice {
  private final StudyDocument model;
  private final Composite boxes;
  private List<String> offered = List.of("");

  /** Takes whole rows of a parent with three columns. */
  FileChoice(Composite parent, StudyDocument model) {
    this.model = model;
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .indent(0, 3)
        .hint(OptionControl.LABEL_WIDTH, SWT.DEFAULT)
        .applyTo(Widgets.label(parent, "Files"));
    boxes = Widgets.row(parent, 1);
    ((GridData) boxes.getLayoutData()).horizontalSpan = 2;
    offerLibraries(parent);
    Changes.listen(boxes, this::update);
  }

  void update() {
    List<String> used = model.study().map(Study::files).orElse(List.of());
    List<String> all =
        Stream.concat(
                Projects.dataEntries(new Project(model.location().project())).stream(),
                used.stream())
            .distinct()
            .sorted()
            .toList();
    if (!new HashSet<>(offered).containsAll(all) || offered.contains("")) {
      offered = all;
      Widgets.clear(boxes);
      all.forEach(
          path ->
              Widgets.button(boxes, SWT.CHECK, path.replace("&", "&&"), () -> toggle(path))
                  .setData(path));
      if (all.isEmpty()) {
        Widgets.note(
            boxes,
            "The project has no data yet; File > Import Data brings some in.",
            Theme.quiet());
      }
      boxes.layout();
      boxes.requestLayout();
    }
    Arrays.stream(boxes.getChildren())
        .filter(Button.class::isInstance)
        .forEach(box -> ((Button) box).setSelection(used.contains(String.valueOf(box.getData()))));
  }

  /** A library may hold dozens of populations, so they get a list and not a box each. */
  private void offerLibraries(Composite parent) {
    List<String> entries = DataLibraries.entries(Configuration.read());
    if (entries.isEmpty()) {
      return;
    }
    Combo list =
        Widgets.choice(
            parent,
            "Library",
            Stream.concat(Stream.of("Add shared data\u2026"), entries.stream()).toList());
    ((GridData) list.getLayoutData()).horizontalSpan = 2;
    // Scrolling the form past it must not add data.
    list.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    list.addListener(
        SWT.Selection,
        event -> {
          String path = list.getText();
          list.select(0);
          if (entries.contains(path)
              && model.study().filter(study -> !study.files().contains(path)).isPresent()) {
            toggle(path);
          }
        });
  }

  private void toggle(String path) {
    List<String> files = new ArrayList<>(model.study().orElseThrow().files());
    if (!files.remove(path)) {
      files.add(path);
    }
    Tasks.attempt(() -> model.edit(text -> text.withFiles(files)));
  }
}
