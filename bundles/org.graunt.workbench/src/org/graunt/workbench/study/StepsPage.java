package org.graunt.workbench.study;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.graunt.runtime.Request;
import org.graunt.runtime.catalogue.Kind;
import org.graunt.runtime.study.PlannedStep;
import org.graunt.runtime.study.StepStatus;
import org.graunt.runtime.study.Study;
import org.graunt.runtime.study.StudyText;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Icon;
import org.graunt.workbench.common.Loader;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.common.Widgets;
import org.graunt.workbench.project.Runs;
import org.graunt.workbench.project.Statuses;

/** The list of a study's steps with their states, and the form of the one that is chosen. */
final class StepsPage {
  /** An entry of the list; the first, with no name, stands for the data and selection. */
  private record Entry(String name) {}

  private static final Entry SHARED = new Entry("");

  private final StudyDocument model;
  private final TableViewer list;
  private final List<Button> adders;
  private final Button remove;
  private final Button result;
  private final StepForm form;
  private final Loader loader;

  StepsPage(Composite parent, StudyDocument model) {
    this.model = model;
    SashForm sash = Widgets.sash(parent);
    Composite left = Widgets.column(sash, 0);
    list =
        Widgets.table(
                left,
                Entry.class,
                entry -> entry.equals(SHARED) ? Icon.DATA : Icon.of(state(entry)))
            .column("Step", 5, entry -> entry.equals(SHARED) ? "Data and selection" : entry.name())
            .column("Status", 3, this::words)
            .viewer();
    Widgets.named(list.getControl(), "Steps");
    Composite buttons = Widgets.row(left, 2);
    ((GridLayout) buttons.getLayout()).makeColumnsEqualWidth = true;
    adders =
        List.of(
            Widgets.wide(Widgets.button(buttons, "Add &model\u2026", () -> add(Kind.MODEL))),
            Widgets.wide(Widgets.button(buttons, "Add &analysis\u2026", () -> add(Kind.ANALYSIS))));
    remove =
        Widgets.wide(
            Widgets.button(
                buttons,
                "Remove s&tep",
                () ->
                    Tasks.attempt(
                        () -> editAsOneChange(text -> text.withoutStep(chosen().name())))));
    result = Widgets.wide(Widgets.button(buttons, "&Open result", this::openResult));
    form = new StepForm(sash, model);
    sash.setWeights(30, 70);
    loader = new Loader(parent);
    list.addSelectionChangedListener(event -> showChosen());
    list.addOpenListener(event -> Tasks.onUiThread(this::openResult));
    model.onChange(this::refresh);
    Changes.listen(parent, this::refreshStates);
    refresh();
  }

  void select(String name) {
    list.setSelection(new StructuredSelection(new Entry(name)), true);
  }

  private Entry chosen() {
    return Widgets.selected(list, Entry.class).orElse(SHARED);
  }

  private void refresh() {
    List<Entry> entries =
        model.study().isEmpty()
            ? List.of()
            : Stream.concat(
                    Stream.of(SHARED), model.steps().stream().map(step -> new Entry(step.name())))
                .toList();
    if (!entries.equals(list.getInput())) {
      Entry before = chosen();
      list.setInput(entries);
      select(entries.contains(before) ? before.name() : "");
    }
    showChosen();
  }

  private void showChosen() {
    form.show(
        model.steps().stream().filter(step -> step.name().equals(chosen().name())).findFirst());
    refreshStates();
  }

  private void refreshStates() {
    list.refresh();
    adders.forEach(button -> button.setEnabled(model.study().isPresent()));
    remove.setEnabled(!chosen().equals(SHARED));
    result.setEnabled(hasResult());
  }

  private boolean hasResult() {
    return !chosen().equals(SHARED) && model.location().step(chosen().name()).result().isPresent();
  }

  private void openResult() {
    if (hasResult()) {
      Editors.openResult(model.location(), chosen().name());
    }
  }

  /** The state of the saved step holds only while the step in the editor asks for the same. */
  private StepStatus.State state(Entry entry) {
    Optional<Request> edited =
        model.steps().stream()
            .filter(step -> step.name().equals(entry.name()))
            .findFirst()
            .flatMap(PlannedStep::request);
    if (edited.isEmpty()) {
      return StepStatus.State.FAILED;
    }
    return Statuses.step(model.location(), entry.name())
        .filter(status -> status.step().request().equals(edited))
        .map(StepStatus::state)
        .orElseGet(
            () ->
                model.location().step(entry.name()).result().isPresent()
                    ? StepStatus.State.OUT_OF_DATE
                    : StepStatus.State.NOT_RUN);
  }

  private String words(Entry entry) {
    if (entry.equals(SHARED)) {
      return "";
    }
    return Runs.progress(model.location())
            .filter(progress -> progress.step().equals(entry.name()))
            .isPresent()
        ? "running"
        : state(entry).words();
  }

  /** Which plugins apply depends on the data, so that is read first. */
  private void add(Kind kind) {
    Study study = model.study().orElseThrow();
    loader.load(
        "Reading data",
        monitor -> form.data().selected(study, study.selection().values(), monitor),
        data ->
            StepDialog.forStudy(
                kind,
                data,
                model.steps(),
                choice ->
                    Tasks.attempt(
                        () -> {
                          String name =
                              new StudyText(model.document().get()).freeStepName(choice.id());
                          editAsOneChange(text -> text.withStep(name, choice.keys()));
                          select(name);
                        })),
        Tasks::show);
  }

  private void editAsOneChange(UnaryOperator<StudyText> change) {
    model.history().commit();
    model.edit(change);
    model.history().commit();
  }
}
