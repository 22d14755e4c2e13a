package org.graunt.workbench.project;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.workbench.common.PathEditor;
import org.graunt.workbench.common.Tasks;

/** The project and the study that commands apply to: those selected, or else those being edited. */
public final class Focus {
  private Focus() {}

  public static Optional<Project> project() {
    return selectedNode()
        .map(Node::project)
        .or(() -> editor().flatMap(editor -> Projects.containing(editor.path())))
        .or(() -> Projects.all().stream().findFirst());
  }

  public static Optional<StudyLocation> study() {
    return selectedNode()
        .flatMap(Node::study)
        .or(() -> editor().flatMap(PathEditor::study))
        .filter(study -> Files.exists(study.file()));
  }

  /** Calls the listener whenever either may have changed. */
  public static void watch(IWorkbenchWindow window, Runnable listener) {
    window.getSelectionService().addSelectionListener((part, selection) -> listener.run());
    window
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partActivated(IWorkbenchPartReference part) {
                listener.run();
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                Tasks.onUiThread(listener);
              }
            });
  }

  private static Optional<IWorkbenchPage> page() {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .map(IWorkbenchWindow::getActivePage)
        .filter(Objects::nonNull)
        .findFirst();
  }

  private static Optional<Node> selectedNode() {
    return page()
        .map(IWorkbenchPage::getActivePart)
        .flatMap(
            part -> part instanceof ExplorerView explorer ? explorer.selected() : Optional.empty());
  }

  private static Optional<PathEditor> editor() {
    return page()
        .map(IWorkbenchPage::getActiveEditor)
        .filter(PathEditor.class::isInstance)
        .map(PathEditor.class::cast);
  }
}
