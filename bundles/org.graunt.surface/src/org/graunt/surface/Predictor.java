package org.graunt.surface;

/**
 * A model's log death rate as a function of its parameters. The optimiser is fastest if the
 * parameters that share no cell, such as those of different ages, come first.
 */
public interface Predictor {
  /** Returns a cell's log rate, and notes its derivatives that are not zero. */
  double logRate(Cell cell, double[] theta, Derivatives derivatives);

  /**
   * The parameters to hold during one step: one for each way of changing them that changes no rate.
   */
  int[] anchors(double[] theta);
}
