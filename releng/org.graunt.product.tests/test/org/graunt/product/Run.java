package org.graunt.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** What one run of the product left: its exit status, standard output and standard error. */
record Run(int status, String out, String err) {
  Run succeeded() {
    assertEquals(0, status, err);
    return this;
  }

  /** The table of a run that succeeded. */
  Csv table() {
    return Csv.parse(succeeded().out());
  }

  /** Asserts the status, and that standard error is one sentence that holds this text. */
  void assertError(int expectedStatus, String part) {
    assertEquals(expectedStatus, status, err);
    assertTrue(err.matches("Error: [^\n]*[.?]\n") && err.contains(part), err);
    assertFalse(err.contains("Exception"), err);
  }
}
