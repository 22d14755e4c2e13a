package org.graunt.survival;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.law.FitStatus;
import org.graunt.core.plugin.Context;

/** An accelerated failure time model at the maximum of its likelihood. */
public final class AftFit implements Regression {
  private final Spells spells;
  private final Design design;
  private final ErrorDistribution distribution;
  private final AftLikelihood likelihood;
  private final Maximum withoutCovariates;
  private final Maximum maximum;

  private AftFit(Spells spells, Design design, ErrorDistribution distribution, Context context) {
    this.spells = spells;
    this.design = design;
    this.distribution = distribution;
    likelihood = new AftLikelihood(spells, design, distribution, context);
    Sweep.of(likelihood.scatter()).requireIndependent(design::name);
    double[] guess = likelihood.start();
    withoutCovariates =
        climb(
            new AftLikelihood(spells, Design.empty(), distribution, context),
            Design.empty(),
            guess,
            context);
    double[] start =
        withoutCovariates.status() == FitStatus.CONVERGED ? withoutCovariates.theta() : guess;
    maximum = design.width() == 0 ? withoutCovariates : climb(likelihood, design, start, context);
  }

  /**
   * Fits spells with positive exits, of which at least one is a death.
   *
   * @throws UsageException naming collinear terms
   */
  public static AftFit of(
      Spells spells, Design design, ErrorDistribution distribution, Context context) {
    return new AftFit(spells, design, distribution, context);
  }

  /** From no effects, and this intercept and log sigma. */
  private static Maximum climb(
      AftLikelihood likelihood, Design design, double[] base, Context context) {
    int width = design.width();
    double[] start = new double[width + 2];
    System.arraycopy(base, 0, start, width, 2);
    double[] reach = new double[width + 2];
    Arrays.setAll(
        reach, j -> j > width ? 1 : (j < width ? design.range(j) : 1) / Math.exp(base[1]));
    Maximum found = Newton.maximise(likelihood::at, start, likelihood.at(start), reach, context);
    // If sigma runs away, or the intercept alone, no covariate is to blame and no estimate means
    // anything.
    boolean blamed = IntStream.range(0, width).anyMatch(j -> found.divergence()[j] != 0);
    boolean degenerate =
        found.status() == FitStatus.FAILED
            || found.divergence()[width + 1] != 0
            || found.divergence()[width] != 0 && !blamed;
    return degenerate
        ? new Maximum(found.theta(), Optional.empty(), Double.NaN, new int[width + 2])
        : found;
  }

  @Override
  public FitStatus status() {
    return maximum.status();
  }

  /** The intercept, at covariates of 0, and then the design's terms. */
  @Override
  public List<Coefficient> coefficients() {
    double[] weights = new double[parameterCount()];
    Arrays.setAll(weights, j -> j < design.width() ? -design.centre(j) : 0);
    weights[design.width()] = 1;
    return Stream.concat(
            Stream.of(maximum.combination("(Intercept)", weights)),
            IntStream.range(0, design.width())
                .mapToObj(j -> maximum.coefficient(design.name(j), j)))
        .toList();
  }

  /** The logarithm of sigma. */
  public Coefficient logScale() {
    return maximum.coefficient("log(scale)", design.width() + 1);
  }

  @Override
  public double logLikelihood() {
    return maximum.logLikelihood();
  }

  @Override
  public int parameterCount() {
    return design.width() + 2;
  }

  @Override
  public List<ChiSquare> tests() {
    return design.width() == 0
        ? List.of()
        : List.of(
            ChiSquare.ofLikelihoods(
                "likelihood-ratio",
                logLikelihood(),
                withoutCovariates.logLikelihood(),
                design.width()),
            maximum.wald(design.width()));
  }

  /**
   * The cumulative hazard from time 0.
   *
   * @param row a person's covariates, less their centres
   */
  public DoubleUnaryOperator cumulativeHazard(double[] row) {
    double location =
        maximum.theta()[design.width()]
            + IntStream.range(0, row.length).mapToDouble(j -> row[j] * maximum.theta()[j]).sum();
    return time -> cumulativeHazard(location, time);
  }

  private double cumulativeHazard(double location, double time) {
    return -distribution.logSurvival(
        (Math.log(time) - location) / Math.exp(maximum.theta()[design.width() + 1]));
  }

  /**
   * Cox and Snell's residuals: the spells on the scale of each one's cumulative hazard, where the
   * model's hazard is 1.
   */
  public Spells residuals() {
    double[] locations = likelihood.locations(maximum.theta());
    double[] entries = new double[spells.size()];
    double[] exits = new double[spells.size()];
    boolean[] died = new boolean[spells.size()];
    for (int i = 0; i < exits.length; i++) {
      entries[i] =
          spells.observedFrom(i) > 0
              ? cumulativeHazard(locations[i], spells.observedFrom(i))
              : Double.NEGATIVE_INFINITY;
      exits[i] = cumulativeHazard(locations[i], spells.exit(i));
      died[i] = spells.died(i);
    }
    return new Spells(
        entries, exits, died, Math.max(0, DoubleStream.of(entries).min().orElseThrow()));
  }
}
