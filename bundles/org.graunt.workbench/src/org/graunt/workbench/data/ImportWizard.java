package org.graunt.workbench.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.DropTargetListener;
import org.graunt.runtime.data.DataRequest;
import org.graunt.runtime.project.Project;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Icon;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.project.Focus;
import org.graunt.workbench.project.ProjectDialogs;
import org.graunt.workbench.project.Projects;

/**
 * Brings files into a project, after showing what was read from them or what is wrong with them.
 */
public final class ImportWizard extends Wizard {
  private final FilesPage files;
  private final PreviewPage preview;

  private ImportWizard(Project project, List<Path> dropped) {
    setWindowTitle("Import Data");
    setDefaultPageImageDescriptor(Icon.BANNER.descriptor());
    files = new FilesPage(project, dropped);
    preview = new PreviewPage(files::paths);
  }

  /** With files given, it starts at their preview. */
  public static void open(Optional<Project> project, List<Path> dropped) {
    if (Projects.all().isEmpty()) {
      ProjectDialogs.create();
    }
    project
        .or(Focus::project)
        .ifPresent(
            target -> {
              ImportWizard wizard = new ImportWizard(target, dropped);
              WizardDialog dialog = new WizardDialog(Editors.shell(), wizard);
              dialog.setMinimumPageSize(900, 520);
              dialog.create();
              if (!dropped.isEmpty()) {
                dialog.showPage(wizard.preview);
              }
              dialog.open();
            });
  }

  /** Takes files that are dropped from a file manager, for the project that the event points at. */
  public static DropTargetListener dropListener(
      Function<DropTargetEvent, Optional<Project>> projectOf) {
    return new DropTargetAdapter() {
      @Override
      public void dragOver(DropTargetEvent event) {
        // A move would let the source delete the user's files.
        event.detail = DND.DROP_COPY;
      }

      @Override
      public void drop(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
        Optional<Project> project = projectOf.apply(event);
        if (event.data instanceof String[] paths) {
          Tasks.onUiThread(() -> open(project, Arrays.stream(paths).map(Path::of).toList()));
        }
      }
    };
  }

  @Override
  public void addPages() {
    addPage(files);
    addPage(preview);
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == preview && preview.isPageComplete();
  }

  @Override
  public boolean performFinish() {
    Project project = files.project();
    List<Path> paths = files.paths();
    String name = preview.suggestedName();
    DataRequest how = preview.request();
    Tasks.start(
        "Copying data",
        monitor -> {
          Path copied = project.addData(paths, name);
          if (how.importer().isPresent() || !how.options().given().isEmpty()) {
            project.addStudy(
                name,
                DataStudies.blank(
                    String.valueOf(copied.getFileName()),
                    new DataRequest(
                        List.of(project.relative(copied)), how.importer(), how.options())));
          }
          return copied;
        },
        copied -> {
          Projects.refresh();
          Editors.openData(copied);
        });
    return true;
  }
}
