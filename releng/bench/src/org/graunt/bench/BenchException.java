package org.graunt.bench;

/** Something that keeps a case from being measured, or an answer from being trusted. */
final class BenchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BenchException(String clause) {
    super(clause);
  }
}
