package org.graunt.importer.hmd;

import java.util.Locale;

/** What the user can ask for where a population has files of several kinds. */
enum Content {
  COUNTS,
  RATES,
  LIFE_TABLES;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
