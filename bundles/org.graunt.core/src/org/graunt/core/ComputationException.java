package org.graunt.core;

/** The request and the data are sound, but the work could not be finished. */
public final class ComputationException extends GrauntException {
  private static final long serialVersionUID = 1L;

  public ComputationException(String message) {
    super(message);
  }

  public ComputationException(String message, Throwable cause) {
    super(message, cause);
  }
}
