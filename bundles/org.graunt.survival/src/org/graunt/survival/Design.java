package org.graunt.survival;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The covariates as columns of numbers, with a row for each spell. Immutable. */
public final class Design {
  /**
   * What a column stands for.
   *
   * @param covariate the column of the records that it comes from
   * @param centre what was subtracted: the mean, or 0 from a column of zeros and ones
   * @param range from its least value to its greatest
   */
  record Regressor(String name, String covariate, double centre, double range) {}

  private final List<Regressor> regressors;
  private final double[][] columns;

  Design(List<Regressor> regressors, double[][] columns) {
    this.regressors = List.copyOf(regressors);
    this.columns = columns;
  }

  public static Design empty() {
    return new Design(List.of(), new double[0][]);
  }

  /** An indicator of each level but the first. */
  public static Design of(String covariate, Factor factor) {
    List<String> labels = factor.labels();
    double[][] columns = new double[labels.size() - 1][factor.size()];
    for (int i = 0; i < factor.size(); i++) {
      if (factor.level(i) > 0) {
        columns[factor.level(i) - 1][i] = 1;
      }
    }
    return new Design(
        labels.stream().skip(1).map(label -> new Regressor(label, covariate, 0, 1)).toList(),
        columns);
  }

  /** One column of numbers, which is centred in place. */
  static Design of(String covariate, double[] values) {
    double sum = 0;
    double least = values[0];
    double greatest = values[0];
    double offIndicator = 0;
    for (double value : values) {
      sum += value;
      if (value < least) {
        least = value;
      }
      if (value > greatest) {
        greatest = value;
      }
      // Only 0 and 1 make this 0, and it has no branch to mispredict.
      offIndicator += Math.abs(value * (value - 1));
    }
    double centre = offIndicator == 0 ? 0 : sum / values.length;
    for (int i = 0; i < values.length; i++) {
      values[i] -= centre;
    }
    return new Design(
        List.of(new Regressor(covariate, covariate, centre, greatest - least)),
        new double[][] {values});
  }

  Design beside(Design other) {
    return new Design(
        Stream.concat(regressors.stream(), other.regressors.stream()).toList(),
        Stream.concat(Stream.of(columns), Stream.of(other.columns)).toArray(double[][]::new));
  }

  /** The row of a level, in a design that was made of one factor. */
  public double[] rowOfLevel(int level) {
    return IntStream.range(0, width()).mapToDouble(column -> column == level - 1 ? 1 : 0).toArray();
  }

  public int width() {
    return regressors.size();
  }

  String name(int column) {
    return regressors.get(column).name();
  }

  String covariate(int column) {
    return regressors.get(column).covariate();
  }

  /** The covariate's value where the column is 0. */
  public double centre(int column) {
    return regressors.get(column).centre();
  }

  double range(int column) {
    return regressors.get(column).range();
  }

  /** Shared, since it can be large: nobody may change it. */
  double[] column(int column) {
    return columns[column];
  }
}
