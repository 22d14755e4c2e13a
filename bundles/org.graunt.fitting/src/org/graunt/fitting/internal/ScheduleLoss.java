package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;
import org.graunt.fitting.Creased;

/** The loss of one law on one schedule. Not thread-safe, since it reuses its working arrays. */
final class ScheduleLoss extends LossSurface {
  private final Law law;
  private final Schedule schedule;
  private final List<Cell> cells;
  private final List<AgeGroup> ages;
  private final FitSettings settings;
  private final Coordinates coordinates;
  private final double[][] byTheta;

  /** For each axis, the weighted slope of every cell's log rate. */
  private final double[][] slopes;

  ScheduleLoss(Law law, Schedule schedule, FitSettings settings) {
    this.law = law;
    this.schedule = schedule;
    this.settings = settings;
    cells = Cell.of(schedule).stream().filter(settings.objective()::uses).toList();
    ages = cells.stream().map(Cell::age).toList();
    coordinates = new Coordinates(settings.parameters());
    byTheta = new double[cells.size()][settings.parameters().size()];
    slopes = new double[coordinates.size()][cells.size()];
  }

  Schedule schedule() {
    return schedule;
  }

  /** Those that the objective uses. */
  List<Cell> cells() {
    return cells;
  }

  Coordinates coordinates() {
    return coordinates;
  }

  @Override
  Box box() {
    return coordinates.box();
  }

  /** The law at a point, with the covariance of the axes there. */
  FittedLaw fitted(
      double[] point, FitStatus status, double[][] covariance, Set<Integer> undeterminedAxes) {
    double[] theta = coordinates.thetaOf(point);
    Set<Integer> undetermined = coordinates.parametersOn(undeterminedAxes, theta);
    // The age point shifts the law only where it met a single year.
    AgePoint met = ages.stream().anyMatch(AgeGroup::isSingleYear) ? settings.point() : AgePoint.MID;
    return FittedLaw.of(law, theta, met)
        .estimatedFrom(
            schedule.key(), ages, status, coordinates.covariance(theta, covariance, undetermined))
        .withUndetermined(undetermined);
  }

  @Override
  Site at(double[] point) {
    double[] theta = coordinates.thetaOf(point);
    double[] rates = rates(theta);
    return site(point, theta, rates, loss(rates));
  }

  @Override
  Optional<Site> below(double ceiling, double[] point) {
    double[] theta = coordinates.thetaOf(point);
    double[] rates = rates(theta);
    double loss = loss(rates);
    return loss < ceiling
        ? Optional.of(site(point, theta, rates, loss)).filter(site -> site.loss() < ceiling)
        : Optional.empty();
  }

  @Override
  double separation(double[] from, double[] to) {
    double[] first = rates(coordinates.thetaOf(from));
    double[] second = rates(coordinates.thetaOf(to));
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      double change = Math.log(second[i] / first[i]);
      sum += settings.objective().information(cells.get(i), first[i]) * change * change;
    }
    return sum;
  }

  @Override
  Pearson pearson(double[] point) {
    return Pearson.of(settings.objective(), cells, rates(coordinates.thetaOf(point)));
  }

  @Override
  List<Crease> creases(double[] point, double within) {
    if (!(law instanceof Creased creased)) {
      return List.of();
    }
    double[] theta = coordinates.thetaOf(point);
    List<Crease> creases = new ArrayList<>();
    for (double[] crease : creased.creases(theta)) {
      if (Math.abs(crease[theta.length]) < within) {
        double[] normal = new double[point.length];
        coordinates.toAxes(theta, crease, normal);
        creases.add(new Crease(normal, crease[theta.length]));
      }
    }
    return creases;
  }

  private double[] rates(double[] theta) {
    return law.rates(ages, settings.point(), theta, byTheta);
  }

  private double loss(double[] rates) {
    double loss = 0;
    for (int i = 0; i < rates.length; i++) {
      loss += rates[i] > 0 ? settings.objective().loss(cells.get(i), rates[i]) : Double.NaN;
    }
    return loss;
  }

  /** From the rates that were last computed, whose gradients are still at hand. */
  private Site site(double[] point, double[] theta, double[] rates, double loss) {
    int size = point.length;
    double[] byAxis = new double[size];
    double[] gradient = new double[size];
    for (int i = 0; i < rates.length; i++) {
      double slope = settings.objective().halfSlope(cells.get(i), rates[i]) / rates[i];
      double weight =
          Math.sqrt(settings.objective().information(cells.get(i), rates[i])) / rates[i];
      coordinates.toAxes(theta, byTheta[i], byAxis);
      for (int a = 0; a < size; a++) {
        gradient[a] += slope * byAxis[a];
        slopes[a][i] = weight * byAxis[a];
      }
    }
    double[][] information = Symmetric.products(slopes);
    boolean usable = Double.isFinite(loss);
    for (int a = 0; a < size; a++) {
      usable &= Double.isFinite(gradient[a] + information[a][a]);
    }
    return new Site(point, usable ? loss : Double.POSITIVE_INFINITY, gradient, information);
  }
}
