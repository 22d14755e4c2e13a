package org.graunt.importer.table;

import java.util.Locale;

/** What a column means. The names are permanent, since the option {@code columns} takes them. */
enum Role {
  AGE,
  WIDTH,
  YEAR,
  COHORT,
  SEX,
  POPULATION,
  CAUSE,
  GROUP,
  /** Names what the numbers of its row are. */
  MEASURE,
  /** Numbers whose meaning a measure column, the title or an option gives. */
  VALUE,
  DEATHS,
  EXPOSURE,
  RATE,
  QX,
  AX,
  LX,
  DX,
  YEARS_LIVED,
  YEARS_AHEAD,
  EX,
  IGNORE;

  boolean isQuantity() {
    return compareTo(DEATHS) >= 0 && this != IGNORE;
  }

  boolean holdsNumbers() {
    return isQuantity() || this == VALUE;
  }

  boolean isLabel() {
    return compareTo(VALUE) < 0;
  }

  /** Whether death rates follow from this column alone. */
  boolean givesRates() {
    return this == RATE || this == QX || this == LX;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
