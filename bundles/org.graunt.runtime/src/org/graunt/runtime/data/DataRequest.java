package org.graunt.runtime.data;

import java.util.List;
import java.util.Optional;
import org.graunt.core.option.Options;

/**
 * Which data to read.
 *
 * @param paths files, folders and zip archives, as the user wrote them
 * @param importer empty to recognise each file from its content
 */
public record DataRequest(List<String> paths, Optional<String> importer, Options options) {

  public DataRequest {
    paths = List.copyOf(paths);
  }
}
