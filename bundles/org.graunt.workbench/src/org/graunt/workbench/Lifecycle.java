package org.graunt.workbench;

import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.data.ImportWizard;
import org.graunt.workbench.project.ProblemsView;
import org.graunt.workbench.project.Projects;
import org.graunt.workbench.project.Runs;

/** What happens as the workbench starts and stops. */
final class Lifecycle extends WorkbenchAdvisor {
  private final WorkspaceFolder workspace;

  Lifecycle(WorkspaceFolder workspace) {
    this.workspace = workspace;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    Projects.start();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1440, screen.width - 40), Math.min(940, screen.height - 60)));
        window.setTitle("Graunt");
        window.setShowCoolBar(true);
        window.setShowStatusLine(true);
        window.addEditorAreaTransfer(FileTransfer.getInstance());
        window.configureEditorAreaDropListener(
            ImportWizard.dropListener(event -> Optional.empty()));
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    if (Editors.page().getEditorReferences().length == 0) {
      Editors.openWelcome();
    }
    ProblemsView.appearWhenNeeded();
    Tasks.attempt(workspace::started);
  }

  @Override
  public boolean preShutdown() {
    return !Runs.any()
        || MessageDialog.openQuestion(
            Editors.shell(),
            "Quit Graunt",
            "A study is still running. Cancel it and quit? Its earlier results are kept.");
  }

  @Override
  public void postShutdown() {
    Tasks.cancelAll();
    Projects.stop();
  }
}
