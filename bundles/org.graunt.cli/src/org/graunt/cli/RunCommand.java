package org.graunt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.GrauntException;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.examples.ExampleProject;
import org.graunt.runtime.Failures;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.cluster.SplitStudy;
import org.graunt.runtime.study.StepStatus;
import org.graunt.runtime.study.Study;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.runtime.study.StudyRunner;

/** The commands that run studies: run and demo. */
final class RunCommand {
  private static final Option<Boolean> FORCE =
      Option.of(
              "force", "Force", OptionType.flag(), "Runs every step, also those that are current.")
          .withDefault("false");

  static final List<Option<?>> OPTIONS = List.of(FORCE, Cli.THREADS);

  static final List<Option<?>> OPTIONS_OF_RUN =
      Stream.concat(OPTIONS.stream(), SlurmRun.OPTIONS.stream()).toList();
  private static final TableLayout STEPS =
      TableLayout.of(
          "steps",
          "The steps of the studies",
          Column.text("study", "The study's name").asKey(),
          Column.text("step", "The step's name").asKey(),
          Column.text("status", "ran, current, submitted or failed"),
          Column.text("folder", "Where its result is"));

  private final Catalogue catalogue;
  private final Terminal terminal;
  private final Path directory;
  private final TableBuilder steps = Table.builder(STEPS);
  private final Set<String> said = new HashSet<>();
  private int status = ExitStatus.DONE;

  RunCommand(Catalogue catalogue, Terminal terminal, Path directory) {
    this.catalogue = catalogue;
    this.terminal = terminal;
    this.directory = directory;
  }

  int run(List<String> words) {
    Arguments arguments = Arguments.parse(words, OPTIONS_OF_RUN, "graunt help run");
    if (arguments.words().isEmpty()) {
      throw new UsageException(
          "Write 'graunt run PROJECT' or 'graunt run STUDY'; the project here is '.'.");
    }
    List<StudyLocation> studies = new ArrayList<>();
    for (String path : arguments.words()) {
      if (!studies.addAll(StudyLocation.under(directory.resolve(path)))) {
        throw new UsageException(
            path + " holds no study; a project keeps them as studies/NAME" + Study.SUFFIX + ".");
      }
    }
    SlurmRun slurm = new SlurmRun(arguments.options(), terminal);
    if (slurm.isWanted()) {
      runOnSlurm(studies, arguments, slurm);
    } else {
      studies.forEach(
          study ->
              run(study, arguments).ifPresent(report -> terminal.say("The report is " + report)));
    }
    terminal.print(steps.build());
    return status;
  }

  int demo(List<String> words) {
    Arguments arguments = Arguments.parse(words, OPTIONS, "graunt help demo");
    if (arguments.words().size() > 1) {
      throw new UsageException("Write 'graunt demo' or 'graunt demo DIR', with one folder.");
    }
    Path folder =
        directory
            .resolve(arguments.words().isEmpty() ? ExampleProject.NAME : arguments.words().get(0))
            .toAbsolutePath()
            .normalize();
    try {
      ExampleProject.writeTo(folder);
    } catch (IOException e) {
      throw Failures.writing(folder, e);
    }
    terminal.say("Running the example project in " + folder);
    for (String other : ExampleProject.OTHER_STUDIES) {
      run(new StudyLocation(folder.resolve(other)), arguments)
          .ifPresent(report -> terminal.say("A further report is " + report));
    }
    run(new StudyLocation(folder.resolve(ExampleProject.STUDY)), arguments)
        .ifPresent(report -> terminal.print("The report is " + report + "\n"));
    return status;
  }

  /** Returns the report. */
  private Optional<Path> run(StudyLocation study, Arguments arguments) {
    Context context = Cli.context(arguments);
    return attempt(
        () -> {
          new StudyRunner(study, catalogue, context, terminal)
              .run(arguments.options().get(FORCE))
              .forEach(step -> report(study, step));
          return study.report();
        });
  }

  private void runOnSlurm(List<StudyLocation> studies, Arguments arguments, SlurmRun slurm) {
    Context context = Cli.context(arguments);
    Map<StudyLocation, Supplier<List<StepStatus>>> started = new LinkedHashMap<>();
    for (StudyLocation study : studies) {
      attempt(
              () ->
                  slurm.start(
                      new SplitStudy(study, catalogue, context, terminal),
                      arguments.options().get(FORCE)))
          .ifPresent(rest -> started.put(study, rest));
    }
    started.forEach(
        (study, rest) -> {
          List<StepStatus> statuses = attempt(rest).orElse(List.of());
          statuses.forEach(step -> report(study, step));
          if (statuses.stream().anyMatch(step -> step.state() == StepStatus.State.SUBMITTED)) {
            terminal.say("The report will be " + study.report());
          } else if (!statuses.isEmpty()
              && statuses.stream().noneMatch(step -> step.error().isPresent())) {
            terminal.say("The report is " + study.report());
          }
        });
  }

  /** A study that cannot be read does not keep the others from running. */
  private <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (GrauntException e) {
      fail(e.getMessage(), ExitStatus.of(e));
      return Optional.empty();
    }
  }

  private void report(StudyLocation study, StepStatus step) {
    String name = step.step().name();
    String where = study.label() + ", step " + name + ": ";
    // Steps repeat the warnings of their data and their input.
    step.warnings().stream()
        .filter(warning -> said.add(study + warning))
        .forEach(warning -> terminal.warn(where + warning));
    step.failures().forEach(failure -> fail(where + failure, ExitStatus.COMPUTATION_FAILED));
    step.error()
        .ifPresent(
            error -> {
              boolean placed =
                  !step.step().problems().isEmpty()
                      || error instanceof DataException data && !data.problems().isEmpty();
              fail((placed ? "" : where) + error.getMessage(), ExitStatus.of(error));
            });
    steps
        .row()
        .add(study.name())
        .add(name)
        .add(step.state() == StepStatus.State.CURRENT && step.ran() ? "ran" : step.state().words())
        .add(study.step(name).result().map(Path::toString).orElse(""));
  }

  private void fail(String sentence, int exitStatus) {
    if (said.add(sentence)) {
      terminal.error(sentence);
    }
    status = Math.max(status, exitStatus);
  }
}
