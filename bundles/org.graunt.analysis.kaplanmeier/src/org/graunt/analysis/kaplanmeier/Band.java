package org.graunt.analysis.kaplanmeier;

/** The scale on which a confidence band is symmetric. */
enum Band {
  LOG,
  LOG_LOG,
  PLAIN;

  /**
   * One end of the band, between 0 and 1; NaN where survival is 0.
   *
   * @param shift so many standard errors of the logarithm of survival, negative for the lower end
   */
  double end(double survival, double shift) {
    if (survival == 0) {
      return Double.NaN;
    }
    double end =
        switch (this) {
          case LOG -> survival * Math.exp(shift);
          case LOG_LOG -> Math.pow(survival, Math.exp(shift / Math.log(survival)));
          case PLAIN -> survival * (1 + shift);
        };
    return Math.max(0, Math.min(1, end));
  }
}
