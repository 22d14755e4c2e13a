package org.graunt.surface.projection;

import java.util.function.IntToDoubleFunction;

/** One path of the indexes and cohort effects. Step 0 is the last fitted period. */
public final class Scenario {
  private final double[][] indexes;
  private final IntToDoubleFunction cohortEffects;

  Scenario(double[][] indexes, IntToDoubleFunction cohortEffects) {
    this.indexes = indexes;
    this.cohortEffects = cohortEffects;
  }

  public double index(int step, int index) {
    return indexes[step][index];
  }

  public double cohortEffect(int cohort) {
    return cohortEffects.applyAsDouble(cohort);
  }

  double[] indexes(int step) {
    return indexes[step];
  }
}
