package org.graunt.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Graunt's side of each job, which is measured once however many rivals it has. */
final class Timings {
  /**
   * Median seconds.
   *
   * @param answer a file with the main table
   */
  record Timing(double oneThread, double twoThreads, double process, Path answer) {}

  /** A whole process is repeated until this many seconds have gone, but at most five times. */
  private static final double PROCESS_SECONDS = 3;

  private final Site site;
  private final Map<Job, Timing> known = new HashMap<>();

  Timings(Site site) {
    this.site = site;
  }

  Timing of(Job job) {
    return known.computeIfAbsent(job, this::measure);
  }

  List<Run> repeated(Supplier<Run> process) {
    List<Run> runs = new ArrayList<>();
    do {
      runs.add(process.get());
    } while (!site.isQuick()
        && runs.size() < 5
        && runs.stream().mapToDouble(Run::seconds).sum() < PROCESS_SECONDS);
    return runs;
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Timing measure(Job job) {
    Path answer = site.scratch().resolve("answer-" + known.size() + ".csv");
    String warm = site.worker(Worker.Task.TIME, job, answer).out();
    if (!Run.readings(warm, "differs", 1).isEmpty()) {
      throw new BenchException("the tables of one thread and of two are not the same bytes.");
    }
    List<Run> cold = repeated(() -> site.graunt("", job.command()).succeeded());
    if (!cold.get(0).out().equals(read(answer))) {
      throw new BenchException("the launcher does not print the table that was timed.");
    }
    Bench.note("Graunt", Run.readings(warm, "one", 2));
    return new Timing(
        Run.median(Run.readings(warm, "one", 1)),
        Run.median(Run.readings(warm, "two", 1)),
        Run.median(cold.stream().map(Run::seconds).toList()),
        answer);
  }
}
