package org.graunt.runtime.store;

import java.io.IOException;
import java.nio.file.Path;
import org.graunt.core.DataException;
import org.graunt.core.Problem;

/** A file from a later release, which is neither read nor replaced. */
final class NewerFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  private final Problem problem;

  NewerFormatException(Path file, int format) {
    super("a later release of Graunt wrote it");
    problem =
        Problem.of(
            file.toString(),
            "it has format " + format + ", from a later release of Graunt; upgrade to use it.");
  }

  DataException explained() {
    return new DataException(problem, this);
  }
}
