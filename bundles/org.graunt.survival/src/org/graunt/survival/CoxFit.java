package org.graunt.survival;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.core.UsageException;
import org.graunt.core.law.FitStatus;
import org.graunt.core.plugin.Context;

/** A Cox model at the maximum of its partial likelihood. Not thread-safe. */
public final class CoxFit implements Regression {
  /** Information below this share of the most that a term could have is rounding error. */
  private static final double UNINFORMED = 1e-13;

  private final Design design;
  private final RiskSets sets;
  private final List<CoxTerm> terms;
  private final CoxRows rows;
  private final PartialLikelihood likelihood;
  private final Derivatives atZero;
  private final Maximum maximum;
  private Derivatives latest;

  private CoxFit(
      Spells spells,
      Design design,
      Factor strata,
      Variation variation,
      Ties ties,
      Context context) {
    this.design = design;
    sets = new RiskSets(spells, strata);
    terms = CoxTerm.of(design, variation, sets);
    rows = CoxRows.of(sets, design, strata, terms, context);
    likelihood = new PartialLikelihood(rows, terms, ties, context);
    double[] zero = new double[terms.size()];
    atZero = evaluate(zero);
    Map<double[], Double> heights = new IdentityHashMap<>();
    double[] reach =
        terms.stream()
            .mapToDouble(
                term ->
                    design.range(term.column())
                        * heights.computeIfAbsent(term.shape(), CoxFit::height))
            .toArray();
    requireEstimable(reach);
    maximum = Newton.maximise(this::evaluate, zero, atZero, reach, context);
  }

  /**
   * Fits spells of which at least one ends in death.
   *
   * @throws UsageException naming a term that the risk sets cannot determine
   */
  public static CoxFit of(
      Spells spells,
      Design design,
      Factor strata,
      Variation variation,
      Ties ties,
      Context context) {
    return new CoxFit(spells, design, strata, variation, ties, context);
  }

  private static double height(double[] shape) {
    double height = 0;
    for (double value : shape) {
      if (Math.abs(value) > height) {
        height = Math.abs(value);
      }
    }
    return height;
  }

  private Derivatives evaluate(double[] theta) {
    latest = likelihood.at(theta);
    return latest;
  }

  private void requireEstimable(double[] reach) {
    for (int j = 0; j < reach.length; j++) {
      if (!(atZero.information()[j][j]
          > UNINFORMED * reach[j] * reach[j] * rows.deathRows().length)) {
        throw new UsageException(
            "The term '"
                + terms.get(j).name()
                + "' is constant among those at risk at each death, as when the strata or the time"
                + " determine it; leave out or recode the covariate '"
                + design.covariate(terms.get(j).column())
                + "'.");
      }
    }
    Sweep.of(atZero.information()).requireIndependent(j -> terms.get(j).name());
  }

  @Override
  public FitStatus status() {
    return maximum.status();
  }

  @Override
  public List<Coefficient> coefficients() {
    return IntStream.range(0, terms.size())
        .mapToObj(j -> maximum.coefficient(terms.get(j).name(), j))
        .toList();
  }

  @Override
  public double logLikelihood() {
    return maximum.logLikelihood();
  }

  @Override
  public int parameterCount() {
    return terms.size();
  }

  @Override
  public List<ChiSquare> tests() {
    return List.of(
        ChiSquare.ofLikelihoods(
            "likelihood-ratio", logLikelihood(), atZero.logLikelihood(), terms.size()),
        maximum.wald(terms.size()),
        new ChiSquare(
            "score", Sweep.of(atZero.information()).quadratic(atZero.score()), terms.size()));
  }

  /** The column of the design that a coefficient belongs to. */
  public int columnOf(int coefficient) {
    return terms.get(coefficient).column();
  }

  /** The logarithm of a column's hazard ratio at one time. */
  public Coefficient effect(int column, double time) {
    return maximum.combination(
        design.name(column),
        terms.stream()
            .mapToDouble(term -> term.column() == column ? term.function().applyAsDouble(time) : 0)
            .toArray());
  }

  /**
   * Breslow's cumulative hazard, or Efron's under his ties. The fit must not have failed.
   *
   * @param row a person's covariates, less their centres
   */
  public StepCurve cumulativeHazard(int stratum, double[] row) {
    int first = sets.stratumStart(stratum);
    double[] hazards = new double[sets.stratumStart(stratum + 1) - first];
    double constant = 0;
    for (int j = 0; j < terms.size(); j++) {
      double weight = maximum.theta()[j] * row[columnOf(j)];
      if (terms.get(j).varies()) {
        double[] shape = terms.get(j).shape();
        for (int step = 0; step < hazards.length; step++) {
          hazards[step] += weight * shape[first + step];
        }
      } else {
        constant += weight;
      }
    }
    double steady = Math.exp(constant);
    double sum = 0;
    for (int step = 0; step < hazards.length; step++) {
      double ratio = hazards[step] == 0 ? steady : Math.exp(constant + hazards[step]);
      sum += ratio * likelihood.hazard(first + step);
      hazards[step] = sum;
    }
    return new StepCurve(
        0, Arrays.copyOfRange(sets.times(), first, first + hazards.length), hazards);
  }

  /** The Schoenfeld test and residuals of a fit that has converged. */
  public Schoenfeld schoenfeld() {
    return new Schoenfeld(design, sets, rows, terms, likelihood, latest.information(), maximum);
  }
}
