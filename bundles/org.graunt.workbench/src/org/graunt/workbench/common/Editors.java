package org.graunt.workbench.common;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.graunt.core.UsageException;
import org.graunt.report.HtmlReport;
import org.graunt.runtime.study.StudyLocation;

/** Opens things in the window. */
public final class Editors {
  private static final String PREFIX = "org.graunt.workbench.";

  private Editors() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** The parent for a dialog. */
  public static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  public static void openWelcome() {
    open("welcome", Path.of(""), "Welcome");
  }

  public static void openCatalogue() {
    open("catalogue", Path.of(""), "Catalogue");
  }

  public static void openData(Path path) {
    open("data", path, String.valueOf(path.getFileName()));
  }

  public static IEditorPart openStudy(StudyLocation study) {
    return open("study", study.file(), study.name());
  }

  public static void openResult(StudyLocation study, String step) {
    open("result", study.step(step).path(), study.name() + " / " + step);
  }

  /** Opens a report in the browser, or says where it is if there is none. */
  public static void openOutside(Path file) {
    Tasks.attempt(
        () -> {
          if (!HtmlReport.isSafeToOpen(file)) {
            throw new UsageException(
                "This report is not as Graunt wrote it, so it is not opened; run the study to write"
                    + " it again.");
          }
          if (!Program.launch(file.toString())) {
            MessageDialog.openInformation(
                shell(), "Report", "No browser could be started. The report is\n" + file);
          }
        });
  }

  public static void showView(String id) {
    showView(id, IWorkbenchPage.VIEW_ACTIVATE);
  }

  /** The mode is one of those of {@link IWorkbenchPage}. */
  public static void showView(String id, int mode) {
    try {
      page().showView(id, null, mode);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Closes the editors of anything under a path; false if the user keeps one open. */
  public static boolean closeUnder(Path path, boolean offerToSave) {
    return page()
        .closeEditors(
            Arrays.stream(page().getEditorReferences())
                .filter(
                    editor -> pathOf(editor).filter(shown -> shown.startsWith(path)).isPresent())
                .toArray(IEditorReference[]::new),
            offerToSave);
  }

  /** Saves the file's editor if it has changes; false if that did not work. */
  public static boolean save(Path file) {
    return Arrays.stream(page().getDirtyEditors())
        .filter(editor -> editor instanceof PathEditor ours && ours.path().equals(file))
        .allMatch(editor -> page().saveEditor(editor, false) && !editor.isDirty());
  }

  private static Optional<Path> pathOf(IEditorReference editor) {
    try {
      return editor.getEditorInput() instanceof PathInput input
          ? Optional.of(input.path())
          : Optional.empty();
    } catch (PartInitException e) {
      return Optional.empty();
    }
  }

  private static IEditorPart open(String editor, Path path, String name) {
    try {
      return page().openEditor(new PathInput(path, name), PREFIX + editor + "Editor");
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }
}
