package org.graunt.bench;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.management.ThreadMXBean;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import jdk.jfr.Recording;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.report.Csv;

/**
 * Measures one job in a process of its own, so that no other job shapes its compiled code or its
 * heap. Arguments: the task, a file to write, the seconds to warm up and then to measure for, and
 * the job. Each measurement is a line of standard output that starts with its name.
 */
public final class Worker {
  enum Task {
    /** Times one thread and two by turns, and writes the main table. */
    TIME,
    /** Times one thread, and finds the peak of the live heap. */
    SCALE,
    /** Writes a flight recording of one thread. */
    PROFILE
  }

  private static final int HEAP_SAMPLES = 25;
  private static final int FEWEST_RUNS = 5;
  private static final int MOST_WARMING_ROUNDS = 8;

  /** The share of the time that idle compilers may take. */
  private static final double IDLE = 0.05;

  private final Workload workload;
  private final double seconds;
  private double lastSeconds;

  private Worker(Workload workload, double seconds) {
    this.workload = workload;
    this.seconds = seconds;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Job job = Job.parse(List.of(arguments).subList(3, arguments.length));
    Task task = Task.valueOf(arguments[0]);
    // A full collection shrinks the heap, which would slow the timed runs as it does no command.
    long idle = task == Task.SCALE ? liveHeap() : 0;
    Worker worker = new Worker(new Workload(job), Double.parseDouble(arguments[2]));
    worker.warmUp();
    Path file = Path.of(arguments[1]);
    switch (task) {
      case TIME -> worker.time(file);
      case SCALE -> {
        worker.repeat(FEWEST_RUNS, () -> worker.timed("one", 1));
        System.out.println("heap " + (worker.peakHeap() - idle));
      }
      case PROFILE -> worker.profile(file);
    }
  }

  /** Until Java's compilers are nearly idle, since they take a processor from a second thread. */
  private void warmUp() {
    CompilationMXBean compilers = ManagementFactory.getCompilationMXBean();
    for (int round = 0; round < (seconds == 0 ? 1 : MOST_WARMING_ROUNDS); round++) {
      long compiling = compilers.getTotalCompilationTime();
      long start = System.nanoTime();
      repeat(1, () -> timed("warming", 1));
      if (1e6 * (compilers.getTotalCompilationTime() - compiling)
          < IDLE * (System.nanoTime() - start)) {
        return;
      }
    }
  }

  private void time(Path answer) throws IOException {
    Result[] last = new Result[2];
    repeat(
        FEWEST_RUNS,
        () -> {
          last[0] = timed("one", 1).result().orElseThrow();
          last[1] = timed("two", 2).result().orElseThrow();
        });
    if (!text(last[0].tables()).equals(text(last[1].tables()))) {
      System.out.println("differs 1");
    }
    Files.writeString(answer, text(List.of(last[0].mainTable())));
  }

  private void profile(Path file) throws IOException {
    try (Recording recording = new Recording()) {
      // Starting a recording throws compiled code away.
      recording.start();
      warmUp();
      recording.enable(Profile.EVENT).withPeriod(Duration.ofMillis(1));
      repeat(1, () -> timed("one", 1));
      recording.dump(file);
    }
  }

  /** Stops one run for a full collection at even steps, and once more while it holds its result. */
  private long peakHeap() throws InterruptedException {
    CompletableFuture<Workload.Output> run = CompletableFuture.supplyAsync(workload.prepare(1));
    long peak = 0;
    while (!run.isDone()) {
      TimeUnit.MICROSECONDS.sleep(Math.round(1e6 * lastSeconds / HEAP_SAMPLES));
      peak = Math.max(peak, liveHeap());
    }
    Workload.Output result = run.join();
    peak = Math.max(peak, liveHeap());
    Reference.reachabilityFence(result);
    return peak;
  }

  private static long liveHeap() {
    System.gc();
    // What the collection left, without what the running work has allocated since.
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  /** Once and then until the time is up, or for eight times as long to reach the number of runs. */
  private void repeat(int fewest, Runnable run) {
    long start = System.nanoTime();
    int runs = 0;
    do {
      run.run();
      runs++;
    } while (System.nanoTime() - start < 1e9 * seconds * (runs < fewest ? 8 : 1));
  }

  private Workload.Output timed(String name, int threads) {
    Supplier<Workload.Output> work = workload.prepare(threads);
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long cpu = clock.getCurrentThreadCpuTime();
    long start = System.nanoTime();
    Workload.Output result = work.get();
    lastSeconds = (System.nanoTime() - start) / 1e9;
    System.out.println(
        name + " " + lastSeconds + " " + (clock.getCurrentThreadCpuTime() - cpu) / 1e9);
    return result;
  }

  private static String text(List<Table> tables) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Table table : tables) {
      Csv.write(table, text);
    }
    return text.toString();
  }
}
