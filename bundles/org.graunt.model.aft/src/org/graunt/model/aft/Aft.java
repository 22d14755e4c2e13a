package org.graunt.model.aft;

import java.util.List;
import java.util.Optional;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Dataset;
import org.graunt.core.law.FitStatus;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;
import org.graunt.survival.AftFit;
import org.graunt.survival.ChiSquare;
import org.graunt.survival.Coefficient;
import org.graunt.survival.Confidence;
import org.graunt.survival.ProductLimit;
import org.graunt.survival.RecordOptions;
import org.graunt.survival.RegressionReport;
import org.graunt.survival.Sample;
import org.graunt.survival.Spells;
import org.graunt.survival.StepCurve;

/** Regression of the logarithm of the age at death on covariates. */
public final class Aft implements Model {
  private static final RegressionReport TERMS =
      new RegressionReport(
          "time ratio",
          List.of(
              Column.number(
                  "scale", "sigma; the shape of the Weibull and the log-logistic is 1 / sigma"),
              Column.number("scale_se", "Its standard error")));
  private static final TableLayout TESTS =
      ChiSquare.layout(
          "tests",
          "Tests of the whole model",
          Column.text("test", "likelihood-ratio and wald, against no effects"));

  @Override
  public About about() {
    return About.of(
            "Accelerated failure time",
            "Time ratios from individual records, with a Weibull, lognormal or log-logistic age at"
                + " death.")
        .withEquation(
            "log T = a + b1 x1 + b2 x2 + ... + sigma W, with W extreme-value, normal or logistic")
        .withNote(
            RecordOptions.NOTE + " An exit at 0 has no logarithm, and is left out with a warning.")
        .withNote(
            "A positive estimate lengthens life. The term (Intercept) is a, and its time_ratio is"
                + " no ratio but exp(a), a time. A late entry conditions on survival to it, so the"
                + " model holds the covariates as fixed since time 0.")
        .withNote(
            "The model stretches the whole distribution, so a group that lives longer gets a larger"
                + " variance. Tuljapurkar and Edwards find the opposite in human data; the analysis"
                + " subgroup-variance shows both.")
        .withCitation(
            "Tuljapurkar, S. and Edwards, R. D. (2009). Variance in death and its implications for"
                + " modeling and forecasting mortality. NBER Working Paper 15288.");
  }

  @Override
  public List<Option<?>> options() {
    return RecordOptions.forRegression(
        RecordOptions.COVARIATES, RecordOptions.DISTRIBUTION, RecordOptions.CONFIDENCE);
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(TERMS.layout(), TESTS);
  }

  @Override
  public Optional<String> obstacle(Dataset data) {
    return RecordOptions.obstacle(data);
  }

  @Override
  public Fit fit(Dataset data, Options options, Context context) {
    Sample sample = Sample.ofPositiveTimes(data, options, List.of(RecordOptions.COVARIATES));
    sample.requireDeaths();
    Confidence confidence = options.get(RecordOptions.CONFIDENCE);
    AftFit fit =
        AftFit.of(
            sample.spells(), sample.design(), options.get(RecordOptions.DISTRIBUTION), context);
    double scale = fit.logScale().ratio(0);
    List<Coefficient> terms = fit.coefficients();
    Result result =
        TERMS
            .of(
                sample,
                fit,
                confidence,
                row -> List.of(scale, scale * fit.logScale().standardError()))
            .withTables(List.of(ChiSquare.table(TESTS, fit.tests())))
            .withCharts(TERMS.chart(terms.subList(1, terms.size()), confidence))
            .withCharts(fit.status() == FitStatus.FAILED ? List.of() : List.of(residuals(fit)));
    return () -> result;
  }

  private static Chart residuals(AftFit fit) {
    Spells residuals = fit.residuals();
    StepCurve observed = ProductLimit.of(residuals).cumulativeHazard();
    double start = residuals.start();
    double end = observed.time(observed.size() - 1);
    return new Chart(
        "residuals",
        "Does the distribution fit?",
        "Cox-Snell residuals: each record's time is replaced by its fitted cumulative hazard. If"
            + " the model is right, their own cumulative hazard follows the dashed line, less"
            + " closely at the right, where few are left.",
        List.of(
            new Panel(
                "",
                Axis.linear("Fitted cumulative hazard"),
                Axis.linear("Observed cumulative hazard"),
                List.of(
                    observed.line("Residuals", start, end),
                    new Layer.Line(
                        "A perfect fit",
                        Values.of(start, end),
                        Values.of(0, end - start),
                        true)))));
  }
}
