package org.graunt.model.heterogeneous;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.GompertzTerms;
import org.graunt.core.law.Mixture;
import org.graunt.core.law.Parameter;
import org.graunt.fitting.NestedLaw;
import org.graunt.fitting.grid.Gridded;

/**
 * A population of Gompertz subpopulations (Avraam, Arnold, Jones and Vasiev, equation 2). Deaths
 * are spread evenly within each year, so the hazard in the middle of a year is its central rate.
 */
record GompertzMixture(int size) implements NestedLaw, Gridded, Mixture, GompertzTerms {
  static final int LARGEST = 6;

  /** A steeper subpopulation dies within the same one or two years. */
  private static final double STEEPEST = 5;

  /** The variance of a smaller level would underflow. */
  private static final double LOWEST_LEVEL = 1e-140;

  @Override
  public List<Parameter> parameters() {
    return IntStream.rangeClosed(1, size)
        .boxed()
        .flatMap(GompertzMixture::parametersOf)
        .limit(3L * size - 1)
        .toList();
  }

  /** With its share, although the last subpopulation's is not free. */
  private static Stream<Parameter> parametersOf(int number) {
    return Stream.of(
        Parameter.positive("m0_" + number, "Rate at age 0 of no. " + number + " (per year)")
            .within(LOWEST_LEVEL, Part.CERTAIN_DEATH),
        Parameter.of("beta_" + number, "Rate of aging of no. " + number + " (per year)")
            .within(0, STEEPEST),
        Parameter.share("rho_" + number, "Share at birth of no. " + number));
  }

  @Override
  public boolean isInWholeYears() {
    return true;
  }

  @Override
  public double[] rates(
      List<AgeGroup> groups, AgePoint point, double[] theta, double[][] gradients) {
    Thinning cohort = new Thinning(theta);
    double[] rates = new double[groups.size()];
    for (int i = 0; i < rates.length; i++) {
      rates[i] = cohort.rate(groups.get(i), gradients[i]);
    }
    return rates;
  }

  @Override
  public Grid grid(List<AgeGroup> groups, AgePoint point) {
    return new MixtureGrid(size, groups);
  }

  @Override
  public double rate(AgeGroup group, AgePoint point, double[] theta, double[] gradient) {
    return centralRate(group, theta, gradient);
  }

  @Override
  public double centralRate(AgeGroup group, double[] theta, double[] gradient) {
    return new Thinning(theta).rate(group, gradient);
  }

  @Override
  public double hazard(double age, double[] theta) {
    return hazardAndGradient(age, theta, new double[theta.length]);
  }

  /** q / (1 - t q) at the time t into the year, written with the year's central rate. */
  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    double rate = centralRate(AgeGroup.of((int) age, 1), theta, gradient);
    double alive = 1 + (0.5 - age % 1) * rate;
    Arrays.setAll(gradient, j -> gradient[j] / (alive * alive));
    return rate / alive;
  }

  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    Thinning cohort = new Thinning(theta);
    double[] unused = new double[theta.length];
    double sum = 0;
    for (int age = (int) from; age < to; age++) {
      double rate = cohort.rate(AgeGroup.of(age, 1), unused);
      double enter = Math.max(from - age, 0);
      double leave = Math.min(to - age, 1);
      sum -= Math.log1p(-(leave - enter) * rate / (1 + (0.5 - enter) * rate));
    }
    return sum;
  }

  @Override
  public List<double[]> starts(Schedule schedule) {
    return Proposals.fromData(schedule, size);
  }

  @Override
  public Optional<NestedLaw> simpler() {
    return size == 1 ? Optional.empty() : Optional.of(new GompertzMixture(size - 1));
  }

  @Override
  public List<double[]> grown(Schedule schedule, double[] simplerOptimum) {
    return new Proposals(schedule).additions(Part.of(simplerOptimum));
  }

  @Override
  public List<double[]> restarts(Schedule schedule, double[] optimum) {
    return new Proposals(schedule).replacements(Part.of(optimum));
  }

  /** Subpopulations are numbered by falling m0. */
  @Override
  public double[] orderedLike(double[] theta, double[] example) {
    List<Integer> order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -example[3 * j]))
            .toList();
    return IntStream.range(0, size).allMatch(j -> order.get(j) == j)
        ? theta.clone()
        : Part.theta(order.stream().map(Part.of(theta)::get).toList());
  }

  @Override
  public List<Subpopulation> subpopulations(double[] theta) {
    return Part.of(theta).stream()
        .map(
            part ->
                new Subpopulation(
                    part.share(),
                    FittedLaw.of(
                        new GompertzMixture(1),
                        Part.theta(List.of(part.withShare(1))),
                        AgePoint.MID)))
        .toList();
  }

  @Override
  public double[] withShares(double[] ratesFrom, double[] sharesFrom) {
    return IntStream.range(0, ratesFrom.length)
        .mapToDouble(j -> j % 3 == 2 ? sharesFrom[j] : ratesFrom[j])
        .toArray();
  }

  @Override
  public List<Term> gompertzTerms() {
    return IntStream.range(0, size)
        .mapToObj(j -> new Term(String.valueOf(j + 1), 3 * j, 3 * j + 1))
        .toList();
  }
}
