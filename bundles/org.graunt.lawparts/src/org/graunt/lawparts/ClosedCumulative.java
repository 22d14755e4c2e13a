package org.graunt.lawparts;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.Law;

/**
 * A law with a closed cumulative hazard. Its central rates then need only the integral of survival,
 * which stays accurate where the hazard itself is infinite or nearly a step.
 */
public final class ClosedCumulative {

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

  /** Survival falls by at most about exp(-this) over a stretch. */
  private static final double HAZARD_PER_STRETCH = 2;

  /** Beyond this cumulative hazard, survivors no longer show in a double. */
  private static final double EXTINCTION = 36;

  private static final int MOST_STRETCHES = 2000;

  /** At such a hazard all die within minutes, too soon for ages to be told apart. */
  private static final double INSTANT_DEATH = 1e6;

  /** What the law supplies. */
  public interface Source extends Law {

    /** Returns the hazard summed from birth, and puts its derivatives into {@code gradient}. */
    double cumulativeAndGradient(double age, double[] theta, double[] gradient);

    /** How many years from this age on the hazard keeps a simple shape. */
    double smoothStretch(double age, double[] theta);
  }

  private ClosedCumulative() {}

  /** Deaths over person-years in a group, and that rate's gradient; NaN if some never die. */
  public static double centralRate(Source law, AgeGroup group, double[] theta, double[] gradient) {
    if (group.start() > 0 && law.hazard(group.start(), theta) > INSTANT_DEATH) {
      return law.hazardAndGradient(group.start(), theta, gradient);
    }
    double[] atEntry = new double[theta.length];
    double entry = law.cumulativeAndGradient(group.start(), theta, atEntry);
    double[] livedGradient = new double[theta.length];
    double lived = 0;
    double cumulative = 0;
    double age = group.start();
    for (int step = 0; age < group.end() && cumulative < EXTINCTION; step++) {
      if (step == MOST_STRETCHES) {
        Arrays.fill(gradient, Double.NaN);
        return Double.NaN;
      }
      double width = Math.min(law.smoothStretch(age, theta), group.end() - age);
      width = Math.min(width, HAZARD_PER_STRETCH / law.hazard(age + width / 2, theta));
      for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
        double node = law.cumulativeAndGradient(age + width * RULE.getPoint(i), theta, gradient);
        double years = width * RULE.getWeight(i) * Math.exp(entry - node);
        lived += years;
        for (int j = 0; j < theta.length; j++) {
          livedGradient[j] -= years * (gradient[j] - atEntry[j]);
        }
      }
      age += width;
      cumulative = law.cumulativeAndGradient(age, theta, gradient) - entry;
    }
    double rate = -Math.expm1(-cumulative) / lived;
    for (int j = 0; j < theta.length; j++) {
      gradient[j] =
          (Math.exp(-cumulative) * (gradient[j] - atEntry[j]) - rate * livedGradient[j]) / lived;
    }
    return rate;
  }
}
