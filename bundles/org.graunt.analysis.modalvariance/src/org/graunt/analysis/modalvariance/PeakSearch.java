package org.graunt.analysis.modalvariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/** Finds the peaks of a cohort's density of deaths, and the curvature at each. */
final class PeakSearch {
  /** In years: long enough to drown rounding, and short beside any human feature of the hazard. */
  private static final double DIFFERENCE_STEP = 0.02;

  private static final double AGE_ACCURACY = 1e-10;
  private static final int MOST_EVALUATIONS = 200;

  /** Lower peaks lie where a hazard is too extreme to be computed smoothly. */
  private static final double LOWEST_DENSITY = 1e-7;

  private final Cohort cohort;

  private PeakSearch(Cohort cohort) {
    this.cohort = cohort;
  }

  /** In order of age. Deaths that fall from the first age on, as infants' do, are no peak. */
  static List<Peak> of(Cohort cohort) {
    PeakSearch search = new PeakSearch(cohort);
    return (cohort.isInWholeYears() ? search.yearByYear() : search.smooth())
        .stream().filter(peak -> peak.density() > LOWEST_DENSITY && peak.variance() > 0).toList();
  }

  private List<Peak> smooth() {
    List<Double> ages = cohort.steps();
    double[] slopes = ages.stream().mapToDouble(this::logSlope).toArray();
    List<Peak> peaks = new ArrayList<>();
    for (int i = 1; i < slopes.length; i++) {
      if (slopes[i - 1] > 0 && slopes[i] <= 0) {
        peaks.add(
            at(
                new BisectionSolver(AGE_ACCURACY)
                    .solve(MOST_EVALUATIONS, this::logSlope, ages.get(i - 1), ages.get(i))));
      }
    }
    return peaks;
  }

  /** The slope of the log density, which is 0 where equation 17 holds. */
  private double logSlope(double age) {
    return derivatives(age).first()
        - cohort.baselineHazard(age) * cohort.average(2, age) / cohort.average(1, age);
  }

  /** Equation 18. It is equation 8 without frailty, and equation 22 under gamma frailty. */
  private Peak at(double mode) {
    double mu = cohort.baselineHazard(mode);
    double h1 = cohort.average(1, mode);
    double h2 = cohort.average(2, mode);
    double h3 = cohort.average(3, mode);
    double curvature =
        h1 * mu * derivatives(mode).second() + Math.pow(mu, 3) * (h3 - 3 * h2 * h2 / h1);
    return new Peak(mode, h1 * mu, -h1 * mu / curvature);
  }

  /** The baseline hazard's derivatives by age, each divided by the hazard. */
  private record Derivatives(double first, double second) {}

  /** By five-point differences of the log hazard, which is nearly straight. */
  private Derivatives derivatives(double age) {
    double step = Math.min(DIFFERENCE_STEP, age / 8);
    double[] logs = new double[5];
    Arrays.setAll(logs, i -> Math.log(cohort.baselineHazard(age + (i - 2) * step)));
    double slope = (8 * (logs[3] - logs[1]) - (logs[4] - logs[0])) / (12 * step);
    double bend =
        (16 * (logs[3] + logs[1]) - (logs[4] + logs[0]) - 30 * logs[2]) / (12 * step * step);
    return new Derivatives(slope, bend + slope * slope);
  }

  /** A hazard that jumps has no derivative, so a parabola is laid through three log deaths. */
  private List<Peak> yearByYear() {
    double[] logs =
        IntStream.range(cohort.firstAge(), (int) Math.ceil(cohort.lastAge()))
            .mapToDouble(age -> Math.log(cohort.deaths(age)))
            .toArray();
    List<Peak> peaks = new ArrayList<>();
    for (int i = 1; i + 1 < logs.length; i++) {
      if (logs[i] > logs[i - 1] && logs[i] >= logs[i + 1]) {
        double slope = (logs[i + 1] - logs[i - 1]) / 2;
        double variance = 1 / (2 * logs[i] - logs[i - 1] - logs[i + 1]);
        double offset = slope * variance;
        peaks.add(
            new Peak(
                cohort.firstAge() + i + 0.5 + offset,
                Math.exp(logs[i] + slope * offset / 2),
                variance));
      }
    }
    return peaks;
  }
}
