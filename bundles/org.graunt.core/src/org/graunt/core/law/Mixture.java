package org.graunt.core.law;

import java.util.List;

/** The capability of a law whose population is made of subpopulations with laws of their own. */
public interface Mixture extends Law {
  /**
   * People who share a law.
   *
   * @param share of the births
   * @param law in the conventions of the mixture, so that its life table is a part of the whole one
   */
  record Subpopulation(double share, FittedLaw law) {}

  /** Their shares add up to 1. */
  List<Subpopulation> subpopulations(double[] theta);

  /**
   * The parameters that have the subpopulations' own rates of one set, and the shares of another.
   */
  double[] withShares(double[] ratesFrom, double[] sharesFrom);
}
