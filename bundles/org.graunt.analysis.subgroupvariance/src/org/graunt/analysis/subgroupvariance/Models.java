package org.graunt.analysis.subgroupvariance;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.graunt.core.UsageException;
import org.graunt.core.law.FitStatus;
import org.graunt.core.plugin.Context;
import org.graunt.survival.AftFit;
import org.graunt.survival.ChiSquare;
import org.graunt.survival.CoxFit;
import org.graunt.survival.Design;
import org.graunt.survival.ErrorDistribution;
import org.graunt.survival.Factor;
import org.graunt.survival.GompertzFit;
import org.graunt.survival.ProductLimit;
import org.graunt.survival.Spells;
import org.graunt.survival.StepCurve;
import org.graunt.survival.Ties;
import org.graunt.survival.Variation;

/** The models of all groups, and the distribution that each gives a group. */
final class Models {
  private final Subgroups groups;
  private final Context context;
  private final Design design;
  private final Optional<CoxFit> proportional;
  private final Optional<CoxFit> stratified;
  private final Optional<CoxFit> varying;
  private final AftFit accelerated;
  private final GompertzFit commonSlope;
  private final List<GompertzFit> ownSlopes;

  Models(Subgroups groups, ErrorDistribution distribution, Context context) {
    this.groups = groups;
    this.context = context;
    design = Design.of("group", groups.factor());
    Factor whole = Factor.whole(groups.sample().spells().size());
    proportional = cox(design, whole, Variation.NONE);
    stratified = cox(Design.empty(), groups.factor(), Variation.NONE);
    varying = cox(design, whole, Variation.linear(List.of("group"), groups.sample().timeName()));
    accelerated = AftFit.of(groups.sample().spells(), design, distribution, context);
    List<Spells> spells = groups.observed().stream().map(ProductLimit::spells).toList();
    commonSlope = GompertzFit.of(spells, context);
    ownSlopes =
        context.map(
            "Fitting Gompertz laws", spells, group -> GompertzFit.of(List.of(group), context));
  }

  /** Empty if the groups are too seldom at risk together to give finite estimates. */
  private Optional<CoxFit> cox(Design covariates, Factor strata, Variation variation) {
    try {
      return Optional.of(
              CoxFit.of(
                  groups.sample().spells(), covariates, strata, variation, Ties.EFRON, context))
          .filter(fit -> fit.status() == FitStatus.CONVERGED);
    } catch (UsageException undetermined) {
      return Optional.empty();
    }
  }

  GompertzFit gompertz(int group) {
    return ownSlopes.get(group);
  }

  /** Empty if the method's fit has no finite estimates. */
  Optional<Lifetime> lifetime(Method method, int group) {
    double[] row = design.rowOfLevel(group);
    DoubleUnaryOperator own = gompertz(group).cumulativeHazard(0);
    return switch (method) {
      case OBSERVED ->
          Optional.of(lifetime(Optional.of(groups.observed().get(group).survival()), own));
      case COX ->
          proportional.map(
              fit -> fromHazard(fit.cumulativeHazard(0, row), commonSlope.cumulativeHazard(group)));
      case COX_STRATIFIED ->
          stratified.map(fit -> fromHazard(fit.cumulativeHazard(group, new double[0]), own));
      case COX_VARYING -> varying.map(fit -> fromHazard(fit.cumulativeHazard(0, row), own));
      case AFT -> fromLaw(accelerated.status(), accelerated.cumulativeHazard(row));
      case GOMPERTZ -> fromLaw(gompertz(group).status(), own);
    };
  }

  private Lifetime fromHazard(StepCurve hazard, DoubleUnaryOperator tail) {
    return lifetime(Optional.of(hazard.withValues(1, step -> Math.exp(-hazard.value(step)))), tail);
  }

  private Optional<Lifetime> fromLaw(FitStatus status, DoubleUnaryOperator law) {
    return status == FitStatus.CONVERGED
        ? Optional.of(lifetime(Optional.empty(), law))
        : Optional.empty();
  }

  private Lifetime lifetime(Optional<StepCurve> steps, DoubleUnaryOperator law) {
    return new Lifetime(groups.start(), groups.end(), steps, law);
  }

  /** Likelihood ratios against one age slope for all groups. */
  List<ChiSquare> tests() {
    int freedom = groups.size() - 1;
    return List.of(
        ChiSquare.ofLikelihoods(
            Method.COX_VARYING.id(),
            varying.map(CoxFit::logLikelihood).orElse(Double.NaN),
            proportional.map(CoxFit::logLikelihood).orElse(Double.NaN),
            freedom),
        ChiSquare.ofLikelihoods(
            Method.GOMPERTZ.id(),
            ownSlopes.stream().mapToDouble(GompertzFit::logLikelihood).sum(),
            commonSlope.logLikelihood(),
            freedom));
  }
}
