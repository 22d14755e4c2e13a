package org.graunt.model.gamma;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;

/**
 * The gamma-Gompertz hazard of one cause among several. The person-years in a wide age group are
 * thinned by all the causes, so the cause's rate is its hazard averaged over everyone's survival,
 * not over its own.
 *
 * @param allCauses the observed death rate of each group, at which the survivors fall within it
 */
record CauseLaw(Map<AgeGroup, Double> allCauses) implements Law {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

  @Override
  public List<Parameter> parameters() {
    return GammaHazard.PARAMETERS;
  }

  @Override
  public double hazard(double age, double[] theta) {
    return GammaHazard.of(theta, 0).at(age);
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    return GammaHazard.of(theta, 0).at(age, gradient, 0);
  }

  /** For the closed groups of its own schedule. */
  @Override
  public double centralRate(AgeGroup group, double[] theta, double[] gradient) {
    double decline = allCauses.getOrDefault(group, Double.NaN);
    double[] atNode = new double[theta.length];
    Arrays.fill(gradient, 0);
    double deaths = 0;
    double lived = 0;
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      double years = group.width() * RULE.getPoint(i);
      double weight = RULE.getWeight(i) * Math.exp(-decline * years);
      deaths += weight * hazardAndGradient(group.start() + years, theta, atNode);
      lived += weight;
      for (int j = 0; j < theta.length; j++) {
        gradient[j] += weight * atNode[j];
      }
    }
    for (int j = 0; j < theta.length; j++) {
      gradient[j] /= lived;
    }
    return deaths / lived;
  }

  @Override
  public List<double[]> starts(Schedule schedule) {
    return GammaStarts.of(schedule);
  }
}
