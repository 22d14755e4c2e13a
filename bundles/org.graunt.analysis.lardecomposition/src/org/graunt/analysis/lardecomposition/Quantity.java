package org.graunt.analysis.lardecomposition;

import java.util.function.ToDoubleFunction;
import org.graunt.aging.AgingRate;
import org.graunt.core.result.Column;

/**
 * A column of the tables, and a panel of the charts.
 *
 * @param title of its panel
 */
record Quantity(Column column, String title, ToDoubleFunction<Step> valueOf) {
  static final Quantity OBSERVED =
      new Quantity(AgingRate.VALUE, "Observed", step -> step.observed().value());
  static final Quantity ERROR =
      new Quantity(AgingRate.ERROR, "Standard error", step -> step.observed().standardError());
  static final Quantity FITTED =
      of(
          "lar_fitted",
          "Fitted",
          "The model's aging rate, which is the sum of the terms",
          Step::fitted);
  static final Quantity AGING = of("aging", "Aging: pB theta", "The term p_B theta", Step::aging);
  static final Quantity SELECTION =
      of("selection", "Selection: pB lambda", "The term p_B lambda", Step::selection);
  static final Quantity BACKGROUND_TREND =
      of("background_trend", "Background trend: pA rA", "The term p_A r_A", Step::backgroundTrend);
  static final Quantity SENESCENT_TREND =
      of("senescent_trend", "Senescent trend: pB rB", "The term p_B r_B", Step::senescentTrend);
  static final Quantity BACKGROUND_SELECTION =
      of(
          "background_selection",
          "Background selection",
          "A further term, which is 0 unless the background has a frailty",
          Step::backgroundSelection);
  static final Quantity SHARE =
      of(
          "p_b",
          "Senescent share: pB",
          "The senescent share of the death rate; p_A is the rest",
          Step::senescentShare);
  static final Quantity PERIOD_FRAILTY =
      of(
          "lambda_p",
          "Change in frailty: lambda",
          "Relative change of mean frailty with age in the period, per year",
          Step::frailtyChange);
  static final Quantity COHORT_FRAILTY =
      of(
          "lambda_c",
          "Change in frailty: lambda",
          "Relative change of the cohort's mean frailty, per year: lambda_p + lambda_t",
          Step::frailtyChange);
  static final Quantity FRAILTY_OVER_TIME =
      of(
          "lambda_t",
          "Change in frailty over time",
          "Relative change of mean frailty with time in the younger group, per year",
          Step::frailtyChangeOverTime);
  static final Quantity BACKGROUND_CHANGE =
      of(
          "r_a",
          "Change in background: rA",
          "Relative change of background mortality, per year; empty if that is 0 in either period",
          Step::backgroundChange);
  static final Quantity SENESCENT_CHANGE =
      of(
          "r_b",
          "Change in senescent level: rB",
          "Relative change of senescent mortality, per year",
          Step::senescentChange);

  private static Quantity of(
      String name, String title, String description, ToDoubleFunction<Step> valueOf) {
    return new Quantity(Column.number(name, description), title, valueOf);
  }
}
