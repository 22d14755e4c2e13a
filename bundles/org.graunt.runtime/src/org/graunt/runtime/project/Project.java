package org.graunt.runtime.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graunt.core.UsageException;
import org.graunt.runtime.store.AtomicFile;
import org.graunt.runtime.store.Folders;
import org.graunt.runtime.study.Study;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.runtime.study.StudyText;

/** A project: a plain folder with data, studies and results. */
public record Project(Path folder) {
  public static final List<String> PARTS =
      List.of(StudyLocation.DATA, StudyLocation.STUDIES, StudyLocation.RESULTS);

  private static final Pattern UNPORTABLE =
      Pattern.compile(
          "\\..*|.*[. ]|.*[\\\\/:*?\"<>|\\p{Cc}].*|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  public Project {
    folder = folder.toAbsolutePath().normalize();
  }

  /** Makes the folders that are lacking. */
  public static Project create(Path folder) throws IOException {
    for (String part : PARTS) {
      Files.createDirectories(folder.resolve(part));
    }
    return new Project(folder);
  }

  /** Why a project or a study cannot have this name on every system, as a sentence. */
  public static Optional<String> obstacleToName(String name) {
    if (name.isBlank()) {
      return Optional.of("Give it a name.");
    }
    return UNPORTABLE.matcher(name).matches() || name.length() > 100
        ? Optional.of("Not every system allows this name; use letters, digits, spaces and hyphens.")
        : Optional.empty();
  }

  public String name() {
    return Objects.toString(folder.getFileName(), folder.toString());
  }

  public Path data() {
    return folder.resolve(StudyLocation.DATA);
  }

  public List<StudyLocation> studies() {
    Path studies = folder.resolve(StudyLocation.STUDIES);
    return Files.isDirectory(studies) ? StudyLocation.under(studies) : List.of();
  }

  /** The study with this name, whether or not it exists. */
  public StudyLocation study(String name) {
    return new StudyLocation(folder.resolve(StudyLocation.STUDIES).resolve(name + Study.SUFFIX));
  }

  /** A path as a study states it: from the project, with forward slashes. */
  public String relative(Path path) {
    return folder.relativize(path).toString().replace(File.separatorChar, '/');
  }

  /** Writes a new study under this name, numbered if that is taken. */
  public StudyLocation addStudy(String name, StudyText text) throws IOException {
    Path file = free(writable(folder.resolve(StudyLocation.STUDIES)), name, Study.SUFFIX);
    AtomicFile.write(file, AtomicFile.text(text.text()));
    return new StudyLocation(file);
  }

  /** Its results move with it. */
  public StudyLocation rename(StudyLocation study, String name) throws IOException {
    StudyLocation renamed = study(name);
    writable(folder.resolve(StudyLocation.STUDIES));
    writable(folder.resolve(StudyLocation.RESULTS));
    if (Files.exists(renamed.results())) {
      throw new FileAlreadyExistsException(renamed.results().toString());
    }
    Files.move(study.file(), renamed.file());
    if (Files.exists(study.results())) {
      Files.move(study.results(), renamed.results());
    }
    return renamed;
  }

  /**
   * Copies files or folders into the data folder as one entry, which appears only when it is whole.
   *
   * @param name of the entry, which is numbered if taken; a lone file keeps its own
   */
  public Path addData(List<Path> sources, String name) throws IOException {
    Path draft = writable(data()).resolve("." + UUID.randomUUID() + ".tmp");
    try {
      String extension = "";
      String stem = name;
      if (sources.size() == 1) {
        Folders.copy(sources.get(0), draft);
        if (Files.isRegularFile(draft)) {
          String file = String.valueOf(sources.get(0).getFileName());
          stem = file.replaceFirst("(?<=.)\\.[^.]*$", "");
          extension = file.substring(stem.length());
        }
      } else {
        Files.createDirectory(draft);
        for (Path source : sources) {
          Folders.copy(source, free(draft, "", String.valueOf(source.getFileName())));
        }
      }
      return Files.move(draft, free(data(), stem, extension));
    } finally {
      Folders.delete(draft);
    }
  }

  /**
   * Deletes the data, studies and results, and the folder if nothing else is in it. Returns whether
   * it is gone.
   */
  public boolean erase() throws IOException {
    for (String part : PARTS) {
      Folders.delete(folder.resolve(part));
    }
    try {
      return Files.deleteIfExists(folder);
    } catch (DirectoryNotEmptyException e) {
      return false;
    }
  }

  /** Deletes something of the project's, but never through a link that leads out of it. */
  public void delete(Path path) throws IOException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      writable(path.resolve("..").normalize());
      Folders.delete(path);
    }
  }

  /**
   * Makes a folder of the project ready for writing.
   *
   * @throws UsageException if a link leads out of the project on the way to it
   */
  public Path writable(Path inside) throws IOException {
    Path step = folder;
    for (Path name : folder.relativize(inside)) {
      step = step.resolve(name);
      if (Files.exists(step, LinkOption.NOFOLLOW_LINKS)
          && !(Files.exists(step) && step.toRealPath().startsWith(folder.toRealPath()))) {
        throw new UsageException(
            step
                + " is a link to a place outside the project, where nothing is written; remove the"
                + " link.");
      }
      if (!Files.isDirectory(step)) {
        Files.createDirectories(step);
      }
    }
    return inside;
  }

  private static Path free(Path parent, String stem, String extension) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(
            number ->
                parent.resolve(
                    number == 1
                        ? stem + extension
                        : stem.isEmpty()
                            ? number + "-" + extension
                            : stem + "-" + number + extension))
        .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .orElseThrow();
  }
}
