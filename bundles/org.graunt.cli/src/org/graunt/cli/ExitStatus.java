package org.graunt.cli;

import org.graunt.core.DataException;
import org.graunt.core.GrauntException;
import org.graunt.core.UsageException;

/** The exit statuses, which scripts depend on. */
final class ExitStatus {
  static final int DONE = 0;
  static final int COMPUTATION_FAILED = 1;
  static final int WRONG_USAGE = 2;
  static final int UNREADABLE_DATA = 3;

  private ExitStatus() {}

  static int of(GrauntException failure) {
    if (failure instanceof UsageException) {
      return WRONG_USAGE;
    }
    return failure instanceof DataException ? UNREADABLE_DATA : COMPUTATION_FAILED;
  }
}
