package org.graunt.installer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.graunt.launcher.setup.AddOns;
import org.graunt.launcher.setup.Installation;
import org.graunt.launcher.setup.Scope;

/** Loads plugins in a Graunt of their own before they are installed, to see whether they work. */
final class Trial {
  static final String FAULT = "fault: ";
  static final String FINISHED = "finished";

  private static final int PATIENCE_SECONDS = 180;

  private Trial() {}

  /** What is wrong with the folders, which lie unmarked in the scope's plugin folder. */
  static List<String> faults(Scope scope, List<Path> folders) throws IOException {
    Path report = Files.createTempFile("graunt-trial", ".txt");
    Process process =
        new ProcessBuilder(Installation.command(javaOptions(scope, folders)))
            .redirectOutput(report.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        return List.of("Loading it did not end within " + PATIENCE_SECONDS + " seconds.");
      }
      List<String> lines =
          new String(Files.readAllBytes(report), StandardCharsets.UTF_8).lines().toList();
      return lines.contains(FINISHED)
          ? lines.stream()
              .filter(line -> line.startsWith(FAULT))
              .map(line -> line.substring(FAULT.length()))
              .toList()
          : List.of("Loading it stopped Graunt, with exit status " + process.exitValue() + ".");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Cancelled.");
    } finally {
      process.destroyForcibly().onExit().join();
      Files.delete(report);
    }
  }

  private static List<String> javaOptions(Scope scope, List<Path> folders) {
    return List.of(
        "-XX:-UsePerfData",
        "-XX:TieredStopAtLevel=1",
        "-Dfile.encoding=UTF-8",
        "-Dstdout.encoding=UTF-8",
        "-Duser.home=" + System.getProperty("user.home"),
        "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
        "-D" + AddOns.TRIAL_SCOPE + "=" + scope.name(),
        "-D"
            + AddOns.TRIAL_FOLDERS
            + "="
            + folders.stream()
                .map(folder -> String.valueOf(folder.getFileName()))
                .collect(Collectors.joining(",")));
  }
}
