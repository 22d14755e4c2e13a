package org.graunt.runtime.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graunt.core.option.Options;

/**
 * Which data to read.
 *
 * @param paths files, folders and zip archives, as the user wrote them
 * @param importer empty to recognise each file from its content
 * @param optional whether paths with nothing at them are passed over
 */
public record DataRequest(
    List<String> paths, Optional<String> importer, Options options, boolean optional) {

  public DataRequest {
    paths = List.copyOf(paths);
  }

  public DataRequest(List<String> paths, Optional<String> importer, Options options) {
    this(paths, importer, options, false);
  }

  /** The paths that are passed over, as there is nothing or only an empty folder at them. */
  public List<String> absent(Path base) {
    return paths.stream().filter(path -> optional && InputFiles.isAbsent(base, path)).toList();
  }
}
