package org.graunt.runtime.cluster;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graunt.core.ComputationException;
import org.graunt.core.GrauntException;
import org.graunt.core.UsageException;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Monitor;
import org.graunt.runtime.bootstrap.Bootstrap;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.store.AtomicFile;
import org.graunt.runtime.store.Folders;
import org.graunt.runtime.store.StoredResult;
import org.graunt.runtime.study.StepStatus;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.runtime.study.StudyRunner;

/**
 * A study run as parts that separate processes compute, and a merge. A part depends only on the
 * study, so the results are those of a local run however it is split and however often resumed.
 */
public final class SplitStudy {
  public static final String RESUME =
      "Run 'graunt run --slurm' again to submit only what is missing.";

  /** Each task computes the estimate too, which this keeps to a tenth of its work. */
  private static final int FEWEST_REPLICATES = 10;

  private static final int USUAL_PARTS = 100;
  private static final String TASKS = "tasks.txt";

  private final StudyLocation location;
  private final StudyRunner runner;
  private final Context context;
  private final Path folder;

  public SplitStudy(StudyLocation location, Catalogue catalogue, Context context, Monitor monitor) {
    this.location = location;
    this.context = context.withMonitor(monitor);
    runner = new StudyRunner(location, catalogue, context, monitor);
    folder = location.project().resolve(".slurm").resolve(location.name());
  }

  public StudyLocation location() {
    return location;
  }

  public StudyRunner runner() {
    return runner;
  }

  /** Holds the list of tasks, their logs, and the parts that are not merged yet. */
  public Path folder() throws IOException {
    return writable(folder);
  }

  /** The steps that have parts, or a place for them, that no merge has finished with. */
  public Set<String> unmergedSteps() {
    return runner.work().stream()
        .filter(this::isUnmerged)
        .map(work -> work.step().name())
        .collect(Collectors.toSet());
  }

  /**
   * Lists the parts that are still to be computed, as the tasks numbered from 1. No task of an
   * earlier plan may be running.
   *
   * @param parts into how many each bootstrap is split
   */
  public List<Part> plan(boolean force, Optional<Integer> parts) throws IOException {
    Map<String, StudyRunner.Work> pending = new LinkedHashMap<>();
    runner.work().stream()
        .filter(work -> force || work.current().isEmpty())
        .forEach(work -> pending.putIfAbsent(work.provenance().fingerprint(), work));
    keepOnly(pending.keySet());
    List<Part> tasks = new ArrayList<>();
    for (StudyRunner.Work work : pending.values()) {
      StepParts store = store(work);
      writable(store.folder());
      store.prepare();
      tasks.addAll(missing(work, parts));
    }
    AtomicFile.write(
        folder().resolve(TASKS),
        AtomicFile.text(
            tasks.stream().map(part -> part.line() + "\n").collect(Collectors.joining())));
    return tasks;
  }

  /** The part of a task of the last plan. */
  public Part part(int task) throws IOException {
    Path list = folder.resolve(TASKS);
    List<String> lines = Files.exists(list) ? Files.readAllLines(list) : List.of();
    if (task > lines.size() || !lines.get(task - 1).matches("\\S+ \\w+ \\d{1,7} \\d{1,7}")) {
      throw new UsageException(
          location.label() + " has no task " + task + "; 'graunt run --slurm' plans them.");
    }
    return Part.parse(lines.get(task - 1));
  }

  public void compute(Part part) throws IOException {
    StudyRunner.Work work =
        runner.work().stream()
            .filter(one -> one.provenance().fingerprint().equals(part.fingerprint()))
            .findFirst()
            .orElseThrow(
                () ->
                    new ComputationException(
                        "The step "
                            + part.step()
                            + " is not as it was submitted: the study, its data or a plugin has"
                            + " changed, or this node sees other ones."));
    StepParts store = store(work);
    writable(store.folder());
    try {
      if (work.request().bootstrap().isPresent()) {
        ReplicateFile.in(store.folder(), part.from(), part.end())
            .write(runner.engine().bootstrap(work.request()));
      } else {
        store
            .whole()
            .replace(
                StudyRunner.Product.of(work, runner.engine().run(work.request()), context)
                    .filler());
      }
    } catch (GrauntException e) {
      store.recordError(e);
      throw e;
    }
  }

