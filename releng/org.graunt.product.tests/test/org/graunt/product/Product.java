package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts the built product through its launcher, as a user would. Immutable. */
final class Product {
  private static final long PATIENCE_SECONDS = 300;

  private final Path directory;
  private final Map<String, String> environment;

  private final List<String> command;

  private Product(Path directory, Map<String, String> environment, List<String> command) {
    this.command = command;
    this.directory = directory;
    this.environment = Map.copyOf(environment);
  }

  /**
   * Runs in this working directory. Most runs are too short for Java's optimising compiler to pay.
   */
  static Product in(Path directory) {
    return new Product(
        directory,
        Map.of("GRAUNT_OPTS", "-XX:TieredStopAtLevel=1"),
        List.of(launcher().toString()));
  }

  static Path checkout() {
    return Path.of(System.getProperty("graunt.checkout", "../..")).toAbsolutePath();
  }

  /** The launcher, below the folders for the operating system, window system and processor. */
  static Path launcher() {
    Path products = checkout().resolve("releng/org.graunt.product/target/products/graunt");
    try (Stream<Path> found =
        Files.find(products, 4, (path, file) -> file.isRegularFile() && path.endsWith("graunt"))) {
      return found
          .findFirst()
          .orElseThrow(() -> new NoSuchFileException(products + "/*/*/*/graunt"));
    } catch (IOException e) {
      throw new UncheckedIOException("The product is not built; ./check builds and tests it.", e);
    }
  }

  Product withEnvironment(String name, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(name, value);
    return new Product(directory, more, command);
  }

  /** The product of another launcher. */
  Product through(Path launcher) {
    return new Product(directory, environment, List.of(launcher.toString()));
  }

  /** Started by a wrapper, which is given the launcher and its arguments. */
  Product through(String... wrapper) {
    return new Product(
        directory, environment, Stream.concat(Stream.of(wrapper), command.stream()).toList());
  }

  /** Starts it without waiting, and discards its output. */
  Process start(String... arguments) {
    try {
      return builder(List.of(arguments))
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the words of a command, followed by paths, which may hold spaces. */
  Run run(String words, Path... paths) {
    return run(
        Stream.concat(Stream.of(words.split(" ")), Stream.of(paths).map(Path::toString)).toList());
  }

  Run run(List<String> arguments) {
    ProcessBuilder builder = builder(arguments);
    try {
      // Files, because a pipe that nobody reads would block the product.
      Path out = Files.createTempFile("graunt", ".out");
      Path err = Files.createTempFile("graunt", ".err");
      try {
        int status =
            await(builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start());
        return new Run(status, Files.readString(out), Files.readString(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ProcessBuilder builder(List<String> arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(command.stream(), arguments.stream()).toList())
            .directory(directory.toFile());
    builder.environment().putAll(environment);
    return builder;
  }

  private static int await(Process process) {
    try {
      assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "The product did not end.");
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
