package org.graunt.core.law;

import java.util.Locale;

/** How far a fit can be trusted. */
public enum FitStatus {
  /** At an optimum, with every parameter determined. */
  CONVERGED,
  /** At an optimum, with a parameter on a bound. */
  BOUNDARY,
  /** At an optimum, but the data cannot determine some parameter. */
  UNIDENTIFIED,
  /** No optimum was reached, and there are no estimates. */
  FAILED;

  /** The permanent name in tables. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
