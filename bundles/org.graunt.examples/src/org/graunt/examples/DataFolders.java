package org.graunt.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.graunt.core.plugin.Monitor;
import org.graunt.core.plugin.Source;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.store.AtomicFile;

/** The folders of a project's data that its studies name, to which files are only ever added. */
final class DataFolders {
  private final Project project;
  private final Set<String> named;
  private final Monitor monitor;
  private final List<String> warnings = new ArrayList<>();

  DataFolders(Project project, Set<String> named, Monitor monitor) {
    this.project = project;
    this.named = Set.copyOf(named);
    this.monitor = monitor;
  }

  static void checkCancelled(Monitor monitor) {
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
  }

  boolean wants(String folder) {
    return named.contains(folder);
  }

  boolean exists(String folder) {
    return Files.isDirectory(project.folder().resolve(folder));
  }

  /** The content is all or part of the source. */
  void add(String folder, String name, Source source, byte[] content) throws IOException {
    checkCancelled(monitor);
    monitor.progress("Copying " + folder + "/" + name, 0, 1);
    Path file = project.writable(project.folder().resolve(folder)).resolve(name);
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      AtomicFile.write(file, out -> out.write(content));
    } else if (!Arrays.equals(content, Files.readAllBytes(file))) {
      warnings.add(
          source.name()
              + " is not used, as the project has another "
              + project.relative(file)
              + "; to use it, delete that folder or make a new project.");
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
