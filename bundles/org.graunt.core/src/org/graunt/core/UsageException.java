package org.graunt.core;

/** The request is wrong: a bad option, an empty selection, a model that does not apply. */
public final class UsageException extends GrauntException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  public UsageException(String message, Throwable cause) {
    super(message, cause);
  }
}
