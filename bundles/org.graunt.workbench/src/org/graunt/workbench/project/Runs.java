package org.graunt.workbench.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.graunt.core.ComputationException;
import org.graunt.core.plugin.Monitor;
import org.graunt.runtime.Defaults;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.study.StepStatus;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.runtime.study.StudyRunner;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Plugins;
import org.graunt.workbench.common.Tasks;

/** The studies that are running, each in a background job. */
public final class Runs {

  /** The step that is running, and how far its present task has come. */
  public record Progress(String step, String task, int done, int total) {}

  private static final Map<StudyLocation, Job> JOBS = new ConcurrentHashMap<>();
  private static final Map<StudyLocation, Progress> PROGRESS = new ConcurrentHashMap<>();
  private static final long ANNOUNCE_NANOSECONDS = 100_000_000;

  private Runs() {}

  public static void start(StudyLocation study) {
    start(study, Optional.empty());
  }

  /** Saves the study and runs it, and then opens the result of one step if that has any. */
  public static void start(StudyLocation study, Optional<String> stepToOpen) {
    if (!JOBS.containsKey(study) && Editors.save(study.file())) {
      PROGRESS.put(study, new Progress("", "Starting", 0, 1));
      Changes.tell(study.name() + " did not finish");
      Job job =
          Tasks.start(
              "Running " + study.name(),
              monitor -> run(study, monitor),
              steps -> finished(study, steps, stepToOpen),
              Tasks::show);
      JOBS.put(study, job);
      job.addJobChangeListener(IJobChangeListener.onDone(event -> ended(study)));
      if (job.getResult() != null) {
        ended(study);
      }
      Changes.announce();
    }
  }

  public static boolean any() {
    return !JOBS.isEmpty();
  }

  /** Whether a study at or under the path is running. */
  static boolean anyUnder(Path path) {
    return JOBS.keySet().stream().anyMatch(study -> study.file().startsWith(path));
  }

  public static Optional<Progress> progress(StudyLocation study) {
    return Optional.ofNullable(PROGRESS.get(study));
  }

  public static void cancel(StudyLocation study) {
    Optional.ofNullable(JOBS.get(study)).ifPresent(Job::cancel);
  }

  public static void cancelAll() {
    JOBS.values().forEach(Job::cancel);
  }

  /** For the status line; empty if nothing runs. */
  public static String summary() {
    return PROGRESS.entrySet().stream()
        .map(entry -> "Running " + entry.getKey().name() + ": " + words(entry.getValue()))
        .collect(Collectors.joining("    "));
  }

  public static String words(Progress progress) {
    return progress.task()
        + (progress.total() > 1 ? ", " + progress.done() + " of " + progress.total() : "");
  }

  private static List<StepStatus> run(StudyLocation study, Monitor job) {
    AtomicLong announced = new AtomicLong(System.nanoTime());
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String task, int done, int total) {
            boolean newStep = task.startsWith(StudyRunner.STEP_TASK);
            PROGRESS.computeIfPresent(
                study,
                (key, before) ->
                    new Progress(
                        newStep ? task.substring(StudyRunner.STEP_TASK.length()) : before.step(),
                        task,
                        done,
                        total));
            if (newStep || System.nanoTime() - announced.get() > ANNOUNCE_NANOSECONDS) {
              announced.set(System.nanoTime());
              Changes.announce();
            }
          }

          @Override
          public boolean isCancelled() {
            return job.isCancelled();
          }
        };
    return new StudyRunner(study, Plugins.catalogue(), Defaults.context(), monitor).run(false);
  }

  private static void ended(StudyLocation study) {
    JOBS.remove(study);
    PROGRESS.remove(study);
    Projects.refresh();
    Statuses.refresh(new Project(study.project()));
  }

  private static void finished(
      StudyLocation study, List<StepStatus> steps, Optional<String> stepToOpen) {
    List<String> errors =
        steps.stream()
            .flatMap(
                status ->
                    status.error().stream()
                        .map(
                            error ->
                                status.step().name()
                                    + ": "
                                    + error.getMessage().lines().findFirst().orElse("")))
            .toList();
    Changes.tell(
        study.name()
            + ": "
            + "finished, with "
            + steps.stream().filter(StepStatus::ran).count()
            + " of "
            + steps.size()
            + " computed anew");
    stepToOpen
        .filter(step -> study.step(step).result().isPresent())
        .ifPresent(step -> Editors.openResult(study, step));
    if (!errors.isEmpty()) {
      Tasks.show(
          new ComputationException(
              "These steps could not be run, and keep any earlier results.\n\n"
                  + String.join("\n", errors)));
    }
  }
}
