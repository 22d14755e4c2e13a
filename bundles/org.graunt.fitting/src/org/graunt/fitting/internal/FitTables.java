package org.graunt.fitting.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The tables of a law's fit: its parameters and statistics, and its fitted values. */
public final class FitTables {
  private static final List<Column> STATISTICS =
      List.of(
          Column.number("n", "Age groups used"),
          Column.number("deviance", "Poisson deviance over every age group with exposure"),
          Column.number("rss", "Sum of squared residuals of the log rates, unweighted"),
          Column.number("aic", "Akaike's information criterion under the objective"),
          Column.number("bic", "The Bayesian information criterion under the objective"),
          Column.text("status", "converged, boundary, unidentified or failed"),
          Column.text("objective", "What was optimised"),
          Column.number("loss", "The objective's minimum: its deviance or its sum of squares"),
          Column.number("log_likelihood", "With its constants; empty under least squares"),
          Column.number(
              "dispersion", "The loss over its degrees of freedom; near 1 if a likelihood fits"),
          Column.number(
              "omitted",
              "Age groups left out: missing, no exposure, or no deaths under a log objective"));

  private final Law law;

  public FitTables(Law law) {
    this.law = law;
  }

  public List<TableLayout> layouts() {
    return List.of(parameterLayout(), fittedLayout());
  }

  public List<Table> of(List<ScheduleFit> fits) {
    TableBuilder parameters = Table.builder(parameterLayout());
    TableBuilder fitted = Table.builder(fittedLayout());
    for (ScheduleFit fit : fits) {
      List<Cell> cells = Cell.of(fit.schedule());
      Map<AgeGroup, Double> rates = new HashMap<>();
      cells.forEach(
          cell ->
              rates.put(cell.age(), fit.law().map(one -> one.rate(cell.age())).orElse(Double.NaN)));
      addParameters(parameters.row(fit.schedule().key()), fit, cells, rates::get);
      fit.law()
          .ifPresent(
              one ->
                  cells.forEach(
                      cell ->
                          addFitted(
                              fitted.row(one.key()),
                              one,
                              fit.objective(),
                              cell,
                              rates.get(cell.age()))));
    }
    return List.of(parameters.build(), fitted.build());
  }

  public Table of(FittedLaw given) {
    TableBuilder table =
        Table.builder(
                new TableLayout("parameters", "Given parameters", parameterColumns().toList()))
            .row(given.key());
    Arrays.stream(given.theta()).forEach(table::add);
    return table.build();
  }

  private Stream<Column> parameterColumns() {
    return law.parameters().stream()
        .map(parameter -> Column.number(parameter.name(), parameter.description()));
  }

  private TableLayout parameterLayout() {
    Stream<Column> errors =
        law.parameters().stream()
            .map(
                parameter ->
                    Column.number(
                        parameter.name() + "_se", "Standard error of " + parameter.name()));
    return new TableLayout(
        "parameters",
        "Parameters and fit of each schedule",
        Stream.concat(Stream.concat(parameterColumns(), errors), STATISTICS.stream()).toList());
  }

  private TableLayout fittedLayout() {
    Stream<Column> common =
        Stream.of(
            Column.AGE,
            Column.WIDTH,
            Column.number("deaths", "Observed deaths"),
            Column.number("exposure", "Person-years"),
            Column.number("rate", "Observed central death rate"),
            Column.number("fitted", "The law's rate"),
            Column.number(
                "residual",
                "Signed root of the age's loss: a deviance or log residual; empty if left out"));
    Stream<Column> parts =
        law.components().stream()
            .map(
                name ->
                    Column.number(
                        name + "_hazard", "This part of the hazard, for single years of age"));
    return new TableLayout(
        "fitted", "Observed and fitted rates by age", Stream.concat(common, parts).toList());
  }

  private void addParameters(
      TableBuilder row, ScheduleFit fit, List<Cell> cells, ToDoubleFunction<AgeGroup> rates) {
    int count = law.parameters().size();
    IntStream.range(0, count)
        .forEach(j -> row.add(fit.law().map(one -> one.theta()[j]).orElse(Double.NaN)));
    IntStream.range(0, count)
        .forEach(j -> row.add(fit.law().map(one -> one.standardError(j)).orElse(Double.NaN)));
    Objective objective = fit.objective();
    List<Cell> used = cells.stream().filter(objective::uses).toList();
    int n = used.size();
    double failed = fit.law().isPresent() ? 0 : Double.NaN;
    double loss = failed + objective.total(cells, rates);
    double logLikelihood =
        used.stream().mapToDouble(objective::saturatedLogLikelihood).sum() - loss / 2;
    double misfit = objective.isLikelihood() ? -2 * logLikelihood : n * Math.log(loss / n);
    row.add(n)
        .add(
            fit.schedule().hasCounts()
                ? failed + Objective.POISSON.total(cells, rates)
                : Double.NaN)
        .add(failed + Objective.LOG_LS.total(cells, rates))
        .add(misfit + 2 * fit.estimated())
        .add(misfit + fit.estimated() * Math.log(n))
        .add(fit.law().map(FittedLaw::status).orElse(FitStatus.FAILED).id())
        .add(objective.id())
        .add(loss)
        .add(logLikelihood)
        .add(loss / (n - fit.estimated()))
        .add(cells.size() - n);
  }

  private void addFitted(
      TableBuilder row, FittedLaw fitted, Objective objective, Cell cell, double rate) {
    row.add(cell.age().start())
        .add(cell.age().width())
        .add(cell.deaths())
        .add(cell.exposure())
        .add(cell.rate())
        .add(rate)
        .add(objective.residual(cell, rate));
    for (double hazard :
        law.componentHazards(fitted.agePoint().of(cell.age().start()), fitted.theta())) {
      row.add(cell.age().isSingleYear() ? hazard : Double.NaN);
    }
  }
}
