package org.graunt.core.law;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.result.Remarks;

/** A law with a value for each parameter. Immutable. */
public final class FittedLaw {
  private final ScheduleKey key;
  private final Law law;
  private final double[] theta;
  private final AgePoint point;
  private final List<AgeGroup> ages;
  private final FitStatus status;
  private final double[][] covariance;
  private final Set<Integer> undetermined;

  private FittedLaw(
      ScheduleKey key,
      Law law,
      double[] theta,
      AgePoint point,
      List<AgeGroup> ages,
      FitStatus status,
      double[][] covariance,
      Set<Integer> undetermined) {
    this.undetermined = undetermined;
    this.key = key;
    this.law = law;
    this.theta = theta;
    this.point = point;
    this.ages = ages;
    this.status = status;
    this.covariance = covariance;
  }

  /** A law at given values, which come from no data and have no standard errors. */
  public static FittedLaw of(Law law, double[] theta, AgePoint point) {
    if (theta.length != law.parameters().size()) {
      throw new IllegalArgumentException(
          "The law has " + law.parameters().size() + " parameters, not " + theta.length + ".");
    }
    double[][] unknown = new double[theta.length][theta.length];
    Arrays.stream(unknown).forEach(row -> Arrays.fill(row, Double.NaN));
    return new FittedLaw(
        ScheduleKey.NONE,
        law,
        theta.clone(),
        point,
        List.of(),
        FitStatus.CONVERGED,
        unknown,
        Set.of());
  }

  /**
   * A copy that was estimated from these age groups of a schedule.
   *
   * @param variances the covariance matrix, with NaN for a parameter that has no standard error
   */
  public FittedLaw estimatedFrom(
      ScheduleKey schedule, List<AgeGroup> groups, FitStatus outcome, double[][] variances) {
    return new FittedLaw(
        schedule,
        law,
        theta,
        point,
        List.copyOf(groups),
        outcome,
        Arrays.stream(variances).map(double[]::clone).toArray(double[][]::new),
        IntStream.range(0, theta.length)
            .filter(j -> outcome == FitStatus.UNIDENTIFIED && Double.isNaN(variances[j][j]))
            .boxed()
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** A copy that knows which of the parameters with no standard error the data leaves free. */
  public FittedLaw withUndetermined(Set<Integer> parameters) {
    return new FittedLaw(key, law, theta, point, ages, status, covariance, Set.copyOf(parameters));
  }

  /** {@link ScheduleKey#NONE} if the values were given. */
  public ScheduleKey key() {
    return key;
  }

  public Law law() {
    return law;
  }

  /** A new array with the parameters' values. */
  public double[] theta() {
    return theta.clone();
  }

  /** Where the law met one-year rates, which {@link #rate} repeats. */
  public AgePoint agePoint() {
    return point;
  }

  /** The age groups that it was fitted to; none if the values were given. */
  public List<AgeGroup> ages() {
    return List.copyOf(ages);
  }

  public FitStatus status() {
    return status;
  }

  /** Of two parameters, by index; NaN if either has no standard error. */
  public double covariance(int first, int second) {
    return covariance[first][second];
  }

  /** NaN for a parameter that is fixed, on a bound or undetermined. */
  public double standardError(int parameter) {
    return Math.sqrt(covariance[parameter][parameter]);
  }

  /** False if other values of the parameter fit as well, so that its own says nothing. */
  public boolean isDetermined(int parameter) {
    return !undetermined.contains(parameter);
  }

  /** The death rate of a group, computed as it was to meet the data. */
  public double rate(AgeGroup group) {
    return law.rate(group, point, theta, new double[theta.length]);
  }

  /**
   * The standard error of the log of {@link #rate}, by the delta method on the parameters that have
   * one.
   */
  public double logRateError(AgeGroup group) {
    double[] gradient = new double[theta.length];
    double rate = law.rate(group, point, theta, gradient);
    int[] known =
        IntStream.range(0, theta.length).filter(j -> !Double.isNaN(covariance[j][j])).toArray();
    double variance = known.length == 0 ? Double.NaN : 0;
    for (int first : known) {
      for (int second : known) {
        variance += gradient[first] * covariance[first][second] * gradient[second];
      }
    }
    return Math.sqrt(variance) / rate;
  }

  /**
   * Reasons to doubt the law when it is used from one age to another, as clauses for {@link
   * Remarks}.
   */
  public List<String> doubts(int firstAge, int lastAge) {
    return Extrapolation.doubts(this, firstAge, lastAge);
  }
}
