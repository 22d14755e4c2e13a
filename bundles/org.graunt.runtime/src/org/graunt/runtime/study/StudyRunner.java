package org.graunt.runtime.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.core.ComputationException;
import org.graunt.core.DataException;
import org.graunt.core.GrauntException;
import org.graunt.core.Problem;
import org.graunt.core.UsageException;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Monitor;
import org.graunt.core.result.Result;
import org.graunt.runtime.Engine;
import org.graunt.runtime.Failures;
import org.graunt.runtime.Request;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.store.AtomicFile;
import org.graunt.runtime.store.FolderLock;
import org.graunt.runtime.store.Provenance;
import org.graunt.runtime.store.ResultWriter;
import org.graunt.runtime.store.StepFolder;

/**
 * Runs the steps of one study whose results are out of date, for the workbench and the command
 * line.
 */
public final class StudyRunner {
  /** With a step's name after it, the task that the monitor hears of when that step starts. */
  public static final String STEP_TASK = "Step ";

  private final StudyLocation location;
  private final Catalogue catalogue;
  private final Monitor monitor;
  private final Context context;
  private final Study study;
  private final Engine engine;

  /**
   * Reads the study.
   *
   * @throws DataException if the file is not a study that this release can read
   */
  public StudyRunner(
      StudyLocation location, Catalogue catalogue, Context context, Monitor monitor) {
    this.location = location;
    this.catalogue = catalogue;
    this.monitor = monitor;
    this.context = context.withMonitor(monitor);
    study = location.read();
    engine = new Engine(catalogue, location.project(), this.context);
  }

  /** How each step stands, without computing or writing anything. */
  public List<StepStatus> inspect() {
    return StudyPlanner.plan(study, catalogue).stream().map(this::inspect).toList();
  }

  /**
   * Runs what is not current, or everything if forced, and then writes the study's report. A step
   * that fails or is cancelled keeps its previous result.
   */
  public List<StepStatus> run(boolean force) {
    try (FolderLock lock =
        FolderLock.acquire(new Project(location.project()).writable(location.results()), monitor)) {
      List<StepStatus> statuses = new ArrayList<>();
      for (PlannedStep step : StudyPlanner.plan(study, catalogue)) {
        context.checkCancelled();
        location.step(step.name()).recover();
        statuses.add(run(step, force));
      }
      AtomicFile.removeLeftovers(location.results());
      StudyReport.write(location, study, statuses, catalogue);
      return statuses;
    } catch (IOException e) {
      throw Failures.writing(location.results(), e);
    }
  }

  private StepStatus inspect(PlannedStep step) {
    StepFolder folder = location.step(step.name());
    try {
      Optional<StepStatus> lacking = MissingData.files(step, location);
      if (lacking.isPresent()) {
        return lacking.get();
      }
      Provenance wanted = engine.provenance(request(step));
      return current(step, wanted)
          .or(
              () ->
                  folder
                      .error(wanted)
                      .map(message -> StepStatus.failed(step, new ComputationException(message))))
          .orElseGet(
              () ->
                  StepStatus.of(
                      step,
                      folder.result().isPresent()
                          ? StepStatus.State.OUT_OF_DATE
                          : StepStatus.State.NOT_RUN));
    } catch (GrauntException e) {
      return StepStatus.failed(step, e);
    }
  }

  private StepStatus run(PlannedStep step, boolean force) {
    try {
      Optional<StepStatus> lacking = MissingData.files(step, location);
      if (lacking.isPresent()) {
        return lacking.get();
      }
      Request request = request(step);
      Provenance wanted = engine.provenance(request);
      return current(step, wanted)
          .filter(status -> !force)
          .or(() -> MissingData.selection(step, engine, context))
          .orElseGet(() -> compute(step, request, wanted));
    } catch (GrauntException e) {
      return StepStatus.failed(step, e);
    }
  }

  private StepStatus compute(PlannedStep step, Request request, Provenance provenance) {
    StepFolder folder = location.step(step.name());
    monitor.progress(STEP_TASK + step.name(), 0, 1);
    try {
      try {
        Result result = engine.run(request);
        List<String> more =
            folder.replace(
                fresh ->
                    new ResultWriter(fresh, List.of(), context).write(request, result, provenance));
        return new StepStatus(
            step,
            result.failures().isEmpty() ? StepStatus.State.CURRENT : StepStatus.State.FAILED,
            true,
            Optional.empty(),
            result.withWarnings(more).warnings(),
            result.failures());
      } catch (GrauntException e) {
        folder.recordError(provenance, e.getMessage());
        throw e;
      }
    } catch (IOException e) {
      throw Failures.writing(folder.path(), e);
    }
  }

  private Optional<StepStatus> current(PlannedStep step, Provenance wanted) {
    return location
        .step(step.name())
        .failuresIfCurrent(wanted)
        .map(
            failures ->
                new StepStatus(
                    step,
                    failures.isEmpty() ? StepStatus.State.CURRENT : StepStatus.State.FAILED,
                    false,
                    Optional.empty(),
                    List.of(),
                    failures));
  }

  private static Request request(PlannedStep step) {
    return step.request()
        .orElseThrow(
            () ->
                new UsageException(
                    step.problems().stream()
                        .map(Problem::toString)
                        .collect(Collectors.joining("\n"))));
  }
}
