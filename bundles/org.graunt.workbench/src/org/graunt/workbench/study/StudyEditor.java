package org.graunt.workbench.study;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.runtime.study.StudyPlanner;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Icon;
import org.graunt.workbench.common.Notices;
import org.graunt.workbench.common.PathEditor;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.common.Widgets;
import org.graunt.workbench.project.Runs;
import org.graunt.workbench.project.Statuses;

/** A study as forms and as text, with the button that runs it. */
public final class StudyEditor extends PathEditor {
  private StudyDocument model;
  private Label title;
  private Label task;
  private ProgressBar bar;
  private Button run;
  private Notices notices;
  private CTabFolder tabs;
  private StepsPage steps;
  private SourcePage source;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    super.init(site, input);
    model = new StudyDocument(new StudyLocation(path()));
  }

  @Override
  protected void createContent(Composite parent) {
    Composite header = Widgets.row(parent, 4);
    title = Widgets.heading(header, "");
    task = Widgets.label(header, "");
    bar = new ProgressBar(header, SWT.SMOOTH);
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(bar);
    run = Widgets.button(header, "", this::runOrCancel);
    notices = new Notices(parent);
    tabs = Widgets.tabs(parent);
    steps = new StepsPage(Widgets.tab(tabs, "Steps"), model);
    source = new SourcePage(Widgets.tab(tabs, "Source"), model);
    IActionBars bars = getEditorSite().getActionBars();
    IUndoContext history = model.history().getUndoContext();
    bars.setGlobalActionHandler(
        ActionFactory.UNDO.getId(), new UndoActionHandler(getSite(), history));
    bars.setGlobalActionHandler(
        ActionFactory.REDO.getId(), new RedoActionHandler(getSite(), history));
    model.onChange(this::edited);
    Changes.listen(parent, this::refresh);
    refresh();
  }

  public void showStep(String name) {
    tabs.setSelection(0);
    steps.select(name);
  }

  public void showLine(int line) {
    tabs.setSelection(1);
    source.select(line);
  }

  @Override
  public Optional<StudyLocation> study() {
    return Optional.of(model.location());
  }

  @Override
  public boolean isDirty() {
    return model.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    boolean wanted =
        !model.changedOnDisk()
            || MessageDialog.openQuestion(
                Editors.shell(),
                "Save Study",
                "The file has been changed outside Graunt since you began to edit it. Replace it"
                    + " with your version?");
    monitor.setCanceled(!wanted || !Tasks.attempt(model::save));
    Statuses.refresh(new Project(model.location().project()));
  }

  @Override
  public void setFocus() {
    tabs.getSelection().getControl().setFocus();
  }

  @Override
  public void dispose() {
    Statuses.setUnsaved(model.location(), Optional.empty());
    model.dispose();
    super.dispose();
  }

  private void runOrCancel() {
    if (Runs.progress(model.location()).isPresent()) {
      Runs.cancel(model.location());
    } else {
      Runs.start(model.location());
    }
  }

  private void edited() {
    firePropertyChange(PROP_DIRTY);
    Statuses.setUnsaved(
        model.location(),
        Optional.of(Statuses.findings(model.location(), model.problems()))
            .filter(findings -> isDirty()));
  }

  private void refresh() {
    boolean changed = model.changedOnDisk();
    if (changed && !isDirty()) {
      model.reload();
    }
    Widgets.setText(
        title,
        model
            .study()
            .flatMap(study -> study.header().get(StudyPlanner.TITLE))
            .orElse(getPartName()));
    Optional<Runs.Progress> progress = Runs.progress(model.location());
    Widgets.setText(task, progress.map(Runs::words).orElse(""));
    bar.setVisible(progress.isPresent());
    bar.setSelection(progress.map(now -> 100 * now.done() / now.total()).orElse(0));
    run.setText(progress.isPresent() ? "&Cancel" : "&Run");
    run.setImage((progress.isPresent() ? Icon.CANCEL : Icon.RUN).image());
    run.setEnabled(progress.isPresent() || !model.steps().isEmpty());
    run.getParent().layout();
    List<String> sentences = new ArrayList<>();
    if (!Files.exists(path())) {
      sentences.add("The file " + path() + " is no longer there.");
    } else if (model.study().isEmpty()) {
      model.problems().forEach(problem -> sentences.add(problem.toString()));
    }
    if (changed && isDirty()) {
      sentences.add(
          "The file has been changed outside Graunt. Close without saving to take that version.");
    }
    notices.show(sentences);
  }
}
