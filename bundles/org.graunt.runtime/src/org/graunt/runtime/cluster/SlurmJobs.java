package org.graunt.runtime.cluster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.plugin.Monitor;
import org.graunt.runtime.Hashes;
import org.graunt.runtime.store.FolderLock;

/** The jobs of one study: an array with a task for each missing part, and a merge after it. */
public final class SlurmJobs {
  private static final String MERGE_LOG = "merge.log";
  private static final long LONGEST_PAUSE_MILLISECONDS = 60_000;

  private final SplitStudy study;
  private final Monitor monitor;
  private final Path folder;

  /** The same for every user and path that reaches the study, so that it is not submitted twice. */
  private final String name;

  public SlurmJobs(SplitStudy study, Monitor monitor) throws IOException {
    this.study = study;
    this.monitor = monitor;
    if (study.location().file().toString().contains("\\")) {
      throw new UsageException(
          "Slurm cannot write logs to a path with a backslash, as that of "
              + study.location().file()
              + " has.");
    }
    folder = study.folder();
    name =
        "graunt-"
            + study.location().name().replaceAll("[^A-Za-z0-9_-]", "_")
            + "-"
            + Hashes.of(folder.toRealPath().toString()).substring(0, 8);
  }

  /** Where the logs are. */
  public Path folder() {
    return folder;
  }

  /**
   * Submits what is missing, unless jobs of the study are in the queue.
   *
   * @return a sentence on the jobs; empty if there is no work
   */
  public Optional<String> submit(boolean force, Optional<Integer> parts, List<String> options)
      throws IOException {
    try (FolderLock lock = FolderLock.acquire(folder, monitor)) {
      List<String> queued = Slurm.queued(name);
      if (!queued.isEmpty()) {
        return Optional.of(
            "Nothing is submitted while its jobs are in the queue: "
                + String.join(", ", queued)
                + ".");
      }
      List<Part> tasks = study.plan(force, parts);
      if (tasks.isEmpty() && study.unmergedSteps().isEmpty()) {
        return Optional.empty();
      }
      removeLogs();
      if (tasks.isEmpty()) {
        return Optional.of(
            "Every part is computed; the merge is job " + submitMerge(options, List.of()) + ".");
      }
      String array =
          Slurm.submit(
              with(options, "task-%a.log", List.of("--array=1-" + tasks.size())),
              JobScript.ofTask(study.location().file()));
      // After a failed task, afterok would leave the merge in the queue for ever.
      String merge = submitMerge(options, List.of("--dependency=afterany:" + array));
      return Optional.of(
          "Submitted "
              + tasks.size()
              + (tasks.size() == 1 ? " task" : " tasks")
              + " as job "
              + array
              + ", and the merge as job "
              + merge
              + ".");
    }
  }

  /** Returns when no job of the study is left, and asks ever more rarely to spare the scheduler. */
  public void await() {
    long pause = 500;
    while (!Slurm.queued(name).isEmpty()) {
      monitor.progress("Waiting for Slurm", 0, 1);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      pause = Math.min(LONGEST_PAUSE_MILLISECONDS, pause + pause / 10);
    }
  }

  /** What the merge wrote to standard error. */
  public List<String> mergeLog() throws IOException {
    Path log = folder.resolve(MERGE_LOG);
    return Files.exists(log)
        ? new String(Files.readAllBytes(log), StandardCharsets.UTF_8).lines().toList()
        : List.of();
  }

  private String submitMerge(List<String> options, List<String> dependency) {
    return Slurm.submit(
        with(options, MERGE_LOG, dependency), JobScript.ofMerge(study.location().file()));
  }

  /** Slurm takes a percent sign anywhere in a log's path for a pattern. */
  private List<String> with(List<String> options, String log, List<String> own) {
    String path = folder.toString().replace("%", "%%") + "/" + log;
    return Stream.of(
            options,
            own,
            List.of(
                "--job-name=" + name, "--chdir=" + folder, "--output=" + path, "--error=" + path))
        .flatMap(List::stream)
        .toList();
  }

  private void removeLogs() throws IOException {
    try (DirectoryStream<Path> logs = Files.newDirectoryStream(folder, "*.log")) {
      for (Path log : logs) {
        Files.delete(log);
      }
    }
  }
}
