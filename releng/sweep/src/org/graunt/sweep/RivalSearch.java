package org.graunt.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.GompertzTerms;
import org.graunt.core.law.Mixture;
import org.graunt.core.law.Parameter;

/**
 * Seeded random starts: other schedules' optima, and the best so far with some values drawn anew.
 */
final class RivalSearch {
  private final FittedLaw fitted;
  private final List<Parameter> parameters;
  private final Residuals residuals;
  private final List<double[]> otherOptima;
  private final SplittableRandom random;
  private double[] best;

  RivalSearch(FittedLaw fitted, Residuals residuals, List<FittedLaw> all) {
    this.fitted = fitted;
    this.residuals = residuals;
    parameters = fitted.law().parameters();
    best = fitted.theta();
    otherOptima =
        all.stream().map(FittedLaw::theta).filter(theta -> theta.length == best.length).toList();
    random = new SplittableRandom(fitted.key().toString().hashCode());
  }

  /** The share of the fit's loss that the best of so many descents saves. */
  double gain(int starts) {
    double own =
        residuals.at(best, new double[residuals.size()], new double[residuals.size()][best.length]);
    double lowest = own;
    RivalDescent descent = new RivalDescent(parameters, residuals);
    for (int start = 0; start < starts; start++) {
      double[] other = otherOptima.get(random.nextInt(otherOptima.size()));
      double[] from =
          switch (start % 4) {
            case 0 -> start % 8 == 0 ? other : redrawn(other, 0.3);
            case 1 -> redrawn(best, 1);
            default -> redrawn(best, 0.3);
          };
      RivalDescent.End end = descent.from(from, lowest);
      if (end.loss() < lowest) {
        lowest = end.loss();
        best = end.theta();
      }
    }
    return 1 - lowest / own;
  }

  String best() {
    return Arrays.toString(best);
  }

  /** A mixture's terms are drawn whole, by the age at which their deaths peak. */
  private double[] redrawn(double[] from, double chance) {
    double[] theta = from.clone();
    if (fitted.law() instanceof Mixture && fitted.law() instanceof GompertzTerms mixture) {
      for (GompertzTerms.Term term : mixture.gompertzTerms()) {
        int share = term.slope() + 1;
        boolean hasShare = share < theta.length;
        if (random.nextDouble() < chance) {
          double slope = hasShare ? magnitude(0.01, 4) : random.nextDouble(0.07, 0.14);
          double peak = hasShare ? random.nextDouble(-15, 110) : random.nextDouble(60, 95);
          theta[term.slope()] = slope;
          theta[term.level()] = peak < 0 ? magnitude(0.02, 2) : slope * Math.exp(-slope * peak);
          if (hasShare) {
            theta[share] = magnitude(1e-4, 0.3);
          }
        }
      }
      return theta;
    }
    Arrays.setAll(theta, j -> random.nextDouble() < chance ? drawn(j) : theta[j]);
    return theta;
  }

  private double drawn(int j) {
    Parameter parameter = parameters.get(j);
    double usual = otherOptima.get(random.nextInt(otherOptima.size()))[j];
    if (Double.isFinite(parameter.upper() - parameter.lower()) && random.nextBoolean()) {
      return random.nextDouble(parameter.lower(), parameter.upper());
    }
    if (usual == 0) {
      return magnitude(1e-5, 1);
    }
    return usual * (parameter.isPositive() ? magnitude(1e-3, 1e3) : magnitude(0.3, 3));
  }

  private double magnitude(double from, double to) {
    return from * Math.pow(to / from, random.nextDouble());
  }
}
