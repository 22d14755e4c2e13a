package org.graunt.workbench.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.graunt.examples.ExampleProject;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.project.ProjectArchive;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.runtime.study.StudyText;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.FormDialog;
import org.graunt.workbench.common.Home;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;

/** Making, opening, packing and unpacking projects. */
public final class ProjectDialogs {
  private ProjectDialogs() {}

  public static void create() {
    new PlaceDialog("New Project", "Create") {
      @Override
      protected boolean finish() {
        return Tasks.attempt(() -> Projects.add(Project.create(folder())));
      }
    }.open();
  }

  public static void open() {
    new FormDialog("Open Project", "Open") {
      private Text folder;

      @Override
      protected void createFields(Composite parent) {
        Widgets.note(
            parent,
            "Choose the folder that holds the project's data and studies. It stays where it is.",
            Theme.ink());
        folder = pathField(Widgets.row(parent, 3), "&Folder:", "", this::chooseFolder);
      }

      @Override
      protected Optional<String> obstacle() {
        Path path = Path.of(folder.getText());
        return path.isAbsolute() && Files.isDirectory(path)
            ? Optional.empty()
            : Optional.of("Give the whole path of a folder that exists.");
      }

      @Override
      protected boolean finish() {
        Path path = Path.of(folder.getText());
        if (Project.PARTS.stream().anyMatch(part -> Files.isDirectory(path.resolve(part)))) {
          return Tasks.attempt(() -> Projects.add(new Project(path)));
        }
        return MessageDialog.openQuestion(
                getShell(),
                "Open Project",
                path
                    + " is not a project yet. Make it one, by adding the folders data, studies and"
                    + " results?")
            && Tasks.attempt(() -> Projects.add(Project.create(path)));
      }
    }.open();
  }

  public static void openExample() {
    Project project = new Project(Home.projects().resolve(ExampleProject.NAME));
    if (Tasks.attempt(() -> ExampleProject.writeTo(project.folder()))) {
      StudyLocation study = new StudyLocation(project.folder().resolve(ExampleProject.STUDY));
      Projects.add(project);
      Editors.openStudy(study);
      Runs.start(study, Optional.of(ExampleProject.FIRST_RESULT));
    }
  }

  public static void newStudy(Project project) {
    askName(
        "New Study",
        "Create",
        "",
        name -> project.study(name).file(),
        name ->
            Tasks.attempt(
                () -> {
                  List<String> data = Projects.dataEntries(project).stream().limit(1).toList();
                  Editors.openStudy(project.addStudy(name, StudyText.create(name, data)));
                  Projects.refresh();
                }));
  }

  public static void importZip() {
    new PlaceDialog("Import Project from Zip", "Import") {
      private Text zip;

      @Override
      protected void addFieldsAbove(Composite fields) {
        zip = pathField(fields, "&Zip file:", "", current -> chooseFile(current, SWT.OPEN));
        zip.addModifyListener(
            event ->
                suggestName(new File(zip.getText()).getName().replaceFirst("(?i)\\.zip$", "")));
      }

      @Override
      protected Optional<String> obstacle() {
        return Files.isRegularFile(Path.of(zip.getText()))
            ? super.obstacle()
            : Optional.of("Choose the zip file of a project.");
      }

      @Override
      protected boolean finish() {
        Path archive = Path.of(zip.getText());
        Path folder = folder();
        Tasks.start(
            "Importing a project",
            monitor -> ProjectArchive.unpack(archive, folder),
            Projects::add);
        return true;
      }
    }.open();
  }

  public static void exportZip(Project project) {
    new FormDialog("Export Project as Zip", "Export") {
      private Text zip;

      @Override
      protected void createFields(Composite parent) {
        Widgets.note(
            parent,
            "The archive holds the data, studies and results of "
                + project.name()
                + ". Check that the data's terms let you pass it on.",
            Theme.ink());
        zip =
            pathField(
                Widgets.row(parent, 3),
                "&Zip file:",
                project.folder() + ".zip",
                current -> chooseFile(current, SWT.SAVE));
      }

      @Override
      protected Optional<String> obstacle() {
        return Runs.anyUnder(project.folder())
            ? Optional.of("Wait until the project's studies have run.")
            : obstacleToFile(zip.getText());
      }

      @Override
      protected boolean finish() {
        Path file = Path.of(zip.getText());
        boolean confirmed = Editors.page().saveAllEditors(true) && mayWrite(file);
        if (confirmed) {
          Tasks.write(file, () -> ProjectArchive.pack(project, file));
        }
        return confirmed;
      }
    }.open();
  }

  /** Asks for a name whose file does not exist yet; the work returns whether it was done. */
  static void askName(
      String title,
      String verb,
      String initial,
      Function<String, Path> fileOf,
      Predicate<String> work) {
    new FormDialog(title, verb) {
      private Text name;

      @Override
      protected void createFields(Composite parent) {
        name = field(Widgets.row(parent, 2), "&Name:", initial);
        name.selectAll();
      }

      @Override
      protected Optional<String> obstacle() {
        return Project.obstacleToName(name.getText())
            .or(
                () ->
                    Optional.of("This name is taken.")
                        .filter(taken -> Files.exists(fileOf.apply(name.getText()))));
      }

      @Override
      protected boolean finish() {
        return work.test(name.getText());
      }
    }.open();
  }

  /** Asks for the name and the place of a new project's folder. */
  private abstract static class PlaceDialog extends FormDialog {
    private Text name;
    private Text place;

    PlaceDialog(String title, String verb) {
      super(title, verb);
    }

    protected void addFieldsAbove(Composite fields) {
      // A new project needs no more.
    }

    @Override
    protected void createFields(Composite parent) {
      Widgets.note(
          parent,
          "A project is a plain folder with data, studies and results, which you can move, copy or"
              + " keep in version control.",
          Theme.ink());
      Composite fields = Widgets.row(parent, 3);
      addFieldsAbove(fields);
      name = field(fields, "&Name:", "");
      ((GridData) name.getLayoutData()).horizontalSpan = 2;
      place = pathField(fields, "In &folder:", Home.projects().toString(), this::chooseFolder);
    }

    @Override
    protected Optional<String> obstacle() {
      if (!Path.of(place.getText()).isAbsolute()) {
        return Optional.of("Give the whole path of a folder.");
      }
      return Project.obstacleToName(name.getText())
          .or(
              () ->
                  Optional.of("That folder exists already; open it, or choose another name.")
                      .filter(taken -> Files.exists(folder())));
    }

    void suggestName(String text) {
      name.setText(text);
    }

    Path folder() {
      return Path.of(place.getText(), name.getText());
    }
  }
}
