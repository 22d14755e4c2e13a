package org.graunt.analysis.compensation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The Strehler-Mildvan line ln m0 = ln M - beta X (Avraam and others, equation 4).
 *
 * @param scatter the standard deviation of the trajectories' log rates at the target age
 */
record TargetLine(
    double lifespan,
    double lifespanError,
    double logMortality,
    double logMortalityError,
    double scatter) {
  static final int FEWEST_POINTS = 3;

  /** The sum of squares has several minima, so every direction of the line is tried. */
  private static final int DIRECTIONS = 2000;

  private static final double TYPICAL_LIFESPAN = 50;

  /** A scatter this small is rounding: the model put the points on a line. */
  private static final double EXACT = 1e-7;

  /** Empty if there are too few points, or they all have one slope. */
  static Optional<TargetLine> through(List<Trajectory> trajectories, Regression regression) {
    List<Trajectory> points = trajectories.stream().map(regression::assume).toList();
    if (points.size() < FEWEST_POINTS
        || points.stream().map(Trajectory::slope).distinct().count() == 1) {
      return Optional.empty();
    }
    List<Trajectory> weighted = regression == Regression.YORK ? withScatter(points) : points;
    return Optional.of(withErrors(weighted, bestLifespan(weighted), regression != Regression.YORK));
  }

  /**
   * Adds the variance at which the weighted squares equal their degrees of freedom. Without it the
   * true differences between years pass for errors, and push the target far too high.
   */
  private static List<Trajectory> withScatter(List<Trajectory> points) {
    DoubleFunction<List<Trajectory>> widened =
        sd -> points.stream().map(point -> point.withExtraVariance(sd * sd)).toList();
    UnivariateFunction excess =
        sd -> {
          List<Trajectory> wide = widened.apply(sd);
          return squares(wide, bestLifespan(wide)) / (points.size() - 2) - 1;
        };
    return excess.value(0) <= 0
        ? points
        : widened.apply(new BrentSolver(1e-9).solve(200, excess, 0, scatter(points, 0) + 1));
  }

  private static double bestLifespan(List<Trajectory> points) {
    UnivariateFunction squares = angle -> squares(points, lifespanAt(angle));
    double step = Math.PI / DIRECTIONS;
    double near =
        IntStream.range(1, DIRECTIONS)
            .mapToObj(i -> i * step - Math.PI / 2)
            .min(Comparator.comparingDouble(squares::value))
            .orElseThrow();
    double angle =
        new BrentOptimizer(1e-13, 1e-14)
            .optimize(
                new UnivariateObjectiveFunction(squares),
                GoalType.MINIMIZE,
                new SearchInterval(near - step, near + step, near),
                MaxEval.unlimited())
            .getPoint();
    return lifespanAt(angle);
  }

  double mortality() {
    return Math.exp(logMortality);
  }

  boolean isExact() {
    return scatter < EXACT;
  }

  /**
   * York and others' equations 13, scaled by the misfit if the weights are only relative. Otherwise
   * the slopes' own noise is taken out of their spread, or 95% intervals would cover only 90%.
   */
  private static TargetLine withErrors(List<Trajectory> points, double lifespan, boolean relative) {
    double logMortality = logMortality(points, lifespan);
    ToDoubleFunction<Trajectory> withResidual =
        point -> lifespan * point.slopeVariance() + point.covariance();
    ToDoubleFunction<Trajectory> trueSlope =
        point ->
            point.slope()
                - weight(point, lifespan)
                    * (point.logRateAt(lifespan) - logMortality)
                    * withResidual.applyAsDouble(point);
    double weights = sum(points, lifespan, point -> 1);
    double centre = sum(points, lifespan, trueSlope) / weights;
    double spread =
        sum(points, lifespan, point -> Math.pow(trueSlope.applyAsDouble(point) - centre, 2));
    double noise =
        relative
            ? 0
            : sum(
                points,
                lifespan,
                point ->
                    point.slopeVariance()
                        - weight(point, lifespan) * Math.pow(withResidual.applyAsDouble(point), 2));
    double scatter = scatter(points, lifespan);
    double misfit = relative ? squares(points, lifespan) / (points.size() - 2) : 1;
    double variance =
        scatter < EXACT || noise >= spread
            ? Double.NaN
            : misfit * spread / Math.pow(spread - noise, 2);
    return new TargetLine(
        lifespan,
        Math.sqrt(variance),
        logMortality,
        Math.sqrt(misfit / weights + centre * centre * variance),
        scatter);
  }

  private static double scatter(List<Trajectory> points, double age) {
    double mean = logMortality(points, age);
    return Math.sqrt(
        points.stream().mapToDouble(point -> Math.pow(point.logRateAt(age) - mean, 2)).sum()
            / (points.size() - 2));
  }

  private static double lifespanAt(double angle) {
    return TYPICAL_LIFESPAN * Math.tan(angle);
  }

  /**
   * The weighted spread of the trajectories' log rates at an age. The target is where it is least.
   */
  private static double squares(List<Trajectory> points, double age) {
    double mean = logMortality(points, age);
    return sum(points, age, point -> Math.pow(point.logRateAt(age) - mean, 2));
  }

  private static double logMortality(List<Trajectory> points, double age) {
    return sum(points, age, point -> point.logRateAt(age)) / sum(points, age, point -> 1);
  }

  private static double sum(
      List<Trajectory> points, double age, ToDoubleFunction<Trajectory> term) {
    return points.stream()
        .mapToDouble(point -> weight(point, age) * term.applyAsDouble(point))
        .sum();
  }

  /** One over the variance of the point's log rate at the age. */
  private static double weight(Trajectory point, double age) {
    return 1
        / (point.levelVariance()
            + 2 * age * point.covariance()
            + age * age * point.slopeVariance());
  }
}
