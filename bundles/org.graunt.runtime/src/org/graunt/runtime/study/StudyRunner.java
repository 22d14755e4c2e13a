package org.graunt.runtime.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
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

  /**
   * A step that can be run, and what its result depends on.
   *
   * @param current how it stands, if its stored result is current
   */
  public record Work(
      PlannedStep step, Request request, Provenance provenance, Optional<StepStatus> current) {}

  /** A step's result, and how to write its files. */
  public record Product(Result result, StepFolder.Filler filler) {
    public static Product of(Work work, Result result, Context context) {
      return new Product(
          result,
          fresh ->
              new ResultWriter(fresh, List.of(), context)
                  .write(work.request(), result, work.provenance()));
    }
  }

  /** Where the results come from. */
  public interface Producer {
    Product produce(Work work) throws IOException;
  }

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

  public Engine engine() {
    return engine;
  }

  /** The steps whose plugins, options and files are in order. */
  public List<Work> work() {
    return StudyPlanner.plan(study, catalogue).stream()
        .flatMap(step -> workIfSound(step).stream())
        .toList();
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
    return run(work -> force, work -> Product.of(work, engine.run(work.request()), context));
  }

  /** The same, with results that may have been computed elsewhere. */
  public List<StepStatus> run(Predicate<Work> isForced, Producer producer) {
    try (FolderLock lock =
        FolderLock.acquire(new Project(location.project()).writable(location.results()), monitor)) {
      List<StepStatus> statuses = new ArrayList<>();
      for (PlannedStep step : StudyPlanner.plan(study, catalogue)) {
        context.checkCancelled();
        location.step(step.name()).recover();
        statuses.add(run(step, isForced, producer));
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

  private Work work(PlannedStep step) {
    Request request = request(step);
    Provenance wanted = engine.provenance(request);
    return new Work(step, request, wanted, current(step, wanted));
  }

  private Optional<Work> workIfSound(PlannedStep step) {
    try {
      return Optional.of(work(step));
    } catch (GrauntException e) {
      return Optional.empty();
    }
  }

  private StepStatus run(PlannedStep step, Predicate<Work> isForced, Producer producer) {
    try {
      Work work = work(step);
      return work.current()
          .filter(status -> !isForced.test(work))
          .orElseGet(() -> compute(work, producer));
    } catch (GrauntException e) {
      return StepStatus.failed(step, e);
    }
  }

  private StepStatus compute(Work work, Producer producer) {
    PlannedStep step = work.step();
    StepFolder folder = location.step(step.name());
    monitor.progress(STEP_TASK + step.name(), 0, 1);
    try {
      try {
        Product product = producer.produce(work);
        Result result = product.result();
        List<String> more = folder.replace(product.filler());
        return new StepStatus(
            step,
            result.failures().isEmpty() ? StepStatus.State.CURRENT : StepStatus.State.FAILED,
            true,
            Optional.empty(),
            result.withWarnings(more).warnings(),
            result.failures());
      } catch (GrauntException e) {
        folder.recordError(work.provenance(), e.getMessage());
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
