package org.graunt.model.leecarter;

/** What each year's k is made to reproduce. */
enum Refit {
  NONE,
  DEATHS,
  E0
}
