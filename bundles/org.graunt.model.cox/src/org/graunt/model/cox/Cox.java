package org.graunt.model.cox;

import java.util.List;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;
import org.graunt.survival.RecordOptions;
import org.graunt.survival.Sample;

/** Cox's regression of the hazard on covariates, with a baseline that is left free. */
public final class Cox implements Model {
  @Override
  public About about() {
    return About.of(
            "Cox regression",
            "Hazard ratios from individual records, with a test of whether they hold at all ages.")
        .withEquation(
            "h(t | x) = h0(t) exp(b1(t) x1 + b2(t) x2 + ...), with b constant unless it is named as"
                + " varying")
        .withNote(RecordOptions.NOTE)
        .withNote(
            "The baseline is that of the reference levels, with columns of zeros and ones at 0 and"
                + " other numbers at their mean. Standard errors take the deaths as independent: a"
                + " person may have several spells, but there are no weights or clusters.")
        .withNote(
            "The Schoenfeld test is the exact score test of Grambsch and Therneau, as in cox.zph of"
                + " R's survival 3. Proportional hazards give every group the same age slope, and"
                + " so nearly the same variance of the age at death; the analysis subgroup-variance"
                + " shows what that costs.")
        .withNote(
            "An infinite estimate is left empty and named in a warning. The others are then the"
                + " values that they tend to.")
        .withCitation(
            "Cox, D. R. (1972). Regression models and life-tables. Journal of the Royal Statistical"
                + " Society B 34, 187-220.")
        .withCitation(
            "Therneau, T. M. and Grambsch, P. M. (2000). Modeling Survival Data: Extending the Cox"
                + " Model. Springer.");
  }

  @Override
  public List<Option<?>> options() {
    return RecordOptions.forRegression(
        RecordOptions.COVARIATES.asRequired(),
        CoxOptions.STRATA,
        CoxOptions.TIES,
        CoxOptions.VARYING,
        CoxOptions.VARYING_FORM,
        CoxOptions.VARYING_BREAKS,
        CoxOptions.SCHOENFELD_TIME,
        RecordOptions.CONFIDENCE);
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(
        CoxReport.TERMS.layout(),
        CoxReport.TESTS,
        CoxReport.SCHOENFELD,
        Baseline.LAYOUT,
        Effects.LAYOUT);
  }

  @Override
  public Optional<String> obstacle(Dataset data) {
    return RecordOptions.obstacle(data);
  }

  @Override
  public Fit fit(Dataset data, Options options, Context context) {
    Sample sample = Sample.of(data, options, List.of(RecordOptions.COVARIATES, CoxOptions.STRATA));
    if (options.find(RecordOptions.COVARIATES).isEmpty()) {
      throw new UsageException(
          "The option covariates is needed: give the columns whose effects are wanted, or use"
              + " kaplan-meier for survival alone.");
    }
    sample.requireDeaths();
    Result result = new CoxReport(sample, options, context).result();
    return () -> result;
  }
}
