package org.graunt.runtime.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.DataException;
import org.graunt.core.GrauntException;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Values;
import org.graunt.runtime.Failures;
import org.graunt.runtime.bootstrap.Replicate;
import org.graunt.runtime.store.AtomicFile;
import org.graunt.runtime.store.StepFolder;

/** The folder in which the tasks of one step leave what they have finished. */
record StepParts(Path folder) {
  private static final String USAGE = "usage";
  private static final String DATA = "data";

  /** Where a step with no bootstrap is written. */
  StepFolder whole() {
    return new StepFolder(folder.resolve("result"));
  }

  /** The replicates that no file holds. */
  BitSet missingOf(int replicates) throws IOException {
    BitSet missing = new BitSet();
    missing.set(0, replicates);
    files().forEach(file -> missing.clear(file.from(), Math.max(file.from(), file.end())));
    return missing;
  }

  /** Hands over every replicate once, in order. A file that cannot be used is removed. */
  void feed(Values estimates, Consumer<Replicate> sink) {
    try {
      int next = 0;
      for (ReplicateFile file : files()) {
        if (file.end() > next) {
          feed(file, estimates, next, sink);
          next = file.end();
        }
      }
    } catch (IOException e) {
      throw new ComputationException(Failures.describe(e) + ".", e);
    }
  }

  private static void feed(
      ReplicateFile file, Values estimates, int first, Consumer<Replicate> sink)
      throws IOException {
    try {
      file.read(estimates, first, sink);
    } catch (IOException e) {
      Files.delete(file.path());
      throw new ComputationException(
          "The part with the replicates "
              + (file.from() + 1)
              + "-"
              + file.end()
              + " is discarded, as "
              + Failures.cause(e)
              + ". "
              + SplitStudy.RESUME,
          e);
    }
  }

  /** Keeps an error that a local run would have had too, for the merge to report in its words. */
  void recordError(GrauntException error) throws IOException {
    String kind =
        error instanceof UsageException ? USAGE : error instanceof DataException ? DATA : "";
    AtomicFile.write(errorFile(), AtomicFile.text(kind + "\n" + error.getMessage()));
  }

  Optional<GrauntException> error() throws IOException {
    if (!Files.exists(errorFile())) {
      return Optional.empty();
    }
    String text = Files.readString(errorFile());
    String message = text.substring(text.indexOf('\n') + 1);
    return Optional.of(
        text.startsWith(USAGE)
            ? new UsageException(message)
            : text.startsWith(DATA)
                ? new DataException(message)
                : new ComputationException(message));
  }

  /** Removes what failed or killed tasks left. No task may be running. */
  void prepare() throws IOException {
    Files.deleteIfExists(errorFile());
    AtomicFile.removeLeftovers(folder);
    whole().recover();
  }

  private Path errorFile() {
    return folder.resolve("error");
  }

  private List<ReplicateFile> files() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(ReplicateFile::at)
          .flatMap(Optional::stream)
          .sorted(Comparator.comparingInt(ReplicateFile::from))
          .toList();
    }
  }
}
