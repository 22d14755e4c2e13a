package org.graunt.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;

/** Finds a Java with a compiler, which the one that runs Graunt need not have. */
final class Jdk {
  private static final int OLDEST = 17;
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d{1,4})");
  private static final String SUFFIX = File.separatorChar == '\\' ? ".exe" : "";

  private Jdk() {}

  /** The java command that runs Graunt. */
  static Path ownJava() {
    return Path.of(System.getProperty("java.home"), "bin", "java" + SUFFIX);
  }

  /**
   * The java command of Graunt's own Java, of JAVA_HOME or of the path: the first that is a JDK.
   */
  static Path java() {
    Stream<Path> homes =
        Stream.of(System.getProperty("java.home"), variable("JAVA_HOME"))
            .filter(home -> !home.isEmpty())
            .map(home -> new File(home, "bin"))
            .filter(File::isDirectory)
            .map(File::toPath);
    Stream<Path> path =
        Stream.of(variable("PATH").split(File.pathSeparator))
            .map(File::new)
            .filter(File::isDirectory)
            .map(File::toPath);
    return Stream.concat(homes, path)
        .flatMap(folder -> besideCompiler(folder).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new ComputationException(
                    "Building a plugin needs a JDK "
                        + OLDEST
                        + " or later, and no javac was found; install one, or set JAVA_HOME to"
                        + " it."));
  }

  private static String variable(String name) {
    return System.getenv().getOrDefault(name, "");
  }

  private static Optional<Path> besideCompiler(Path folder) {
    try {
      Path javac = folder.resolve("javac" + SUFFIX).toRealPath();
      Path release = javac.resolveSibling("../release");
      Matcher version = VERSION.matcher(Files.exists(release) ? Files.readString(release) : "");
      return version.find() && Integer.parseInt(version.group(1)) < OLDEST
          ? Optional.empty()
          : Optional.of(javac.resolveSibling("java" + SUFFIX));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
