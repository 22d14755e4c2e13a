package org.graunt.analysis.trends;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.fit.Estimate;

/** One parameter of one stratum over time, with its trends. */
final class Series {
  static final int FEWEST_YEARS = 3;

  private final List<Estimate> all;
  private final double[] years;
  private final double[] values;
  private final Optional<Trend> linear;
  private final Optional<Trend> exponential;

  /** The estimates are in order of time. */
  Series(List<Estimate> estimates) {
    all = estimates;
    List<Estimate> known = estimates.stream().filter(one -> Double.isFinite(one.value())).toList();
    years = known.stream().mapToDouble(one -> one.key().year()).toArray();
    values = known.stream().mapToDouble(Estimate::value).toArray();
    boolean enough = known.size() >= FEWEST_YEARS;
    linear = enough ? Optional.of(Trend.linear(years, values)) : Optional.empty();
    exponential = enough ? Trend.exponential(years, values) : Optional.empty();
  }

  String parameter() {
    return all.get(0).parameter();
  }

  List<Estimate> estimates() {
    return all;
  }

  /** How many years have a value. */
  int count() {
    return years.length;
  }

  Optional<Trend> linear() {
    return linear;
  }

  Optional<Trend> exponential() {
    return exponential;
  }

  /** Both have two parameters, so the lower BIC is the lower sum of squares. */
  Optional<Trend> preferred() {
    return Stream.concat(linear.stream(), exponential.stream())
        .min(Comparator.comparingDouble(Trend::rss));
  }

  double explained(Trend trend) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return trend.shape() == Trend.Shape.CONSTANT
        ? Double.NaN
        : 1 - trend.rss() / Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum();
  }

  /** Of each residual with the next. */
  double autocorrelation(Trend trend) {
    IntToDoubleFunction residual = i -> values[i] - trend.at(years[i]);
    return explained(trend) < 1 - 1e-12
        ? IntStream.range(1, years.length)
                .mapToDouble(i -> residual.applyAsDouble(i) * residual.applyAsDouble(i - 1))
                .sum()
            / trend.rss()
        : Double.NaN;
  }
}
