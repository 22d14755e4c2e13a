package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.core.law.FittedLaw;

/**
 * The loss of a law on a series of schedules, when each of its coordinates moves linearly in time.
 * A point holds the law's coordinates in the first year and then those in the last, so bounds that
 * hold at both ends hold throughout.
 */
final class TrendLoss extends LossSurface {
  private final List<ScheduleLoss> years;
  private final double firstYear;
  private final double span;
  private final int size;
  private final Box box;

  /** The schedules are in order of time. */
  TrendLoss(List<ScheduleLoss> years) {
    this.years = years;
    firstYear = years.get(0).schedule().key().year();
    span = years.get(years.size() - 1).schedule().key().year() - firstYear;
    Box ofLaw = years.get(0).box();
    size = ofLaw.size();
    box = new Box(2 * size, axis -> ofLaw.lower(axis % size), axis -> ofLaw.upper(axis % size));
  }

  static double[] between(double[] first, double[] last) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(last)).toArray();
  }

  @Override
  Box box() {
    return box;
  }

  /** The law's coordinates when this share of the time has passed. */
  double[] after(double share, double[] point) {
    double[] coordinates = new double[size];
    Arrays.setAll(
        coordinates,
        a ->
            share == 1
                ? point[size + a]
                : box.clamp(a, point[a] + share * (point[size + a] - point[a])));
    return coordinates;
  }

  @Override
  Site at(double[] point) {
    double loss = 0;
    double[] gradient = new double[2 * size];
    double[][] information = new double[2 * size][2 * size];
    for (ScheduleLoss year : years) {
      Site site = year.at(after(elapsed(year), point));
      double[] weights = weights(year);
      loss += site.loss();
      for (int a = 0; a < weights.length; a++) {
        gradient[a] += weights[a] * site.gradient()[a % size];
        double[] row = site.information()[a % size];
        for (int b = 0; b < size; b++) {
          information[a][b] += weights[a] * weights[b] * row[b];
          information[a][size + b] += weights[a] * weights[size + b] * row[b];
        }
      }
    }
    return new Site(point, loss, gradient, information);
  }

  @Override
  ToDoubleFunction<double[]> separationFrom(double[] point) {
    List<ToDoubleFunction<double[]>> yearly =
        years.stream().map(year -> year.separationFrom(after(elapsed(year), point))).toList();
    return other ->
        IntStream.range(0, years.size())
            .mapToDouble(t -> yearly.get(t).applyAsDouble(after(elapsed(years.get(t)), other)))
            .sum();
  }

  @Override
  Pearson pearson(double[] point) {
    return years.stream()
        .map(year -> year.pearson(after(elapsed(year), point)))
        .reduce(Pearson::plus)
        .orElseThrow();
  }

  @Override
  List<Crease> creases(double[] point, double within) {
    List<Crease> creases = new ArrayList<>();
    for (ScheduleLoss year : years) {
      // With many years some crease is always near, so only those much nearer count.
      for (Crease crease :
          year.creases(
              after(elapsed(year), point),
              Math.min(within, Math.max(Crease.ON, within / years.size())))) {
        double[] normal = weights(year);
        Arrays.setAll(normal, axis -> normal[axis] * crease.normal()[axis % size]);
        creases.add(new Crease(normal, crease.offset()));
      }
    }
    return creases;
  }

  /** One year's law. An end that has no variance is taken as fixed, unless it is undetermined. */
  FittedLaw fitted(ScheduleLoss year, double[] point, Verdict verdict) {
    double[] weights = weights(year);
    int[] known =
        IntStream.range(0, 2 * size)
            .filter(axis -> weights[axis] > 0 && !Double.isNaN(verdict.covariance()[axis][axis]))
            .toArray();
    Set<Integer> undetermined =
        verdict.undetermined().stream()
            .filter(axis -> weights[axis] > 0)
            .map(axis -> axis % size)
            .collect(Collectors.toSet());
    double[][] covariance = new double[size][size];
    for (int a : known) {
      for (int b : known) {
        covariance[a % size][b % size] += weights[a] * weights[b] * verdict.covariance()[a][b];
      }
    }
    for (int axis = 0; axis < size; axis++) {
      if (covariance[axis][axis] == 0 || undetermined.contains(axis)) {
        covariance[axis][axis] = Double.NaN;
      }
    }
    return year.fitted(after(elapsed(year), point), verdict.status(), covariance, undetermined);
  }

  private double elapsed(ScheduleLoss year) {
    return (year.schedule().key().year() - firstYear) / span;
  }

  /** The derivative of a year's coordinate by each of the two that it lies between. */
  private double[] weights(ScheduleLoss year) {
    double share = elapsed(year);
    double[] weights = new double[2 * size];
    Arrays.setAll(weights, axis -> axis < size ? 1 - share : share);
    return weights;
  }
}
