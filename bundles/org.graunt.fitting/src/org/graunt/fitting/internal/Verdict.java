package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.law.FitStatus;

/**
 * What can be said of an optimum.
 *
 * @param covariance of the axes, with NaN for those that have no standard error
 * @param undetermined the axes that the data leaves free
 * @param bounded the other axes that lie on a bound or a crease
 * @param doubts clauses on the widening of the covariance
 */
record Verdict(
    double[][] covariance, Set<Integer> undetermined, Set<Integer> bounded, List<String> doubts) {
  /** Why the best descent is no optimum, as a clause; empty if it is one. */
  static Optional<String> failure(LossSurface surface, Optional<Descent> best) {
    if (best.isEmpty()) {
      return Optional.of(
          "the law gives no positive, finite rates at any start; try the options start and bounds");
    }
    if (surface.isAgainstEdge(best.get().site())) {
      return Optional.of(
          "the data pulls the law to values that leave an age group without a rate, such as a"
              + " negative hazard, or a falling one in an open group; select other ages or set"
              + " bounds");
    }
    return best.get().converged()
        ? Optional.empty()
        : Optional.of("the search reached no optimum; try the options start, bounds or fix");
  }

  /** A quasi-likelihood widens the covariance, and changes nothing else. */
  static Verdict on(
      LossSurface surface, LossSurface.Site site, Criterion criterion, int degreesOfFreedom) {
    int size = site.point().length;
    Uncertainty uncertainty =
        surface.uncertainty(site, criterion.objective().dispersion(site.loss(), degreesOfFreedom));
    Pearson pearson = criterion.isQuasi() ? surface.pearson(site.point()) : new Pearson(0, 0);
    Optional<double[][]> covariance = uncertainty.covariance(pearson.widening(degreesOfFreedom));
    Set<Integer> undetermined =
        axes(size, axis -> covariance.isEmpty() || uncertainty.undetermined().contains(axis));
    return new Verdict(
        covariance.orElse(Symmetric.unknown(size)),
        undetermined,
        axes(size, surface.pinned(site.point()).and(axis -> !undetermined.contains(axis))),
        pearson.doubts(degreesOfFreedom));
  }

  FitStatus status() {
    if (!undetermined.isEmpty()) {
      return FitStatus.UNIDENTIFIED;
    }
    return bounded.isEmpty() ? FitStatus.CONVERGED : FitStatus.BOUNDARY;
  }

  /** The warnings, as clauses. */
  List<String> remarks(IntFunction<String> nameOfAxis) {
    List<String> remarks = new ArrayList<>();
    if (!bounded.isEmpty()) {
      remarks.add(
          "the fit ends on the bound of "
              + names(bounded, nameOfAxis)
              + ", where there is no standard error");
    }
    if (!undetermined.isEmpty()) {
      remarks.add(
          "the data cannot determine "
              + names(undetermined, nameOfAxis)
              + "; other values fit as well, and no standard error is given");
    }
    remarks.addAll(doubts);
    return remarks;
  }

  private static String names(Set<Integer> axes, IntFunction<String> nameOfAxis) {
    return axes.stream().map(nameOfAxis::apply).distinct().collect(Collectors.joining(", "));
  }

  private static Set<Integer> axes(int size, IntPredicate test) {
    return IntStream.range(0, size)
        .filter(test)
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
