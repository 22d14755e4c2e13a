package org.graunt.model.heligmanpollard;

/**
 * The three terms of the odds of dying at the whole age x, and the logarithms that their
 * derivatives use again.
 *
 * @param logShifted ln(x + b)
 * @param power (x + b)^c
 * @param logRatio ln(x / f), or 0 at birth, where there is no hump
 */
record Odds(
    double x,
    double childhood,
    double hump,
    double senescent,
    double logA,
    double logShifted,
    double power,
    double logRatio) {

  static Odds at(double x, double[] theta) {
    double logA = Math.log(theta[0]);
    double logShifted = Math.log(x + theta[1]);
    double power = Math.exp(theta[2] * logShifted);
    double logRatio = x == 0 ? 0 : Math.log(x / theta[5]);
    return new Odds(
        x,
        Math.exp(power * logA),
        x == 0 ? 0 : theta[3] * Math.exp(-theta[4] * logRatio * logRatio),
        theta[6] * Math.pow(theta[7], x),
        logA,
        logShifted,
        power,
        logRatio);
  }

  double total() {
    return childhood + hump + senescent;
  }

  /** -ln(1 - q). */
  double hazard() {
    return Math.log1p(total());
  }

  void hazardGradient(double[] theta, double[] gradient) {
    double survival = 1 / (1 + total());
    double byLogA = survival * childhood * power;
    gradient[0] = byLogA / theta[0];
    gradient[1] = byLogA * logA * theta[2] / (x + theta[1]);
    gradient[2] = byLogA * logA * logShifted;
    gradient[3] = survival * hump / theta[3];
    gradient[4] = -survival * hump * logRatio * logRatio;
    gradient[5] = survival * hump * 2 * theta[4] * logRatio / theta[5];
    gradient[6] = survival * senescent / theta[6];
    gradient[7] = survival * senescent * x / theta[7];
  }
}
