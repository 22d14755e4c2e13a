package org.graunt.analysis.trends;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A straight line or an exponential through a parameter's values, by least squares on the values
 * themselves, so that the two can be compared.
 *
 * @param level the trend's value in the year {@code origin}
 * @param slope the change per year: of the value for a line, and of its logarithm for an
 *     exponential
 */
record Trend(
    Shape shape,
    double origin,
    double level,
    double slope,
    double slopeError,
    double rss,
    int count) {
  enum Shape {
    CONSTANT,
    LINEAR,
    EXPONENTIAL;

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Exponentials are tried that change by up to exp(this) over the years. */
  private static final double WIDEST_CHANGE = 30;

  private static final double GRID_STEP = 0.25;

  static Trend linear(double[] years, double[] values) {
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, years.length).forEach(i -> line.addData(years[i] - years[0], values[i]));
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      return new Trend(Shape.CONSTANT, years[0], values[0], 0, Double.NaN, 0, years.length);
    }
    return new Trend(
        Shape.LINEAR,
        years[0],
        line.getIntercept(),
        line.getSlope(),
        line.getSlopeStdErr(),
        line.getSumSquaredErrors(),
        years.length);
  }

  /** Empty for values that are constant or change sign, which no exponential does. */
  static Optional<Trend> exponential(double[] years, double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    if (range.getMin() == range.getMax() || range.getMin() < 0 && range.getMax() > 0) {
      return Optional.empty();
    }
    double span = years[years.length - 1] - years[0];
    UnivariateFunction rss = change -> growingAt(change / span, years, values).rss();
    double near =
        DoubleStream.iterate(
                -WIDEST_CHANGE, change -> change <= WIDEST_CHANGE, change -> change + GRID_STEP)
            .boxed()
            .min(Comparator.comparingDouble(rss::value))
            .orElseThrow();
    double best =
        new BrentOptimizer(1e-10, 1e-12)
            .optimize(
                new UnivariateObjectiveFunction(rss),
                GoalType.MINIMIZE,
                new SearchInterval(near - GRID_STEP, near + GRID_STEP),
                MaxEval.unlimited())
            .getPoint();
    return Optional.of(growingAt(best / span, years, values));
  }

  /** At a given slope, the best level is a regression through the origin. */
  private static Trend growingAt(double slope, double[] years, double[] values) {
    double[] shape =
        Arrays.stream(years).map(year -> Math.exp(slope * (year - years[0]))).toArray();
    ToDoubleFunction<IntToDoubleFunction> sum =
        term -> IntStream.range(0, years.length).mapToDouble(term).sum();
    double squares = sum.applyAsDouble(i -> shape[i] * shape[i]);
    double level = sum.applyAsDouble(i -> shape[i] * values[i]) / squares;
    double rss = sum.applyAsDouble(i -> Math.pow(values[i] - level * shape[i], 2));
    double centre = sum.applyAsDouble(i -> shape[i] * shape[i] * years[i]) / squares;
    double information =
        sum.applyAsDouble(i -> Math.pow(level * shape[i] * (years[i] - centre), 2));
    return new Trend(
        Shape.EXPONENTIAL,
        years[0],
        level,
        slope,
        Math.sqrt(rss / (years.length - 2) / information),
        rss,
        years.length);
  }

  double at(double year) {
    return shape == Shape.EXPONENTIAL
        ? level * Math.exp(slope * (year - origin))
        : level + slope * (year - origin);
  }

  /** Equation 3 of Avraam and others, with two parameters. NaN for a trend that fits exactly. */
  double bic() {
    return rss > 0 ? count * Math.log(rss / count) + 2 * Math.log(count) : Double.NaN;
  }
}
