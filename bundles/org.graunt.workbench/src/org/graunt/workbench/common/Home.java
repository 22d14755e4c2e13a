package org.graunt.workbench.common;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.graunt.core.plugin.Source;
import org.graunt.launcher.setup.Scope;
import org.graunt.runtime.store.AtomicFile;

/** The user's own settings: the list of projects and the theme, apart from Eclipse's workspace. */
public final class Home {
  private Home() {}

  public static Path folder() {
    return Scope.USER.folder();
  }

  /** Where new projects are offered a place. */
  public static Path projects() {
    return Path.of(System.getProperty("user.home"), "Graunt");
  }

  /** The lines of a settings file; none if it is absent or unreadable. */
  public static List<String> read(String name) {
    try (BufferedReader in = Source.of(folder().resolve(name)).openText()) {
      return in.lines().filter(line -> !line.isBlank()).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  public static void write(String name, List<String> lines) throws IOException {
    AtomicFile.write(
        Files.createDirectories(folder()).resolve(name),
        AtomicFile.text(lines.stream().map(line -> line + "\n").collect(Collectors.joining())));
  }
}
