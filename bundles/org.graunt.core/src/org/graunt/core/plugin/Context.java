package org.graunt.core.plugin;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** What the platform lends a running plugin: threads, a seed, progress and cancellation. */
public final class Context {
  private final int threads;
  private final long seed;
  private final Monitor monitor;
  private final List<ChosenModel> models;

  private Context(int threads, long seed, Monitor monitor, List<ChosenModel> models) {
    this.models = models;
    this.threads = threads;
    this.seed = seed;
    this.monitor = monitor;
  }

  /** A thread for each processor, the seed 1, and no monitor. */
  public static Context standard() {
    return new Context(Runtime.getRuntime().availableProcessors(), 1, Monitor.NONE, List.of());
  }

  /** A copy whose {@link #map} uses at most this many threads. */
  public Context withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("Work needs a thread, not " + count + ".");
    }
    return new Context(count, seed, monitor, models);
  }

  public Context withSeed(long value) {
    return new Context(threads, value, monitor, models);
  }

  public Context withMonitor(Monitor watcher) {
    return new Context(threads, seed, watcher, models);
  }

  /** A copy that lends these as its {@link #models}. */
  public Context withModels(List<ChosenModel> chosen) {
    return new Context(threads, seed, monitor, List.copyOf(chosen));
  }

  /**
   * For an analysis: the model of its fit, if that came from data, and then those that it names.
   */
  public List<ChosenModel> models() {
    return List.copyOf(models);
  }

  /** The only source of randomness that a plugin may use. */
  public long seed() {
    return seed;
  }

  /** Throws {@link CancellationException} if the user has cancelled. Long loops call it. */
  public void checkCancelled() {
    if (monitor.isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }

  /**
   * Does the work for each item in parallel, with progress and cancellation. The results come in
   * the items' order, and if several items throw, the first of them is thrown, at any thread count.
   *
   * @param task a few words for the progress display
   */
  public <T, R> List<R> map(String task, List<T> items, Function<T, R> work) {
    AtomicInteger done = new AtomicInteger();
    Function<T, R> watched =
        item -> {
          checkCancelled();
          R result = work.apply(item);
          monitor.progress(task, done.incrementAndGet(), items.size());
          return result;
        };
    if (threads == 1 || items.size() < 2) {
      return items.stream().map(watched).toList();
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, items.size()));
    try {
      List<Future<R>> futures =
          items.stream().map(item -> pool.submit(() -> watched.apply(item))).toList();
      return futures.stream().map(Context::await).toList();
    } finally {
      pool.shutdownNow();
    }
  }

  private static <R> R await(Future<R> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }
}
