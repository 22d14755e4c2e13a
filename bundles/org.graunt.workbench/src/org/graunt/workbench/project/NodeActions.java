package org.graunt.workbench.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.graunt.core.UsageException;
import org.graunt.runtime.project.Project;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.common.Widgets;
import org.graunt.workbench.data.ImportWizard;
import org.graunt.workbench.study.StudyEditor;

/** What can be done to an entry of the explorer. */
final class NodeActions {
  private static final Set<Node.Type> DELETABLE =
      EnumSet.of(
          Node.Type.DATA_FOLDER,
          Node.Type.DATA_FILE,
          Node.Type.STUDY,
          Node.Type.STUDY_RESULTS,
          Node.Type.RESULT);

  private NodeActions() {}

  /** Returns false if the entry has nothing to open. */
  static boolean open(Node node) {
    Path parent = node.path().resolve("..").normalize();
    switch (node.type()) {
      case DATA_FOLDER -> Editors.openData(node.path());
      // Files in a folder of their own belong together, as deaths and exposures do.
      case DATA_FILE ->
          Editors.openData(parent.equals(node.project().data()) ? node.path() : parent);
      case STUDY -> Editors.openStudy(node.study().orElseThrow());
      case STEP ->
          ((StudyEditor) Editors.openStudy(node.study().orElseThrow())).showStep(node.fileName());
      case RESULT -> Editors.openResult(node.study().orElseThrow(), node.fileName());
      case REPORT -> Editors.openOutside(node.path());
      default -> {
        return false;
      }
    }
    return true;
  }

  static void onKey(Node node, int key) {
    if (key == SWT.F2 && (node.type() == Node.Type.PROJECT || node.type() == Node.Type.STUDY)) {
      rename(node);
    } else if (key == SWT.DEL && node.type() == Node.Type.PROJECT) {
      remove(node.project());
    } else if (key == SWT.DEL && DELETABLE.contains(node.type())) {
      delete(node);
    }
  }

  static void fill(IMenuManager menu, Optional<Node> selected) {
    if (selected.isEmpty()) {
      menu.add(Widgets.action("&New Project\u2026", ProjectDialogs::create));
      menu.add(Widgets.action("&Open Project\u2026", ProjectDialogs::open));
      return;
    }
    Node node = selected.get();
    if (node.type().compareTo(Node.Type.DATA_FOLDER) >= 0
        && node.type() != Node.Type.STUDY_RESULTS) {
      menu.add(Widgets.action("&Open", () -> open(node)));
    }
    node.study()
        .filter(
            study ->
                node.type() == Node.Type.STEP && study.step(node.fileName()).result().isPresent())
        .ifPresent(
            study ->
                menu.add(
                    Widgets.action(
                        "Open Res&ult", () -> Editors.openResult(study, node.fileName()))));
    node.study()
        .filter(study -> Files.exists(study.file()))
        .ifPresent(study -> menu.add(Widgets.action("&Run Study", () -> Runs.start(study))));
    menu.add(new Separator());
    menu.add(
        Widgets.action(
            "&Import Data\u2026", () -> ImportWizard.open(Optional.of(node.project()), List.of())));
    menu.add(Widgets.action("New &Study\u2026", () -> ProjectDialogs.newStudy(node.project())));
    menu.add(new Separator());
    if (node.type() == Node.Type.PROJECT || node.type() == Node.Type.STUDY) {
      menu.add(Widgets.action("Re&name\u2026", () -> rename(node)));
    }
    if (node.type() == Node.Type.PROJECT) {
      menu.add(
          Widgets.action("&Export as Zip\u2026", () -> ProjectDialogs.exportZip(node.project())));
      menu.add(Widgets.action("Close or &Delete\u2026", () -> remove(node.project())));
    } else if (DELETABLE.contains(node.type())) {
      menu.add(Widgets.action("&Delete\u2026", () -> delete(node)));
    }
  }

  private static void rename(Node node) {
    Project project = node.project();
    boolean isProject = node.type() == Node.Type.PROJECT;
    Function<String, Path> target =
        name -> isProject ? node.path().resolveSibling(name) : project.study(name).file();
    ProjectDialogs.askName(
        isProject ? "Rename Project" : "Rename Study",
        "Rename",
        node.label(),
        target,
        name -> {
          boolean free =
              isIdle(project)
                  && Editors.closeUnder(node.path(), true)
                  && node.study()
                      .map(study -> Editors.closeUnder(study.results(), false))
                      .orElse(true);
          return free
              && Tasks.attempt(
                  () -> {
                    if (isProject) {
                      Projects.add(new Project(Files.move(node.path(), target.apply(name))));
                      Projects.remove(project);
                    } else {
                      Editors.openStudy(project.rename(node.study().orElseThrow(), name));
                      Projects.refresh();
                    }
                  });
        });
  }

  private static void remove(Project project) {
    int choice =
        new MessageDialog(
                Editors.shell(),
                "Close or Delete Project",
                null,
                "Closing takes "
                    + project.name()
                    + " off this list and keeps its files.\n\n"
                    + "Deleting also removes, for good, the folders data, studies and results in\n"
                    + project.folder(),
                MessageDialog.QUESTION,
                0,
                "&Close",
                "&Delete the Files",
                IDialogConstants.CANCEL_LABEL)
            .open();
    if ((choice == 0 || choice == 1)
        && isIdle(project)
        && Editors.closeUnder(project.folder(), choice == 0)) {
      Projects.remove(project);
      if (choice == 1) {
        Tasks.start(
            "Deleting " + project.name(),
            monitor -> project.erase(),
            gone ->
                Changes.tell(
                    project.folder() + (gone ? " is deleted" : " holds other files, and is kept")));
      }
    }
  }

  private static void delete(Node node) {
    String kept = node.type() == Node.Type.STUDY ? " Its results stay until you delete them." : "";
    if (isIdle(node.project())
        && MessageDialog.open(
                MessageDialog.CONFIRM,
                Editors.shell(),
                "Delete",
                "Delete " + node.project().relative(node.path()) + " for good?" + kept,
                SWT.NONE,
                "&Delete",
                IDialogConstants.CANCEL_LABEL)
            == 0) {
      Editors.closeUnder(node.path(), false);
      Tasks.start(
          "Deleting " + node.label(),
          monitor -> {
            node.project().delete(node.path());
            return node;
          },
          gone -> Projects.refresh());
    }
  }

  private static boolean isIdle(Project project) {
    boolean running = Runs.anyUnder(project.folder());
    if (running) {
      Tasks.show(
          new UsageException(
              "A study of this project is running; wait for it, or cancel it first."));
    }
    return !running;
  }
}
