package org.graunt.analysis.perturbation;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The change in the moments between two fits, split among the parameters by integrating their
 * sensitivities along the straight path from one to the other (Horiuchi, Wilmoth and Pletcher
 * 2008). Unlike sensitivities at one end times the differences, the parts add up to the whole.
 */
final class Change {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);
  private static final int STRETCHES = 16;

  private final PerturbedLaw from;
  private final PerturbedLaw to;
  private final double[][][] parts;

  Change(PerturbedLaw from, PerturbedLaw to) {
    this.from = from;
    this.to = to;
    parts = new double[Moment.values().length][from.parameters().size()][MarkovChain.LAST_AGE + 1];
    for (int stretch = 0; stretch < STRETCHES; stretch++) {
      for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
        addPoint((stretch + RULE.getPoint(node)) / STRETCHES, RULE.getWeight(node) / STRETCHES);
      }
    }
  }

  PerturbedLaw from() {
    return from;
  }

  PerturbedLaw to() {
    return to;
  }

  double part(Moment moment, int age, int parameter) {
    return parts[moment.ordinal()][parameter][age];
  }

  double total(Moment moment, int age) {
    return to.chain().value(moment, age) - from.chain().value(moment, age);
  }

  /**
   * A positive parameter moves evenly in its logarithm, so its split does not depend on its unit.
   */
  private void addPoint(double along, double weight) {
    double[] start = from.law().theta();
    double[] end = to.law().theta();
    double[] theta = new double[start.length];
    double[] speed = new double[start.length];
    for (int j = 0; j < start.length; j++) {
      boolean positive = from.parameters().get(j).isPositive();
      theta[j] =
          positive
              ? start[j] * Math.pow(end[j] / start[j], along)
              : start[j] + along * (end[j] - start[j]);
      speed[j] = positive ? theta[j] * Math.log(end[j] / start[j]) : end[j] - start[j];
    }
    MarkovChain chain =
        new MarkovChain(from.law().law(), from.law().agePoint(), theta, MarkovChain.LAST_AGE);
    for (Moment moment : Moment.values()) {
      for (int j = 0; j < theta.length; j++) {
        double[] part = parts[moment.ordinal()][j];
        for (int age = 0; age < part.length; age++) {
          part[age] += weight * speed[j] * chain.sensitivity(moment, age, j);
        }
      }
    }
  }
}
