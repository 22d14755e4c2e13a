package org.graunt.core.data;

import java.util.Locale;

/** The sex of a schedule; {@code TOTAL} is both together. */
public enum Sex {
  FEMALE,
  MALE,
  TOTAL;

  /** The permanent name in tables and options. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
