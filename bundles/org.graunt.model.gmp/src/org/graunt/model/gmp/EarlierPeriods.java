package org.graunt.model.gmp;

import java.util.Locale;

/**
 * What the oldest cohorts lived through before the first period (Horiuchi and Wilmoth, Appendix C).
 */
enum EarlierPeriods {
  CONSTANT,
  ESTIMATED,
  TREND;

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
