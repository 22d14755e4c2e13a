package org.graunt.importer.who;

/** What is wrong with the row that is being read, and how to mend it. */
final class BadRow extends Exception {
  private static final long serialVersionUID = 1L;

  BadRow(String cause) {
    super(cause);
  }
}