  /** Puts the results of the finished steps in place, and writes the report. */
  public List<StepStatus> merge() throws IOException {
    Set<String> unfinished = new HashSet<>();
    List<StepStatus> statuses =
        runner.run(
            this::isUnmerged,
            work -> {
              Optional<GrauntException> error = store(work).error();
              if (error.isPresent()) {
                throw error.get();
              }
              unfinished.add(work.provenance().fingerprint());
              StudyRunner.Product product = assemble(work);
              return new StudyRunner.Product(
                  product.result(),
                  fresh -> {
                    List<String> warnings = product.filler().fill(fresh);
                    unfinished.remove(work.provenance().fingerprint());
                    return warnings;
                  });
            });
    // Days of work must not go because the study or its data is out of reach for a moment.
    Set<String> known =
        runner.work().stream()
            .map(work -> work.provenance().fingerprint())
            .collect(Collectors.toSet());
    removeParts(name -> known.contains(name) && !unfinished.contains(name));
    return statuses;
  }

  private StudyRunner.Product assemble(StudyRunner.Work work) throws IOException {
    StepParts store = store(work);
    Optional<Bootstrap> bootstrap = work.request().bootstrap();
    if (bootstrap.isEmpty()) {
      Path result =
          store
              .whole()
              .result()
              .filter(found -> store.whole().failuresIfCurrent(work.provenance()).isPresent())
              .orElseThrow(() -> new ComputationException("Its task did not finish. " + RESUME));
      return new StudyRunner.Product(
          StoredResult.read(result).result(),
          fresh -> {
            Folders.copy(result, fresh);
            return List.of();
          });
    }
    int replicates = bootstrap.get().replicates();
    int missing = store.missingOf(replicates).cardinality();
    if (missing > 0) {
      throw new ComputationException(
          missing
              + " of its "
              + replicates
              + " replicates are missing, as their tasks did not finish. "
              + RESUME);
    }
    return StudyRunner.Product.of(
        work,
        runner
            .engine()
            .run(work.request(), run -> run.summarise(sink -> store.feed(run.estimates(), sink))),
        context);
  }

  private List<Part> missing(StudyRunner.Work work, Optional<Integer> parts) throws IOException {
    String step = work.step().name();
    String fingerprint = work.provenance().fingerprint();
    Optional<Bootstrap> bootstrap = work.request().bootstrap();
    if (bootstrap.isEmpty()) {
      return store(work).whole().failuresIfCurrent(work.provenance()).isPresent()
          ? List.of()
          : List.of(new Part(step, fingerprint, 0, 0));
    }
    int replicates = bootstrap.get().replicates();
    int size =
        Math.max(
            parts.isPresent() ? 1 : FEWEST_REPLICATES,
            (replicates - 1) / parts.orElse(USUAL_PARTS) + 1);
    BitSet absent = store(work).missingOf(replicates);
    List<Part> missing = new ArrayList<>();
    int from = absent.nextSetBit(0);
    while (from >= 0) {
      int end = Math.min(absent.nextClearBit(from), from + size);
      missing.add(new Part(step, fingerprint, from, end));
      from = absent.nextSetBit(end);
    }
    return missing;
  }

  /** While a step cannot be planned, nobody knows which parts are its own, so all are kept. */
  private void keepOnly(Set<String> fingerprints) throws IOException {
    if (runner.work().size() == runner.inspect().size()) {
      removeParts(name -> !fingerprints.contains(name));
    }
  }

  private void removeParts(Predicate<String> isObsolete) throws IOException {
    try (DirectoryStream<Path> steps = Files.newDirectoryStream(writable(partsFolder()))) {
      for (Path step : steps) {
        if (isObsolete.test(String.valueOf(step.getFileName()))) {
          Folders.delete(step);
        }
      }
    }
  }

  private boolean isUnmerged(StudyRunner.Work work) {
    return Files.isDirectory(store(work).folder());
  }

  private StepParts store(StudyRunner.Work work) {
    return new StepParts(partsFolder().resolve(work.provenance().fingerprint()));
  }

  private Path partsFolder() {
    return folder.resolve("parts");
  }

  private Path writable(Path inside) throws IOException {
    return new Project(location.project()).writable(inside);
  }
}
