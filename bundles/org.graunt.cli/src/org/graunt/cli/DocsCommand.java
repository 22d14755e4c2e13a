package org.graunt.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.graunt.core.UsageException;
import org.graunt.core.plugin.Plugin;
import org.graunt.runtime.Failures;
import org.graunt.runtime.Settings;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.catalogue.ReferencePages;
import org.graunt.runtime.store.AtomicFile;

/** The command {@code graunt plugin docs}, which writes reference pages into a folder. */
final class DocsCommand {
  private final Catalogue catalogue;
  private final Path folder;

  private DocsCommand(Catalogue catalogue, Path folder) {
    this.catalogue = catalogue;
    this.folder = folder;
  }

  static int execute(List<String> words, Catalogue catalogue, Terminal terminal, Path directory) {
    if (words.isEmpty()) {
      throw new UsageException(
          "Write 'graunt plugin docs DIR' for every plugin's page, or add the ids of some.");
    }
    Path folder = directory.resolve(words.get(0));
    DocsCommand command = new DocsCommand(catalogue, folder);
    List<String> ids = words.subList(1, words.size());
    try {
      Map<String, String> pages = command.pages(ids);
      command.write(pages);
      // The page of a plugin that only failed to load is not left over.
      if (ids.isEmpty() && catalogue.broken().isEmpty()) {
        command.removeAllBut(pages.keySet()).forEach(page -> terminal.say("Removed " + page));
      }
    } catch (IOException e) {
      throw Failures.writing(folder, e);
    }
    catalogue.broken().forEach(broken -> terminal.warn(broken.toString()));
    terminal.print("The index is " + folder.resolve(ReferencePages.INDEX).normalize() + "\n");
    return ExitStatus.DONE;
  }

  /** By file name. Pages that the folder has already are renewed, and stay in the index. */
  private Map<String, String> pages(List<String> ids) throws IOException {
    ids.forEach(this::requireInstalled);
    List<Installed<Plugin>> plugins = new ArrayList<>();
    Map<String, String> pages = new TreeMap<>();
    for (Installed<Plugin> one : catalogue.all()) {
      String name = ReferencePages.fileName(one);
      if (ids.isEmpty() || ids.contains(one.id()) || isGenerated(folder.resolve(name))) {
        plugins.add(one);
        pages.put(name, one.call(plugin -> ReferencePages.page(one)));
      }
    }
    pages.put(ReferencePages.INDEX, ReferencePages.index(plugins));
    return pages;
  }

  private void requireInstalled(String id) {
    if (catalogue.find(id).isEmpty()) {
      List<String> known = catalogue.all().stream().map(Installed::id).toList();
      throw new UsageException(
          catalogue
              .whyMissing(id)
              .orElse(
                  "No plugin named '" + id + "' is installed" + Settings.suggestion(id, known)));
    }
  }

  private void write(Map<String, String> pages) throws IOException {
    for (String name : pages.keySet()) {
      Path file = folder.resolve(name);
      if (Files.exists(file) && !isGenerated(file)) {
        throw new UsageException(
            file.normalize()
                + " was not written by this command, and would be lost; name another folder.");
      }
    }
    Files.createDirectories(folder);
    for (Map.Entry<String, String> page : pages.entrySet()) {
      AtomicFile.write(folder.resolve(page.getKey()), AtomicFile.text(page.getValue()));
    }
  }

  private List<Path> removeAllBut(Set<String> names) throws IOException {
    List<Path> removed = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.md")) {
      for (Path file : files) {
        if (!names.contains(String.valueOf(file.getFileName())) && isGenerated(file)) {
          Files.delete(file);
          removed.add(file);
        }
      }
    }
    return removed;
  }

  private static boolean isGenerated(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    byte[] mark = ReferencePages.MARK.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(mark, in.readNBytes(mark.length));
    }
  }
}
