package org.graunt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graunt.core.GrauntException;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.examples.Paper;
import org.graunt.examples.PapersProject;
import org.graunt.runtime.Failures;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.PluginHelp;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.study.Comparisons;
import org.graunt.runtime.study.StepStatus;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.runtime.study.StudyRunner;

/** The command papers: writes the project that repeats the papers, and runs it. */
final class PapersCommand {
  private static final Option<String> OUT =
      Option.of(
              "out",
              "Project",
              OptionType.text(),
              "The project's folder. Files that are there are never replaced.")
          .withDefault(PapersProject.NAME);
  private static final Option<List<Paper>> PAPER =
      Option.of(
          "paper",
          "Papers",
          OptionType.listOf(OptionType.choice(Paper.class)),
          "Default: all five.");
  private static final List<Option<?>> OPTIONS = List.of(OUT, PAPER, Cli.THREADS);

  private static final TableLayout PAPERS =
      TableLayout.of(
          "papers",
          "The papers",
          Column.text("paper", "Its study's name").asKey(),
          Column.text("published", "How its published values compare with ours"),
          Column.text("report", "Where its report is"));

  private final Catalogue catalogue;
  private final Terminal terminal;
  private final Path directory;
  private int status = ExitStatus.DONE;

  PapersCommand(Catalogue catalogue, Terminal terminal, Path directory) {
    this.catalogue = catalogue;
    this.terminal = terminal;
    this.directory = directory;
  }

  static String help() {
    return PluginHelp.options("Options", OPTIONS)
        + """

        DATA is whatever you have downloaded from the Human Mortality Database and the WHO Mortality
        Database: files, folders, zip archives or library:NAME/PATH. What the papers use is copied into
        the project. Each report names the data that it lacks; give the command again to add it.
        """;
  }

  int execute(List<String> words) {
    Arguments arguments = Arguments.parse(words, OPTIONS, "graunt help papers");
    if (arguments.words().isEmpty()) {
      throw new UsageException(
          "Write 'graunt papers DATA...', with the folders, zip archives or files of your HMD and"
              + " WHO downloads.");
    }
    List<Paper> papers =
        arguments.options().find(PAPER).orElse(List.of(Paper.values())).stream()
            .distinct()
            .toList();
    Context context = Cli.context(arguments);
    Project project = new Project(directory.resolve(arguments.options().get(OUT)));
    TableBuilder table = Table.builder(PAPERS);
    try {
      PapersProject.of(catalogue, directory, arguments.words(), terminal)
          .writeTo(project.folder(), papers)
          .forEach(terminal::warn);
      for (Paper paper : papers) {
        terminal.say("Repeating " + paper.authors());
        StudyLocation study = project.study(paper.id());
        if (run(study, context)) {
          table.row().add(paper.id()).add(Comparisons.tally(study)).add(study.report().toString());
        }
      }
    } catch (IOException e) {
      throw Failures.writing(project.folder(), e);
    }
    terminal.print(table.build());
    return status;
  }

  /** Returns whether there is a report. The steps' many warnings are left to it. */
  private boolean run(StudyLocation study, Context context) {
    try {
      List<StepStatus> steps = new StudyRunner(study, catalogue, context, terminal).run(false);
      for (StepStatus step : steps) {
        String where = study.label() + ", step " + step.step().name() + ": ";
        step.failures().forEach(failure -> fail(where + failure, ExitStatus.COMPUTATION_FAILED));
        step.error().ifPresent(error -> fail(where + error.getMessage(), ExitStatus.of(error)));
      }
      steps.stream()
          .filter(step -> step.state() == StepStatus.State.NO_DATA)
          .flatMap(step -> step.warnings().stream())
          .distinct()
          .forEach(lack -> terminal.say("  Lacking: " + lack));
      return true;
    } catch (GrauntException e) {
      fail(e.getMessage(), ExitStatus.of(e));
      return false;
    }
  }

  private void fail(String sentence, int exitStatus) {
    terminal.error(sentence);
    status = Math.max(status, exitStatus);
  }
}
