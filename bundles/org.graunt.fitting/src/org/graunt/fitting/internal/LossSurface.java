package org.graunt.fitting.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.law.Law;

/** The loss of one law on one schedule, as a function of the optimiser's coordinates. */
final class LossSurface {

  /**
   * The surface at one point.
   *
   * @param loss infinite where the law gives no usable rate
   * @param gradient of half the loss
   * @param information the expected Hessian of half the loss
   */
  record Site(double[] point, double loss, double[] gradient, double[][] information) {}

  /** A term that has faded has a huge standard error, and a step of that size would overflow. */
  private static final double LONGEST_NUDGE = 1e-6;

  private final Law law;
  private final List<Cell> cells;
  private final FitSettings settings;
  private final Coordinates coordinates;

  LossSurface(Law law, List<Cell> cells, FitSettings settings) {
    this.law = law;
    this.cells = cells;
    this.settings = settings;
    coordinates = new Coordinates(settings.parameters());
  }

  Coordinates coordinates() {
    return coordinates;
  }

  Site at(double[] point) {
    int size = point.length;
    double[] theta = coordinates.thetaOf(point);
    double[] stretch = new double[size];
    Arrays.setAll(stretch, axis -> coordinates.stretch(axis, theta));
    double[] byTheta = new double[theta.length];
    double[] logSlope = new double[size];
    double[] gradient = new double[size];
    double[][] information = new double[size][size];
    double loss = 0;
    for (Cell cell : cells) {
      double rate = law.rate(cell.age(), settings.point(), theta, byTheta);
      loss += rate > 0 ? settings.objective().loss(cell, rate) : Double.NaN;
      double slope = settings.objective().halfSlope(cell, rate);
      double weight = settings.objective().information(cell, rate);
      for (int a = 0; a < size; a++) {
        logSlope[a] = byTheta[coordinates.index(a)] * stretch[a] / rate;
        gradient[a] += slope * logSlope[a];
        for (int b = 0; b <= a; b++) {
          information[a][b] += weight * logSlope[a] * logSlope[b];
        }
      }
    }
    boolean usable = Double.isFinite(loss);
    for (int a = 0; a < size; a++) {
      usable &= Double.isFinite(gradient[a] + information[a][a]);
      for (int b = 0; b < a; b++) {
        information[b][a] = information[a][b];
      }
    }
    return new Site(point, usable ? loss : Double.POSITIVE_INFINITY, gradient, information);
  }

  /**
   * The Hessian of half the loss along some axes, by differences of the gradient. Each step is a
   * thousandth of the distance that raises the loss by {@code unit}.
   */
  double[][] hessian(Site site, int[] axes, double unit) {
    double[][] hessian = new double[axes.length][axes.length];
    for (int a = 0; a < axes.length; a++) {
      double step = 1e-3 * Math.sqrt(unit / site.information()[axes[a]][axes[a]]);
      Site above = moved(site, axes[a], step);
      Site below = moved(site, axes[a], -step);
      double distance = above.point()[axes[a]] - below.point()[axes[a]];
      for (int b = 0; b < axes.length; b++) {
        double half = (above.gradient()[axes[b]] - below.gradient()[axes[b]]) / distance / 2;
        hessian[a][b] += half;
        hessian[b][a] += half;
      }
    }
    return hessian;
  }

  /** How far apart two points' rates are, in the metric of the information at the first. */
  double separation(double[] from, double[] to) {
    double[] first = coordinates.thetaOf(from);
    double[] second = coordinates.thetaOf(to);
    double[] unused = new double[first.length];
    double sum = 0;
    for (Cell cell : cells) {
      double rate = law.rate(cell.age(), settings.point(), first, unused);
      double change = Math.log(law.rate(cell.age(), settings.point(), second, unused) / rate);
      sum += settings.objective().information(cell, rate) * change * change;
    }
    return sum;
  }

  /**
   * Whether the smallest step downhill leaves some age group without a rate. A search ends against
   * such an edge as it does at an optimum, but only because it cannot pass.
   */
  boolean isAgainstEdge(Site site) {
    return IntStream.range(0, site.point().length)
        .anyMatch(
            axis -> {
              double step =
                  Math.min(LONGEST_NUDGE, 1e-3 / Math.sqrt(site.information()[axis][axis]));
              return Double.isInfinite(
                  moved(site, axis, Math.copySign(step, -site.gradient()[axis])).loss());
            });
  }

  private Site moved(Site site, int axis, double step) {
    double[] point = site.point().clone();
    point[axis] = coordinates.clamp(axis, point[axis] + step);
    return at(point);
  }
}
