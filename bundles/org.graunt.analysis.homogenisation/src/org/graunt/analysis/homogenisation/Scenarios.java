package org.graunt.analysis.homogenisation;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Mixture;

/**
 * Two years' mixtures, and the two that cross their shares with their subpopulations' own rates.
 *
 * @param sharesFirst the earlier rates with the later shares: Avraam and others' Figure 12
 * @param ratesFirst the later rates with the earlier shares
 * @param <T> what is known of each
 */
record Scenarios<T>(T from, T sharesFirst, T ratesFirst, T to) {
  /** A change in some quantity, and the part of it that the shares make in each order. */
  record Split(double change, double structure, double structureLast) {
    double rates() {
      return change - structure;
    }

    double meanStructure() {
      return (structure + structureLast) / 2;
    }
  }

  static Scenarios<FittedLaw> between(FittedLaw from, FittedLaw to) {
    return new Scenarios<>(from, crossed(from, to), crossed(to, from), to);
  }

  static Mixture mixtureOf(FittedLaw law) {
    if (law.law() instanceof Mixture mixture) {
      return mixture;
    }
    throw new IllegalArgumentException("The model offers subpopulations, but its law has none.");
  }

  <R> Scenarios<R> map(Function<T, R> function) {
    return new Scenarios<>(
        function.apply(from),
        function.apply(sharesFirst),
        function.apply(ratesFirst),
        function.apply(to));
  }

  Stream<T> stream() {
    return Stream.of(from, sharesFirst, ratesFirst, to);
  }

  Split split(ToDoubleFunction<T> quantity) {
    double before = quantity.applyAsDouble(from);
    double after = quantity.applyAsDouble(to);
    return new Split(
        after - before,
        quantity.applyAsDouble(sharesFirst) - before,
        after - quantity.applyAsDouble(ratesFirst));
  }

  private static FittedLaw crossed(FittedLaw rates, FittedLaw shares) {
    double[] theta = mixtureOf(rates).withShares(rates.theta(), shares.theta());
    double[][] unknown = new double[theta.length][theta.length];
    Arrays.stream(unknown).forEach(row -> Arrays.fill(row, Double.NaN));
    return FittedLaw.of(rates.law(), theta, rates.agePoint())
        .estimatedFrom(rates.key(), rates.ages(), rates.status(), unknown);
  }
}
