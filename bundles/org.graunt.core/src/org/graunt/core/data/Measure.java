package org.graunt.core.data;

/** A quantity that a schedule can hold for each age group. More may be added. */
public enum Measure {
  /** The number of deaths, which can be fractional. */
  DEATHS,
  /** Person-years lived. */
  EXPOSURE,
  /** The central death rate, per person-year. */
  RATE,
  /** The number of people alive on one day, such as 1 January. */
  HEADCOUNT,
  /** A published life table's probability of dying. */
  QX,
  /** A published life table's mean years lived in the group by those who die in it. */
  AX,
  /** A published life table's survivors, lx. */
  SURVIVORS,
  /** A published life table's deaths. */
  DX,
  /** A published life table's person-years, Lx. */
  YEARS_LIVED,
  /** A published life table's person-years above the age, Tx. */
  YEARS_AHEAD,
  /** A published life table's remaining life expectancy. */
  EX
}
