package org.graunt.model.gmp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;

/** A Gauss rule for the mean over a gamma distribution with a mean of 1 (Golub and Welsch 1969). */
record GammaNodes(double[] values, double[] weights) {
  private static final int COUNT = 40;

  static GammaNodes of(double variance) {
    if (variance == 0) {
      return new GammaNodes(new double[] {1}, new double[] {1});
    }
    // The Laguerre recurrence for (z - 1) / sd, which becomes Hermite's as the variance goes to 0.
    double deviation = Math.sqrt(variance);
    EigenDecomposition jacobi =
        new EigenDecomposition(
            IntStream.range(0, COUNT).mapToDouble(k -> 2 * k * deviation).toArray(),
            IntStream.range(1, COUNT)
                .mapToDouble(k -> Math.sqrt(k * (1 + (k - 1) * variance)))
                .toArray());
    return new GammaNodes(
        Arrays.stream(jacobi.getRealEigenvalues()).map(score -> 1 + deviation * score).toArray(),
        IntStream.range(0, COUNT)
            .mapToDouble(k -> Math.pow(jacobi.getEigenvector(k).getEntry(0), 2))
            .toArray());
  }
}
