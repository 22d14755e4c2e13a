package org.graunt.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.launcher.setup.Configuration;
import org.graunt.runtime.Failures;
import org.graunt.runtime.cluster.Part;
import org.graunt.runtime.cluster.SbatchOptions;
import org.graunt.runtime.cluster.SlurmJobs;
import org.graunt.runtime.cluster.SplitStudy;
import org.graunt.runtime.study.StepStatus;

/** The forms of the command run that use Slurm: the user's, and those of the jobs. */
final class SlurmRun {
  private static final Option<Boolean> SLURM =
      flag(
          "slurm",
          "Submits the steps to Slurm as a job array and a merge. Run again after a failure, it"
              + " submits only the missing parts.");
  private static final Option<String> SBATCH =
      Option.of(
          "sbatch",
          "Options for sbatch",
          OptionType.text(),
          "With slurm: options for every job, in quotes, after those of the setting sbatch.");
  private static final Option<Integer> PARTS =
      Option.of(
          "parts",
          "Parts",
          OptionType.integer(1, 1_000_000),
          "With slurm: the number of tasks for each bootstrap. Default: 100, or fewer to give each"
              + " ten replicates.");
  private static final Option<Boolean> WAIT =
      flag("wait", "With slurm: waits for the jobs, and reports as a local run does.");
  private static final Option<Integer> TASK =
      Option.of(
          "slurm-task",
          "Task",
          OptionType.integer(1, Integer.MAX_VALUE),
          "For the jobs themselves: computes this part.");
  private static final Option<Boolean> MERGE =
      flag("slurm-merge", "For the jobs themselves: merges the finished parts.");
  static final List<Option<?>> OPTIONS = List.of(SLURM, SBATCH, PARTS, WAIT, TASK, MERGE);

  private final Options options;
  private final Terminal terminal;
  private final List<String> sbatch = new ArrayList<>();

  SlurmRun(Options options, Terminal terminal) {
    this.options = options;
    this.terminal = terminal;
    for (Option<?> option : List.of(SBATCH, PARTS, WAIT)) {
      if (options.given().containsKey(option.id()) && !options.get(SLURM)) {
        throw new UsageException("The option " + option.id() + " needs the option slurm.");
      }
    }
    if (options.get(SLURM)) {
      if (options.find(Cli.THREADS).isPresent()) {
        throw new UsageException(
            "On Slurm a task has a thread for each of its CPUs; ask for them with"
                + " --sbatch=--cpus-per-task=N.");
      }
      Stream.concat(Configuration.read().sbatch().stream(), options.find(SBATCH).stream())
          .map(SbatchOptions::parse)
          .forEach(sbatch::addAll);
    }
  }

  boolean isWanted() {
    return options.get(SLURM) || options.get(MERGE) || options.find(TASK).isPresent();
  }

  /**
   * Does all that needs no waiting, so that every study is in the queue before any is waited for.
   *
   * @return the rest of the work, which gives how the steps stand
   */
  Supplier<List<StepStatus>> start(SplitStudy study, boolean force) {
    try {
      Optional<Integer> task = options.find(TASK);
      if (task.isPresent()) {
        Part part = study.part(task.get());
        terminal.say("Computing " + part + ".");
        study.compute(part);
        return List::of;
      }
      if (options.get(MERGE)) {
        List<StepStatus> merged = study.merge();
        return () -> merged;
      }
      SlurmJobs jobs = new SlurmJobs(study, terminal);
      Optional<String> submitted = jobs.submit(force, options.find(PARTS), sbatch);
      if (submitted.isEmpty()) {
        return () -> study.runner().run(false);
      }
      terminal.say(
          study.location().label() + ": " + submitted.get() + " The logs are in " + jobs.folder());
      return options.get(WAIT)
          ? () -> await(study, jobs)
          : () -> statuses(study, step -> StepStatus.of(step.step(), StepStatus.State.SUBMITTED));
    } catch (IOException e) {
      throw Failures.writing(study.location().project(), e);
    }
  }

  private List<StepStatus> await(SplitStudy study, SlurmJobs jobs) {
    jobs.await();
    try {
      jobs.mergeLog().stream().filter(line -> line.startsWith("Warning: ")).forEach(terminal::say);
    } catch (IOException e) {
      terminal.warn(Failures.describe(e) + ".");
    }
    return statuses(
        study,
        step ->
            step.error().isPresent()
                ? step
                : StepStatus.failed(
                    step.step(),
                    new ComputationException("The merge did not finish. " + SplitStudy.RESUME)));
  }

  private static List<StepStatus> statuses(SplitStudy study, UnaryOperator<StepStatus> ifUnmerged) {
    Set<String> unmerged = study.unmergedSteps();
    return study.runner().inspect().stream()
        .map(step -> unmerged.contains(step.step().name()) ? ifUnmerged.apply(step) : step)
        .toList();
  }

  private static Option<Boolean> flag(String id, String help) {
    return Option.of(id, id, OptionType.flag(), help).withDefault("false");
  }
}
