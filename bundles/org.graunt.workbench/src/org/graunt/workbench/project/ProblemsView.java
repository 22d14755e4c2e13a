package org.graunt.workbench.project;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.graunt.runtime.project.Project;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Icon;
import org.graunt.workbench.common.Widgets;
import org.graunt.workbench.study.StudyEditor;

/** What is wrong in the studies, by line. Opening a problem goes to its line. */
public final class ProblemsView extends ViewPart {
  public static final String ID = "org.graunt.workbench.problems";

  private TableViewer table;

  /**
   * Brings the view up, without the focus, when problems arise, and takes it away once they are
   * mended and saved.
   */
  public static void appearWhenNeeded() {
    AtomicBoolean appeared = new AtomicBoolean();
    Runnable hide = () -> Editors.page().hideView(Editors.page().findView(ID));
    hide.run();
    Changes.listen(
        () -> {
          boolean hasProblems = !Statuses.findings().isEmpty();
          if (hasProblems && !appeared.getAndSet(true)) {
            Editors.showView(ID, IWorkbenchPage.VIEW_VISIBLE);
          } else if (!hasProblems
              && Editors.page().getDirtyEditors().length == 0
              && appeared.getAndSet(false)) {
            hide.run();
          }
        });
    Changes.announce();
  }

  @Override
  public void createPartControl(Composite parent) {
    table =
        Widgets.table(parent, Statuses.Finding.class, finding -> Icon.FAILED)
            .column("Problem", 16, Statuses.Finding::message)
            .column(
                "Study",
                5,
                finding ->
                    new Project(finding.study().project()).name() + " / " + finding.study().name())
            .column("Line", 1, finding -> Integer.toString(finding.line()))
            .viewer();
    Widgets.named(table.getControl(), "Problems");
    table.addOpenListener(
        event ->
            Widgets.selected(table, Statuses.Finding.class)
                .ifPresent(
                    finding ->
                        ((StudyEditor) Editors.openStudy(finding.study()))
                            .showLine(finding.line())));
    Changes.listen(table.getControl(), this::refresh);
    refresh();
  }

  @Override
  public void setFocus() {
    table.getControl().setFocus();
  }

  private void refresh() {
    List<Statuses.Finding> findings = Statuses.findings();
    if (!findings.equals(table.getInput())) {
      table.setInput(findings);
      setPartName(findings.isEmpty() ? "Problems" : "Problems (" + findings.size() + ")");
    }
  }
}
