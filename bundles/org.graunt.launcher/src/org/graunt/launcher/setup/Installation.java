package org.graunt.launcher.setup;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Version;

/** The folder that Graunt was unpacked into. Nothing is ever written there. */
public final class Installation {

  /** A bundle that comes with Graunt, and when the framework starts it. */
  public record Part(BundleFile bundle, int startLevel, boolean started) {}

  private static final String LIST =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  private static final String MAIN = "org.graunt.launcher.Main";

  private Installation() {}

  public static Path folder() {
    return launcherJar().resolve("../..").normalize();
  }

  public static List<Part> parts() throws IOException {
    Path folder = folder();
    return Files.readAllLines(folder.resolve(LIST)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(","))
        .map(
            fields ->
                new Part(
                    new BundleFile(fields[0], new Version(fields[1]), folder.resolve(fields[2])),
                    Integer.parseInt(fields[3]),
                    Boolean.parseBoolean(fields[4])))
        .toList();
  }

  public static List<BundleFile> bundles() throws IOException {
    return parts().stream().map(Part::bundle).toList();
  }

  /** The command that starts this Graunt again in a Java of its own, with these options for it. */
  public static List<String> command(List<String> javaOptions) {
    return command(javaOptions, List.of("-jar", launcherJar().toString()));
  }

  /** The same with a copy of the framework on the class path. */
  public static List<String> command(List<String> javaOptions, Path frameworkCopy) {
    return command(
        javaOptions, List.of("-cp", launcherJar() + File.pathSeparator + frameworkCopy, MAIN));
  }

  /** The copy that this Java was started with. */
  public static Optional<Path> frameworkCopy() {
    return Stream.of(classPath()).skip(1).findFirst().map(Path::of);
  }

  private static List<String> command(List<String> javaOptions, List<String> start) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(start);
    return command;
  }

  private static String[] classPath() {
    return System.getProperty("java.class.path").split(File.pathSeparator);
  }

  private static Path launcherJar() {
    return Path.of(classPath()[0]).toAbsolutePath();
  }
}
