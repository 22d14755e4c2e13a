package org.graunt.runtime.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Whole folders, copied and deleted. */
public final class Folders {
  private Folders() {}

  /** Removes links, never what they lead to. It is no fault if nothing is there. */
  public static void delete(Path root) throws IOException {
    if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
      for (Path file : walk(root).stream().sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /**
   * Copies a file, or the files of a folder that are not hidden, as the importers would see them.
   */
  public static void copy(Path source, Path target) throws IOException {
    for (Path file : visibleFiles(source, FileVisitOption.FOLLOW_LINKS)) {
      Path copy = target.resolve(source.relativize(file).toString());
      Files.createDirectories(copy.resolve("..").normalize());
      AtomicFile.write(copy, out -> Files.copy(file, out));
    }
  }

  /** The files with no part of their path below the root that starts with a dot, in order. */
  public static List<Path> visibleFiles(Path root, FileVisitOption... options) throws IOException {
    LinkOption[] links =
        options.length == 0 ? new LinkOption[] {LinkOption.NOFOLLOW_LINKS} : new LinkOption[0];
    return walk(root, options).stream()
        .filter(
            file ->
                Files.isRegularFile(file, links)
                    && !(File.separator + root.relativize(file)).contains(File.separator + "."))
        .sorted()
        .toList();
  }

  private static List<Path> walk(Path root, FileVisitOption... options) throws IOException {
    try (Stream<Path> walk = Files.walk(root, options)) {
      return walk.toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
