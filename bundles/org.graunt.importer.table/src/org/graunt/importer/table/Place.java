package org.graunt.importer.table;

import org.graunt.core.DataException;
import org.graunt.core.Problem;

/**
 * Where something was read.
 *
 * @param sheet empty in a text file
 */
record Place(String file, String sheet, int line) {
  /** The file and its sheet, for messages. */
  String table() {
    return sheet.isEmpty() ? file : file + ", sheet '" + sheet + "'";
  }

  Problem problem(String cause) {
    // A quoted cell can hold line breaks, and a problem is one line.
    return new Problem(table(), line, cause.replaceAll("\\p{Cntrl}+", " "));
  }

  DataException refusal(String cause) {
    return new DataException(problem(cause));
  }

  /** How a message about the other place refers to this one. */
  String seenFrom(Place other) {
    return "line " + line + (table().equals(other.table()) ? "" : " of " + table());
  }
}
