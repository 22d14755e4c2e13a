package org.graunt.core.data;

/** Whether a schedule's years are those of observation or those of birth. */
public enum Timeline {
  PERIOD("year"),
  COHORT("cohort");

  private final String column;

  Timeline(String column) {
    this.column = column;
  }

  /** The name of the table column that holds these years. */
  public String column() {
    return column;
  }
}
