package org.graunt.runtime;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.graunt.core.ComputationException;

/** Failures in words that a user can act on. */
public final class Failures {
  private Failures() {}

  /** The cause alone, as a clause. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
      return "a file is in the way";
    }
    if (failure instanceof FileSystemLoopException) {
      return "a link leads back into its own folder";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? "it could not be read or written"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }

  /** The file, where the failure knows it, and the cause. */
  public static String describe(IOException failure) {
    return (failure instanceof FileSystemException system && system.getFile() != null
            ? system.getFile() + ": "
            : "")
        + cause(failure);
  }

  /** A fault in the code of a plugin or of the platform, with its place but no stack trace. */
  public static ComputationException fault(String whose, Throwable failure) {
    return new ComputationException(
        whose + " has a fault, which its authors should hear of: " + clause(failure) + ".",
        failure);
  }

  /** What went wrong in some code, and where. */
  public static String clause(Throwable failure) {
    String place =
        Arrays.stream(failure.getStackTrace())
            .filter(frame -> !frame.getClassName().matches("(java|jdk|org\\.eclipse\\.osgi)\\..*"))
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
            .orElse("");
    String message =
        Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
    boolean missing =
        failure instanceof NoClassDefFoundError || failure instanceof IncompatibleClassChangeError;
    return (missing
            ? "it uses code that it does not import, or that only another release of Graunt has: "
            : "")
        + message
        + place;
  }

  public static ComputationException writing(Path place, IOException failure) {
    return new ComputationException(
        "Could not write to " + place + ": " + cause(failure) + ".", failure);
  }
}
