package org.graunt.fitting.internal;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Which parameters the data determines at an optimum, and their covariance.
 *
 * <p>A parameter is undetermined if a tenth of its standard error already leaves the range in which
 * the log rates are linear in the parameters. That catches a term that has faded away and a ridge
 * that runs to infinity, whatever the units. So is any parameter that moves along the same ridge.
 */
final class Uncertainty {
  private static final double PROBE = 0.1;

  /** How many times too near or too far the probe's rates may lie, in squared distance. */
  private static final double NONLINEARITY = 5;

  /** A parameter shares a ridge if holding another one shrinks its variance this many times. */
  private static final double SHARED_RIDGE = 100;

  private static final double RIDGE = 1e-14;

  private final LossSurface surface;
  private final LossSurface.Site site;
  private final double dispersion;
  private final ToDoubleFunction<double[]> separation;
  private final Set<Integer> undetermined = new TreeSet<>();
  private final Set<Integer> held = new TreeSet<>();

  /** The dispersion is 1 for a likelihood, and the residual variance for least squares. */
  Uncertainty(LossSurface surface, LossSurface.Site site, double dispersion) {
    this.surface = surface;
    this.site = site;
    this.dispersion = dispersion;
    separation = surface.separationFrom(site.point());
    for (int axis : looseAxes()) {
      if (!(site.information()[axis][axis] > 1e-280)) {
        held.add(axis);
      }
    }
    boolean searching = true;
    while (searching) {
      searching = holdVaguest();
    }
    undetermined.addAll(held);
  }

  boolean isAt(LossSurface.Site other) {
    return site.equals(other);
  }

  /** Whether some parameter would be undetermined even if all the others were known. */
  boolean hasFadedTerm() {
    return undetermined.stream()
        .anyMatch(
            axis -> {
              double variance = 1 / site.information()[axis][axis];
              return !isLinear(new int[] {axis}, new double[] {variance}, variance);
            });
  }

  Set<Integer> undetermined() {
    return undetermined;
  }

  /** Of the axes, from the observed Hessian and times a factor; empty if that shows no minimum. */
  Optional<double[][]> covariance(double widening) {
    int[] axes = IntStream.of(looseAxes()).filter(surface.pinned(site.point()).negate()).toArray();
    return Symmetric.inverse(surface.hessian(site, axes, unit()), axes, 0)
        .map(
            inverse -> {
              double[][] covariance = Symmetric.unknown(site.point().length);
              for (int a = 0; a < axes.length; a++) {
                for (int b = 0; b < axes.length; b++) {
                  if (!undetermined.contains(axes[a]) && !undetermined.contains(axes[b])) {
                    covariance[axes[a]][axes[b]] = widening * dispersion * inverse[a][b];
                  }
                }
              }
              return covariance;
            });
  }

  /**
   * Holds the undetermined parameter with the largest variance, since it spoils the others' probes.
   */
  private boolean holdVaguest() {
    int[] axes = looseAxes();
    Optional<double[][]> found = expectedCovariance(axes);
    if (found.isEmpty()) {
      IntStream.of(axes).forEach(held::add);
      return false;
    }
    double[][] before = found.get();
    Optional<Integer> vaguest =
        IntStream.range(0, axes.length)
            .filter(a -> !isLinear(axes, before[a], before[a][a]))
            .boxed()
            .max(Comparator.comparingDouble(a -> before[a][a]));
    vaguest.ifPresent(
        index -> {
          held.add(axes[index]);
          int[] rest = looseAxes();
          expectedCovariance(rest)
              .ifPresent(
                  after -> {
                    for (int a = 0; a < rest.length; a++) {
                      int earlier = a < index ? a : a + 1;
                      if (before[earlier][earlier] > SHARED_RIDGE * after[a][a]) {
                        undetermined.add(rest[a]);
                      }
                    }
                  });
        });
    return vaguest.isPresent();
  }

  /** Moves one parameter to either side, with the others following as the covariance says. */
  private boolean isLinear(int[] axes, double[] covariances, double variance) {
    int sidesTried = 0;
    for (int side : new int[] {-1, 1}) {
      double[] point = site.point().clone();
      boolean inside = true;
      for (int a = 0; a < axes.length; a++) {
        point[axes[a]] += side * PROBE * Math.sqrt(unit() / variance) * covariances[a];
        inside &= point[axes[a]] == surface.box().clamp(axes[a], point[axes[a]]);
      }
      double ratio = separation.applyAsDouble(point) / (PROBE * PROBE * unit());
      // Beyond a bound a law need not be defined.
      if (inside || !Double.isNaN(ratio)) {
        sidesTried++;
        if (!(ratio < NONLINEARITY && ratio > 1 / NONLINEARITY)) {
          return false;
        }
      }
    }
    return sidesTried > 0;
  }

  private Optional<double[][]> expectedCovariance(int[] axes) {
    return Symmetric.inverse(site.information(), axes, RIDGE);
  }

  /** The dispersion, but never so small that steps of that size are lost in rounding. */
  private double unit() {
    return dispersion > 1e-6 ? dispersion : 1e-6;
  }

  private int[] looseAxes() {
    return IntStream.range(0, site.point().length).filter(axis -> !held.contains(axis)).toArray();
  }
}
