package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;
import org.graunt.fitting.Creased;
import org.graunt.fitting.grid.Gridded;

/** The loss of one law on one schedule. Not thread-safe, since it reuses its working arrays. */
final class ScheduleLoss extends LossSurface {
  private final Law law;
  private final Schedule schedule;
  private final List<Cell> cells;
  private final List<AgeGroup> ages;
  private final FitSettings settings;
  private final Coordinates coordinates;
  private final Gridded.Grid grid;
  private final Misfit misfit;
  private final double[] weights;
  private final double[] residuals;

  /** For each parameter, the slope of every cell's residual. */
  private final double[][] slopes;

  private final NormalEquations equations;

  ScheduleLoss(Law law, Schedule schedule, FitSettings settings) {
    this(
        law,
        schedule,
        settings,
        settings.objective().used(Cell.of(schedule)),
        new Coordinates(settings.parameters()));
  }

  private ScheduleLoss(
      Law law, Schedule schedule, FitSettings settings, List<Cell> cells, Coordinates coordinates) {
    this.law = law;
    this.schedule = schedule;
    this.settings = settings;
    this.cells = cells;
    this.coordinates = coordinates;
    ages = cells.stream().map(Cell::age).toList();
    grid = PlainGrid.of(law, ages, settings.point());
    misfit = Misfit.of(settings.objective(), cells);
    weights = new double[cells.size()];
    residuals = new double[cells.size()];
    slopes = new double[settings.parameters().size()][cells.size()];
    double[][] byAxis = new double[coordinates.size()][];
    Arrays.setAll(byAxis, axis -> slopes[coordinates.index(axis)]);
    equations = new NormalEquations(byAxis, residuals);
  }

  /**
   * The loss of the first group and every so many closed ones, which is never above the whole's.
   */
  ScheduleLoss thinned(int stride) {
    return new ScheduleLoss(
        law,
        schedule,
        settings,
        IntStream.range(0, cells.size())
            .filter(i -> i % stride == 0)
            .mapToObj(cells::get)
            .filter(cell -> cell == cells.get(0) || !cell.age().isOpen())
            .toList(),
        coordinates);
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

  /** NaN where the law gives no usable rate. */
  double loss(double[] point) {
    return meet(coordinates.thetaOf(point)) ? misfit.loss() : Double.NaN;
  }

  @Override
  Site at(double[] point) {
    double[] theta = coordinates.thetaOf(point);
    double loss = meet(theta) ? misfit.loss() : Double.NaN;
    return linearised(theta).site(point, loss);
  }

  @Override
  Optional<Site> below(double ceiling, double[] point) {
    double[] theta = coordinates.thetaOf(point);
    double loss = meet(theta) ? misfit.loss() : Double.NaN;
    if (!(loss < ceiling)) {
      return Optional.empty();
    }
    Site site = linearised(theta).site(point, loss);
    return site.loss() < ceiling ? Optional.of(site) : Optional.empty();
  }

  @Override
  double[] gradient(double[] point) {
    double[] theta = coordinates.thetaOf(point);
    return meet(theta) ? linearised(theta).gradient() : noGradient();
  }

  @Override
  ToDoubleFunction<double[]> separationFrom(double[] point) {
    double[] first = rates(point).clone();
    double[] information = new double[first.length];
    Arrays.setAll(information, i -> settings.objective().information(cells.get(i), first[i]));
    return other -> {
      double[] second = rates(other);
      double sum = 0;
      for (int i = 0; i < first.length; i++) {
        double change = Logarithm.of(second[i] / first[i]);
        sum += information[i] * change * change;
      }
      return sum;
    };
  }

  @Override
  Pearson pearson(double[] point) {
    return Pearson.of(settings.objective(), cells, rates(point));
  }

  @Override
  List<Crease> creases(double[] point, double within) {
    if (!((grid instanceof Creased ? grid : law) instanceof Creased creased)) {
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

  /** In a working array. */
  private double[] rates(double[] point) {
    grid.rates(coordinates.thetaOf(point), misfit.rates);
    return misfit.rates;
  }

  private boolean meet(double[] theta) {
    grid.rates(theta, misfit.rates);
    return misfit.meet();
  }

  /** At the parameters that were last met. */
  private NormalEquations linearised(double[] theta) {
    misfit.linearise(weights, residuals);
    grid.slopes(weights, slopes);
    coordinates.keepFixedShares(theta, slopes);
    return equations;
  }
}
