package org.graunt.workbench.data;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.graunt.runtime.project.Project;
import org.graunt.workbench.common.Widgets;
import org.graunt.workbench.project.Projects;

/** Which files to import, and into which project. */
final class FilesPage extends WizardPage {
  private final List<Project> projects = Projects.all();
  private final Project initial;
  private final List<Path> dropped;
  private Combo project;
  private Text paths;

  FilesPage(Project initial, List<Path> dropped) {
    super("files");
    this.initial = initial;
    this.dropped = List.copyOf(dropped);
    setTitle("Choose the files");
    setDescription(
        "Files, folders or zip archives. Choose deaths and exposures together; the format is"
            + " recognised from the content.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Widgets.column(parent, 10);
    project =
        Widgets.choice(
            Widgets.row(page, 2),
            "Into the &project:",
            projects.stream().map(Project::name).toList());
    project.select(projects.indexOf(initial));
    Widgets.label(page, "&Files and folders, one on each line:");
    paths =
        Widgets.named(
            Widgets.fill(new Text(page, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL)),
            "Files and folders");
    paths.addTraverseListener(
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    paths.addModifyListener(event -> validate());
    Composite buttons = Widgets.row(page, 2);
    Widgets.button(
        buttons,
        "&Add files\u2026",
        () -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
          if (dialog.open() != null) {
            Arrays.stream(dialog.getFileNames())
                .forEach(name -> add(Path.of(dialog.getFilterPath()).resolve(name)));
          }
        });
    Widgets.button(
        buttons,
        "Add a f&older\u2026",
        () ->
            Optional.ofNullable(new DirectoryDialog(getShell()).open())
                .map(Path::of)
                .ifPresent(this::add));
    dropped.forEach(this::add);
    validate();
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      paths.setFocus();
    }
  }

  Project project() {
    return projects.get(project.getSelectionIndex());
  }

  List<Path> paths() {
    return lines().map(Path::of).map(Path::toAbsolutePath).distinct().toList();
  }

  private Stream<String> lines() {
    return paths.getText().lines().map(String::strip).filter(line -> !line.isEmpty());
  }

  private void add(Path path) {
    paths.setText(
        Stream.concat(lines(), Stream.of(path.toString()))
            .collect(Collectors.joining("\n", "", "\n")));
  }

  private void validate() {
    Optional<String> missing = lines().filter(line -> !new File(line).exists()).findFirst();
    setErrorMessage(missing.map(line -> "There is no file or folder " + line).orElse(null));
    setPageComplete(missing.isEmpty() && lines().findAny().isPresent());
  }
}
