package org.graunt.core;

import java.io.Serializable;

/**
 * One thing that is wrong with a file.
 *
 * @param file the file's name as the user knows it
 * @param line counted from 1, or 0 for the file as a whole
 * @param cause what is wrong and how to mend it, ending with a full stop
 */
public record Problem(String file, int line, String cause) implements Serializable {

  /** A problem of the file as a whole. */
  public static Problem of(String file, String cause) {
    return new Problem(file, 0, cause);
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ", line " + line : "") + ": " + cause;
  }
}
