package org.graunt.runtime.study;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.UsageException;
import org.graunt.runtime.Failures;
import org.graunt.runtime.store.ResultWriter;
import org.graunt.runtime.store.StepFolder;

/**
 * Where a study and its results lie. Its project is the folder above {@code studies}, or else its
 * own.
 */
public record StudyLocation(Path file) {
  public static final String DATA = "data";
  public static final String STUDIES = "studies";
  public static final String RESULTS = "results";

  public StudyLocation {
    file = file.toAbsolutePath().normalize();
  }

  /** The one study that the path names, or all those of the project that it names. */
  public static List<StudyLocation> under(Path path) {
    if (!Files.isDirectory(path)) {
      if (!Files.exists(path)) {
        throw new DataException(Problem.of(path.toString(), "there is no such project or study."));
      }
      if (!isStudy(path)) {
        throw new UsageException(
            path + " is not a study; the name of one ends with " + Study.SUFFIX + ".");
      }
      return List.of(new StudyLocation(path));
    }
    try (Stream<Path> files =
        Files.list(Files.isDirectory(path.resolve(STUDIES)) ? path.resolve(STUDIES) : path)) {
      return files.filter(StudyLocation::isStudy).sorted().map(StudyLocation::new).toList();
    } catch (IOException e) {
      throw new DataException(Problem.of(path.toString(), Failures.cause(e) + "."), e);
    }
  }

  public static boolean isStudy(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(Study.SUFFIX) && !name.startsWith(".");
  }

  public String name() {
    String name = String.valueOf(file.getFileName());
    return name.substring(0, name.length() - Study.SUFFIX.length());
  }

  public Path project() {
    Path folder = file.resolve("..").normalize();
    return folder.endsWith(STUDIES) ? folder.resolve("..").normalize() : folder;
  }

  /** Its path within the project, as messages give it. */
  public String label() {
    return project().relativize(file).toString().replace(File.separatorChar, '/');
  }

  public Path results() {
    return project().resolve(RESULTS).resolve(name());
  }

  public Path report() {
    return results().resolve(ResultWriter.REPORT);
  }

  public StepFolder step(String name) {
    return new StepFolder(results().resolve(name));
  }

  public String text() {
    return StudyParser.textOf(file, label());
  }

  public Study read() {
    return StudyParser.parse(text(), label());
  }
}
