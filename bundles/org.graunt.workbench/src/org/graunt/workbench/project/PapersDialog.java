package org.graunt.workbench.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.graunt.examples.Paper;
import org.graunt.examples.PapersProject;
import org.graunt.runtime.project.Project;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.FormDialog;
import org.graunt.workbench.common.Home;
import org.graunt.workbench.common.Plugins;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;

/** Asks where the user's downloads are, writes the project that repeats the papers, and runs it. */
public final class PapersDialog extends FormDialog {
  private static final String TITLE = "Repeat the Five Papers";
  private static final int POLL_MILLISECONDS = 500;

  private Text hmd;
  private Text who;
  private Text folder;

  private PapersDialog() {
    super(TITLE, "Run");
  }

  public static void show() {
    new PapersDialog().open();
  }

  /** A line that leads here. */
  public static void link(Composite parent) {
    Link link = new Link(parent, SWT.NONE);
    link.setText(
        "<a>Repeat five papers</a> on your HMD and WHO downloads, with their numbers beside ours.");
    link.addListener(SWT.Selection, event -> show());
  }

  @Override
  protected void createFields(Composite parent) {
    Widgets.note(
        parent,
        "Give whatever you have downloaded from the Human Mortality Database and the WHO Mortality"
            + " Database: a folder, a zip archive or library:NAME. One of the two is enough. What"
            + " the papers use is copied into the project, and each report names the data that it"
            + " lacks. Nothing in an existing project is replaced.",
        Theme.ink());
    Composite fields = Widgets.row(parent, 3);
    hmd = pathField(fields, "&HMD downloads:", "", this::chooseFolder);
    who = pathField(fields, "&WHO downloads:", "", this::chooseFolder);
    folder =
        pathField(
            fields,
            "&Project:",
            Home.projects().resolve(PapersProject.NAME).toString(),
            this::chooseFolder);
  }

  @Override
  protected Optional<String> obstacle() {
    if (downloads().isEmpty()) {
      return Optional.of("Say where your downloads are.");
    }
    if (!Path.of(folder.getText()).isAbsolute()) {
      return Optional.of("Give the whole path of the project's folder.");
    }
    return downloads().stream()
        .filter(
            path ->
                !path.startsWith("library:")
                    && !(Path.of(path).isAbsolute() && Files.exists(Path.of(path))))
        .findFirst()
        .map(path -> "There is no file or folder " + path);
  }

  @Override
  protected boolean finish() {
    Project project = new Project(Path.of(folder.getText()));
    List<String> downloads = downloads();
    Changes.tell("Looking through the downloads");
    Tasks.start(
        "Looking through the downloads",
        monitor ->
            PapersProject.of(Plugins.catalogue(), project.folder(), downloads, monitor)
                .writeTo(project.folder(), List.of(Paper.values())),
        warnings -> {
          Projects.add(project);
          run(project, warnings);
        });
    return true;
  }

  private List<String> downloads() {
    return Stream.of(hmd, who)
        .map(field -> field.getText().strip())
        .filter(path -> !path.isEmpty())
        .toList();
  }

  /** Starts the studies together, so that one Cancel stops them all. */
  private static void run(Project project, List<String> warnings) {
    Stream.of(Paper.values()).forEach(paper -> Runs.start(project.study(paper.id())));
    whenFinished(project, () -> new PapersReports(TITLE, project, warnings).open());
  }

  private static void whenFinished(Project project, Runnable next) {
    if (Runs.anyUnder(project.folder())) {
      Display.getCurrent()
          .timerExec(POLL_MILLISECONDS, () -> Tasks.onUiThread(() -> whenFinished(project, next)));
    } else {
      next.run();
    }
  }
}
