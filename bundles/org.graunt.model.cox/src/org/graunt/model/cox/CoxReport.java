package org.graunt.model.cox;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.law.FitStatus;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.graunt.survival.ChiSquare;
import org.graunt.survival.Coefficient;
import org.graunt.survival.Confidence;
import org.graunt.survival.CoxFit;
import org.graunt.survival.Design;
import org.graunt.survival.Factor;
import org.graunt.survival.RecordOptions;
import org.graunt.survival.RegressionReport;
import org.graunt.survival.Sample;
import org.graunt.survival.Variation;

/** Fits the model that the options describe, and gathers its tables, charts and warnings. */
final class CoxReport {
  static final RegressionReport TERMS =
      new RegressionReport(
          "hazard ratio",
          List.of(
              Column.number(
                  "baseline_value", "The term's covariate in the baseline: 0, or its mean")));
  static final TableLayout TESTS =
      ChiSquare.layout(
          "tests",
          "Tests of the whole model",
          Column.text(
              "test",
              "likelihood-ratio, wald and score, against no effects; variation, the likelihood"
                  + " ratio against constant effects"));
  static final TableLayout SCHOENFELD =
      ChiSquare.layout(
          "schoenfeld",
          "Schoenfeld test of proportional hazards",
          Column.text(
              "covariate", "One whose effect the model holds constant, or GLOBAL for them all"));

  private final Sample sample;
  private final Options options;
  private final Context context;
  private final Confidence confidence;
  private final Design design;
  private final Factor strata;
  private final Variation variation;
  private final CoxFit fit;

  CoxReport(Sample sample, Options options, Context context) {
    this.sample = sample;
    this.options = options;
    this.context = context;
    confidence = options.get(RecordOptions.CONFIDENCE);
    design = sample.design();
    strata = sample.factor(CoxOptions.STRATA);
    variation = CoxOptions.variation(sample, options);
    fit =
        CoxFit.of(
            sample.spells(), design, strata, variation, options.get(CoxOptions.TIES), context);
  }

  Result result() {
    List<Coefficient> terms = fit.coefficients();
    List<Coefficient> constant =
        IntStream.range(0, terms.size())
            .filter(j -> !variation.covers(design, fit.columnOf(j)))
            .mapToObj(terms::get)
            .toList();
    Result result =
        TERMS
            .of(sample, fit, confidence, j -> List.of(design.centre(fit.columnOf(j))))
            .withTables(List.of(ChiSquare.table(TESTS, tests())))
            .withCharts(TERMS.chart(constant, confidence));
    if (fit.status() != FitStatus.CONVERGED) {
      return result
          .withTables(
              Stream.of(SCHOENFELD, Baseline.LAYOUT, Effects.LAYOUT)
                  .map(layout -> Table.builder(layout).build())
                  .toList())
          .withWarnings(
              List.of(
                  "Without finite estimates there is no baseline hazard and no Schoenfeld test."));
    }
    List<ChiSquare> proportionality =
        fit.schoenfeld().tests(options.get(CoxOptions.SCHOENFELD_TIME));
    Baseline baseline = new Baseline(sample, fit, design, strata);
    Effects effects = new Effects(sample, fit, design, variation, confidence);
    return result
        .withTables(
            List.of(
                ChiSquare.table(SCHOENFELD, proportionality), baseline.table(), effects.table()))
        .withCharts(List.of(effects.chart(), baseline.chart()))
        .withWarnings(doubt(proportionality).stream().toList());
  }

  private List<ChiSquare> tests() {
    List<ChiSquare> tests = new ArrayList<>(fit.tests());
    if (!variation.equals(Variation.NONE)) {
      CoxFit proportional =
          CoxFit.of(
              sample.spells(),
              design,
              strata,
              Variation.NONE,
              options.get(CoxOptions.TIES),
              context);
      tests.add(
          ChiSquare.ofLikelihoods(
              "variation",
              fit.logLikelihood(),
              proportional.logLikelihood(),
              fit.parameterCount() - proportional.parameterCount()));
    }
    return tests;
  }

  /**
   * Only the global test, which comes last, can warn: among many covariates some would by chance.
   */
  private Optional<String> doubt(List<ChiSquare> tests) {
    if (tests.isEmpty() || !(tests.get(tests.size() - 1).probability() < 1 - confidence.level())) {
      return Optional.empty();
    }
    return tests.subList(0, tests.size() - 1).stream()
        .min(Comparator.comparingDouble(ChiSquare::probability))
        .map(
            worst ->
                String.format(
                    Locale.ROOT,
                    "The Schoenfeld test rejects proportional hazards (p = %.2g), most clearly for"
                        + " '%s'; its hazard ratio is an average over ages. Consider the options"
                        + " varying or strata.",
                    tests.get(tests.size() - 1).probability(),
                    worst.name()));
  }
}
