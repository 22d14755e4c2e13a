package org.graunt.model.twoprocess;

import org.graunt.lawparts.Exponential;

/**
 * The two processes of Li and Yang's supplement, whose equation numbers these are.
 *
 * <p>With u = (r x - 1) / (s sqrt(x)) and w = (r x + 1) / (s sqrt(x)), w^2 - u^2 is 4 r / s^2. So
 * S3 is phi(u) (M(u) - M(w)) for the Mills ratio M, and its overflowing exp(2 r / s^2) drops out.
 */
record Vitality(double r, double s, double lambda, double beta) {

  /** Below this u, intrinsic deaths are fewer than 1e-290, and M(u) would soon overflow. */
  private static final double TOO_EARLY = -36.5;

  private static final double MIDDLE_AGE = 60;
  private static final double OLD_AGE = 90;

  static Vitality of(double[] theta) {
    return new Vitality(theta[0], theta[1], theta[2], theta[3]);
  }

  /** S4. Adds its derivatives by r and s to {@code gradient}. */
  double intrinsic(double age, double[] gradient) {
    double spread = s * Math.sqrt(age);
    double u = (r * age - 1) / spread;
    if (u < TOO_EARLY) {
      return 0;
    }
    double w = (r * age + 1) / spread;
    MillsRatio near = MillsRatio.at(u);
    MillsRatio far = MillsRatio.at(w);
    double gap = near.value() - far.value();
    double hazard = 1 / (spread * age * gap);
    gradient[0] -= hazard * age / spread * ((near.slope() - far.slope()) / gap);
    gradient[1] += hazard / s * ((u * near.slope() - w * far.slope()) / gap - 1);
    return hazard;
  }

  /** S8. Adds its derivatives to {@code gradient}. */
  double extrinsic(double age, double[] gradient) {
    double vitality = 1 - r * age;
    double hazard = lambda * Math.exp(-vitality / beta);
    gradient[0] += hazard * age / beta;
    gradient[2] += hazard / lambda;
    gradient[3] += hazard * vitality / (beta * beta);
    return hazard;
  }

  /** Minus the logarithm of S3. Adds its derivatives by r and s to {@code gradient}. */
  double intrinsicCumulative(double age, double[] gradient) {
    double spread = s * Math.sqrt(age);
    double u = (r * age - 1) / spread;
    if (u < TOO_EARLY) {
      return 0;
    }
    double w = (r * age + 1) / spread;
    double far = MillsRatio.at(w).value();
    double gap = MillsRatio.at(u).value() - far;
    gradient[0] += 2 * far / (s * s * gap);
    gradient[1] += (2 / spread - 4 * r * far / (s * s)) / (s * gap);
    // While survival is near 1, only the share that has died keeps its digits.
    return u < 0
        ? -Math.log1p(
            -Math.exp(-u * u / 2) / MillsRatio.ROOT_TWO_PI * (MillsRatio.at(-u).value() + far))
        : u * u / 2 - Math.log(gap / MillsRatio.ROOT_TWO_PI);
  }

  /** The integral of S8 from birth. Adds its derivatives to {@code gradient}. */
  double extrinsicCumulative(double age, double[] gradient) {
    double hazard = lambda * Math.exp((r * age - 1) / beta);
    double cumulative = hazard * Exponential.area(-r / beta, age);
    double byLogSlope = hazard * age - cumulative;
    gradient[0] += byLogSlope / r;
    gradient[2] += cumulative / lambda;
    gradient[3] += (cumulative / beta - byLogSlope) / beta;
    return cumulative;
  }

  /**
   * Whether middle age is mostly intrinsic and old age mostly extrinsic, against the model's idea.
   */
  boolean hasSwappedRoles() {
    double[] unused = new double[4];
    return intrinsic(MIDDLE_AGE, unused) > extrinsic(MIDDLE_AGE, unused)
        && intrinsic(OLD_AGE, unused) < extrinsic(OLD_AGE, unused);
  }

  /** The intrinsic and the extrinsic hazard, each summed from birth. */
  double[] cumulativeParts(double age) {
    double[] unused = new double[4];
    return new double[] {intrinsicCumulative(age, unused), extrinsicCumulative(age, unused)};
  }
}
