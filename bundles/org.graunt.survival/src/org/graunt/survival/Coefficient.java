package org.graunt.survival;

/**
 * The estimate of one term.
 *
 * @param estimate NaN if it is infinite or the fit failed
 * @param divergence 1 or -1 if it runs to that infinity, and otherwise 0
 */
public record Coefficient(String term, double estimate, double standardError, int divergence) {

  /** The exponential of the estimate, after adding so many standard errors. */
  public double ratio(double errors) {
    return Math.exp(estimate + errors * standardError);
  }
}
