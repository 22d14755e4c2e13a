package org.graunt.model.twoprocess;

/** A standard population, by its weights in five-year age groups from birth. */
enum Standard {
  /** The WHO's world standard for 2000-2025, in percent. Its 100+ counts as 100-104. */
  WHO(
      8.86, 8.69, 8.60, 8.47, 8.22, 7.93, 7.61, 7.15, 6.59, 6.04, 5.37, 4.55, 3.72, 2.96, 2.21,
      1.52, 0.91, 0.44, 0.15, 0.04, 0.005),
  /** The European standard population of 2013, in percent. Its 95+ counts as 95-99. */
  EUROPEAN(5, 5.5, 5.5, 5.5, 6, 6, 6.5, 7, 7, 7, 7, 6.5, 6, 5.5, 5, 4, 2.5, 1.5, 0.8, 0.2);

  private static final int GROUP_WIDTH = 5;

  private final double[] weights;

  Standard(double... weights) {
    this.weights = weights;
  }

  /** The first age that has no weight. */
  int end() {
    return GROUP_WIDTH * weights.length;
  }

  /** In proportion to the people in this single year of age. */
  double weight(int age) {
    return weights[age / GROUP_WIDTH];
  }
}
