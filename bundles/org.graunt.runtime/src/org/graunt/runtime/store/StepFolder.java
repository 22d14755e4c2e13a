package org.graunt.runtime.store;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The folder of one step's result. A new result is written beside it and swapped in by two renames,
 * so that whenever the process dies one whole result is there, under the old name or the spare one.
 */
public record StepFolder(Path path) {

  /** Fills an empty folder, and returns warnings. */
  public interface Filler {
    List<String> fill(Path folder) throws IOException;
  }

  /** Where the latest whole result is, if there is one. */
  public Optional<Path> result() {
    return Stream.of(path, beside("old"))
        .filter(folder -> Files.isRegularFile(folder.resolve(StoredResult.INDEX)))
        .findFirst();
  }

  /** The result's own failures if it is current; otherwise empty. */
  public Optional<List<String>> failuresIfCurrent(Provenance wanted) {
    return result().flatMap(folder -> StoredResult.failuresIfCurrent(folder, wanted));
  }

  /** Why the last attempt with this provenance gave no result, if it did not. */
  public Optional<String> error(Provenance wanted) {
    try {
      String[] parts = Files.readString(beside("error")).split("\n", 2);
      return parts.length == 2 && parts[0].equals(wanted.fingerprint())
          ? Optional.of(parts[1])
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Call only under the study's {@link FolderLock}, as with every method that writes. */
  public void recordError(Provenance attempted, String message) throws IOException {
    AtomicFile.write(beside("error"), AtomicFile.text(attempted.fingerprint() + "\n" + message));
  }

  public List<String> replace(Filler filler) throws IOException {
    recover();
    try {
      List<String> warnings = filler.fill(Files.createDirectory(beside("new")));
      if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        Files.move(path, beside("old"), StandardCopyOption.ATOMIC_MOVE);
      }
      Files.move(beside("new"), path, StandardCopyOption.ATOMIC_MOVE);
      Files.deleteIfExists(beside("error"));
      return warnings;
    } finally {
      recover();
    }
  }

  /** Undoes a swap that was cut short, and removes what it left. */
  public void recover() throws IOException {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        && Files.exists(beside("old"), LinkOption.NOFOLLOW_LINKS)) {
      Files.move(beside("old"), path, StandardCopyOption.ATOMIC_MOVE);
    }
    keepForeignFiles();
    Folders.delete(beside("new"));
    Folders.delete(beside("old"));
  }

  /** Whatever the user saved among the old results moves on with the new ones. */
  private void keepForeignFiles() throws IOException {
    Path old = beside("old");
    if (!Files.isDirectory(old, LinkOption.NOFOLLOW_LINKS)
        || !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    Set<String> ours = new HashSet<>();
    try {
      Json.read(old.resolve(StoredResult.INDEX))
          .path("files")
          .fieldNames()
          .forEachRemaining(ours::add);
    } catch (IOException e) {
      // With no index, nothing is known to be ours, so all that the new result lacks is kept.
      ours.clear();
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(old)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (ours.contains(name)) {
          Folders.delete(file);
        } else if (!Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          Files.move(file, path.resolve(name));
        }
      }
    }
  }

  private Path beside(String purpose) {
    return path.resolveSibling("." + path.getFileName() + "." + purpose);
  }
}
