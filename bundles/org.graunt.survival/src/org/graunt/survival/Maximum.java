package org.graunt.survival;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.core.law.FitStatus;

/**
 * Where a climb ended.
 *
 * @param covariance empty if it failed
 * @param divergence for each parameter, 1 or -1 if it runs to that infinity, and otherwise 0
 */
record Maximum(double[] theta, Optional<Sweep> covariance, double logLikelihood, int[] divergence) {

  FitStatus status() {
    if (covariance.isEmpty()) {
      return FitStatus.FAILED;
    }
    return IntStream.of(divergence).allMatch(sign -> sign == 0)
        ? FitStatus.CONVERGED
        : FitStatus.BOUNDARY;
  }

  Coefficient coefficient(String term, int parameter) {
    double[] weights = new double[theta.length];
    weights[parameter] = 1;
    return combination(term, weights);
  }

  /** A weighted sum of the parameters, which has no value if one of them has none. */
  Coefficient combination(String term, double[] weights) {
    int[] used = IntStream.range(0, weights.length).filter(j -> weights[j] != 0).toArray();
    int sign =
        IntStream.of(used)
            .map(j -> divergence[j] * (int) Math.signum(weights[j]))
            .filter(one -> one != 0)
            .findFirst()
            .orElse(0);
    if (sign != 0 || covariance.isEmpty()) {
      return new Coefficient(term, Double.NaN, Double.NaN, sign);
    }
    return new Coefficient(
        term,
        IntStream.of(used).mapToDouble(j -> weights[j] * theta[j]).sum(),
        Math.sqrt(covariance.get().quadratic(weights)),
        0);
  }

  /** Wald's test that the first parameters are all 0. */
  ChiSquare wald(int count) {
    if (status() != FitStatus.CONVERGED) {
      return new ChiSquare("wald", Double.NaN, count);
    }
    double[][] block = new double[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        block[a][b] = covariance.orElseThrow().inverse(a, b);
      }
    }
    return new ChiSquare(
        "wald",
        Sweep.ofDefinite(block)
            .map(inverse -> inverse.quadratic(Arrays.copyOf(theta, count)))
            .orElse(Double.NaN),
        count);
  }
}
