package org.graunt.analysis.trends;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.fit.Estimate;
import org.graunt.core.fit.Estimates;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** A model's parameters over time, each with the trend that BIC prefers. */
public final class Trends implements Analysis {
  private static final Column PARAMETER = Column.text("parameter", "The model's parameter").asKey();

  private static final TableLayout TRENDS =
      TableLayout.of(
          "trends",
          "The trend of each parameter",
          PARAMETER,
          Column.text(
              "trend", "linear, exponential or constant; empty with fewer than three values"),
          Column.number("origin", "The first year with a value"),
          Column.number("level", "The trend's value in that year"),
          Column.number(
              "slope", "Change per year: of the value if linear, of its logarithm if exponential"),
          Column.number("slope_se", "Its standard error, if the residuals are independent"),
          Column.number("r_squared", "The share of the values' variance that the trend explains"),
          Column.number(
              "autocorrelation", "Of each residual with the next; near 0 if they are independent"),
          Column.number("linear_bic", "BIC of the straight line"),
          Column.number(
              "exponential_bic", "BIC of the exponential; empty if the values change sign"),
          Column.number("n", "Years with a value"),
          Column.number("omitted", "Years in which the data cannot determine the parameter"));

  private static final TableLayout VALUES =
      TableLayout.of(
          "values",
          "Each parameter in each year",
          PARAMETER,
          Column.number("estimate", "Empty where the data cannot determine it"),
          Column.number("se", "Its standard error"),
          Column.number("trend", "The preferred trend's value"));

  private static final double NORMAL_95 = 1.959963984540054;

  /** With residuals this alike, a slope's standard error is too small by about half or more. */
  private static final double CORRELATED = 0.6;

  @Override
  public About about() {
    return About.of(
            "Trends in parameters",
            "Any model's parameters over time, with the linear or exponential trend that BIC"
                + " prefers.")
        .withEquation(
            "p(t) = level + slope (t - origin),  or  p(t) = level exp(slope (t - origin))")
        .withNote(
            "Both trends are fitted by unweighted least squares to the values themselves, not to"
                + " their logarithms, so that their BICs compare. A value on a bound counts, and"
                + " one that the data cannot determine does not. A pooled period stands at its"
                + " first year.")
        .withCitation(
            "Avraam, D., Arnold, S., Jones, D. and Vasiev, B. Time-evolution of age-dependent"
                + " mortality patterns in mathematical model of heterogeneous human population.");
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(TRENDS, VALUES);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    if (model.isEmpty()) {
      return Optional.of("It needs parameters over time, so choose a model for it to work on.");
    }
    if (!model.get().offers(Estimates.class) && !model.get().offers(FittedLaws.class)) {
      return Optional.of(model.get().about().title() + " has no parameters for each year.");
    }
    return data.surfaces().values().stream()
            .anyMatch(series -> series.size() >= Series.FEWEST_YEARS)
        ? Optional.empty()
        : Optional.of("It needs data for three or more years or cohorts.");
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    Fit fitted = fit.orElseThrow();
    List<Estimate> estimates =
        fitted
            .as(Estimates.class)
            .map(Estimates::estimates)
            .orElseGet(() -> Estimates.of(fitted.as(FittedLaws.class).orElseThrow().laws()));
    TableBuilder trends = Table.builder(TRENDS);
    TableBuilder values = Table.builder(VALUES);
    List<Chart> charts = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    ScheduleKey.byStratum(estimates, Estimate::key)
        .forEach(
            (stratum, own) -> {
              List<Series> all =
                  own.stream()
                      .collect(
                          Collectors.groupingBy(
                              Estimate::parameter, LinkedHashMap::new, Collectors.toList()))
                      .values()
                      .stream()
                      .map(Series::new)
                      .toList();
              all.forEach(series -> addTrend(trends.row(stratum), series));
              all.forEach(series -> addValues(values, series));
              doubts(all).forEach(clause -> warnings.add(stratum + ": " + clause + "."));
              charts.add(
                  Chart.of(
                      "trends",
                      "Trends in the parameters",
                      stratum,
                      "Estimates with 95% intervals, and the trend that BIC prefers. An estimate"
                          + " that the data cannot determine is not drawn.",
                      all.stream().map(Trends::panel).toList()));
            });
    return Result.of(List.of(trends.build(), values.build()))
        .withCharts(charts)
        .withWarnings(warnings);
  }

  private static void addTrend(TableBuilder row, Series series) {
    Optional<Trend> trend = series.preferred();
    row.add(series.parameter()).add(trend.map(one -> one.shape().id()).orElse(""));
    Stream.<Function<Trend, Double>>of(
            Trend::origin,
            Trend::level,
            Trend::slope,
            Trend::slopeError,
            series::explained,
            series::autocorrelation)
        .forEach(column -> row.add(trend.map(column).orElse(Double.NaN)));
    row.add(series.linear().map(Trend::bic).orElse(Double.NaN))
        .add(series.exponential().map(Trend::bic).orElse(Double.NaN))
        .add(series.count())
        .add(series.estimates().size() - series.count());
  }

  private static void addValues(TableBuilder table, Series series) {
    for (Estimate one : series.estimates()) {
      table
          .row(one.key())
          .add(one.parameter())
          .add(one.value())
          .add(one.standardError())
          .add(series.preferred().map(trend -> trend.at(one.key().year())).orElse(Double.NaN));
    }
  }

  private static List<String> doubts(List<Series> all) {
    List<String> doubts = new ArrayList<>();
    names(all, series -> series.count() < Series.FEWEST_YEARS)
        .ifPresent(
            names ->
                doubts.add("fewer than three years determine " + names + ", so there is no trend"));
    names(
            all,
            series ->
                series.count() >= Series.FEWEST_YEARS && series.count() < series.estimates().size())
        .ifPresent(
            names ->
                doubts.add(
                    "the trend of "
                        + names
                        + " leaves out the years in which the data cannot determine it"));
    names(
            all,
            series ->
                series
                    .preferred()
                    .filter(trend -> series.autocorrelation(trend) > CORRELATED)
                    .isPresent())
        .ifPresent(
            names ->
                doubts.add(
                    "the residuals of " + names + " run in streaks, so slope_se is too small"));
    Map<ScheduleKey, Long> counts =
        all.stream()
            .flatMap(series -> series.estimates().stream())
            .collect(Collectors.groupingBy(Estimate::key, Collectors.counting()));
    if (counts.values().stream().distinct().count() > 1) {
      doubts.add(
          "the model has more parameters in some years than in others, so one name can mean"
              + " different things; fix its size");
    }
    return doubts;
  }

  private static Optional<String> names(List<Series> all, Predicate<Series> test) {
    return all.stream()
        .filter(test)
        .map(Series::parameter)
        .reduce((first, next) -> first + ", " + next);
  }

  private static Panel panel(Series series) {
    List<Estimate> estimates = series.estimates();
    Values years = Values.of(estimates, one -> one.key().year());
    DoubleFunction<Values> limit =
        z -> Values.of(estimates, one -> one.value() + z * one.standardError());
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Layer.Points(
            "Estimate",
            years,
            Values.of(estimates, Estimate::value),
            limit.apply(-NORMAL_95),
            limit.apply(NORMAL_95)));
    series
        .preferred()
        .ifPresent(
            trend ->
                layers.add(
                    Layer.Line.of(
                        "Trend, " + trend.shape().id(),
                        years,
                        Values.of(estimates, one -> trend.at(one.key().year())))));
    return new Panel(
        series.parameter(),
        Axis.of(estimates.get(0).key().stratum().timeline()),
        Axis.linear("Value"),
        layers);
  }
}
