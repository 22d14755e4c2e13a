package org.graunt.core;

/** A failure whose message is meant for the user: a sentence with the cause and the remedy. */
public abstract sealed class GrauntException extends RuntimeException
    permits UsageException, DataException, ComputationException {
  private static final long serialVersionUID = 1L;

  GrauntException(String message) {
    super(message);
  }

  GrauntException(String message, Throwable cause) {
    super(message, cause);
  }
}
