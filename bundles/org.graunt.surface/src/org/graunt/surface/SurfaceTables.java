package org.graunt.surface;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Stratum;
import org.graunt.core.fit.Score;
import org.graunt.core.law.FitStatus;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The tables of a model of age and time, filled stratum by stratum. */
final class SurfaceTables {
  private static final TableLayout SUMMARY =
      TableLayout.of(
          "summary",
          "Fit of each population and sex",
          Column.number(
              "deviance",
              "Poisson deviance, with the cells that have no deaths; empty without counts"),
          Column.number("parameters", "Free parameters that the data determines"),
          Column.text("status", "converged, boundary, unidentified or failed"),
          Column.number("n", "Cells used"),
          Column.number("omitted", "Selected cells that were left out"),
          Column.text("objective", "What was optimised"),
          Column.number("rss", "Sum of squared residuals of the log rates, unweighted"),
          Column.number("log_likelihood", "With its constants; empty under least squares"),
          Column.number("aic", "Akaike's information criterion under the objective"),
          Column.number("bic", "The Bayesian information criterion under the objective"),
          Column.number(
              "dispersion",
              "The objective's minimum over its degrees of freedom; near 1 if a likelihood fits"),
          Column.number(
              "pearson_dispersion",
              "Pearson's chi-square over its degrees of freedom; empty under least squares"));

  private static final TableLayout COHORT =
      TableLayout.of(
          "cohort",
          "Cohort effects",
          Column.number("cohort", "The period's first year less the group's first age").asKey(),
          Column.number("g", "What the cohort adds to the log rate"),
          Column.number("n", "Cells that it was estimated from"));

  private static final TableLayout FITTED =
      TableLayout.of(
          "fitted",
          "Observed and fitted rates by age",
          Column.AGE,
          Column.WIDTH,
          Column.number("deaths", "Observed deaths"),
          Column.number("exposure", "Person-years"),
          Column.number("rate", "Observed central death rate"),
          Column.number("fitted", "The model's rate"),
          Column.number(
              "residual",
              "Signed root of the cell's loss: a deviance or log residual; empty if left out"));

  private final Design design;
  private final Map<TableLayout, TableBuilder> tables = new LinkedHashMap<>();

  SurfaceTables(Design design) {
    this.design = design;
    layouts(design).forEach(layout -> tables.put(layout, Table.builder(layout)));
  }

  static List<TableLayout> layouts(Design design) {
    List<TableLayout> layouts = new ArrayList<>(List.of(SUMMARY, periodLayout(design)));
    if (!design.ageTerms().isEmpty()) {
      layouts.add(ageLayout(design));
    }
    if (design.cohortTerms()) {
      layouts.add(COHORT);
    }
    layouts.add(FITTED);
    return layouts;
  }

  private static TableLayout periodLayout(Design design) {
    return new TableLayout("period", "Period indexes", design.indexes());
  }

  private static TableLayout ageLayout(Design design) {
    return new TableLayout(
        "age",
        "Age terms",
        Stream.concat(Stream.of(Column.AGE, Column.WIDTH), design.ageTerms().stream()).toList());
  }

  List<Table> build() {
    return tables.values().stream().map(TableBuilder::build).toList();
  }

  void addFailed(Stratum stratum) {
    TableBuilder row = tables.get(SUMMARY).row(stratum);
    for (Column column : SUMMARY.columns()) {
      if (column.type() == Column.Type.NUMBER) {
        row.add(Double.NaN);
      } else {
        row.add(column.name().equals("status") ? FitStatus.FAILED.id() : "");
      }
    }
  }

  void add(StratumFit fit) {
    addSummary(fit);
    Grid grid = fit.grid();
    Solution solution = fit.solution();
    TableBuilder periods = tables.get(periodLayout(design));
    for (int t = 0; t < grid.periods().size(); t++) {
      periods.row(grid.periods().get(t));
      for (Values term : solution.periodTerms()) {
        periods.add(term.get(t));
      }
    }
    if (!design.ageTerms().isEmpty()) {
      addAges(fit);
    }
    if (design.cohortTerms()) {
      int[] counts = new int[grid.cohorts().size()];
      grid.cells().forEach(cell -> counts[cell.cohort()]++);
      for (int c = 0; c < counts.length; c++) {
        tables
            .get(COHORT)
            .row(fit.stratum())
            .add(grid.cohorts().get(c))
            .add(solution.cohortTerms().get(c))
            .add(counts[c]);
      }
    }
    addFitted(fit);
  }

  private void addSummary(StratumFit fit) {
    Score score = fit.score();
    int used = score.cells().size();
    tables
        .get(SUMMARY)
        .row(fit.stratum())
        .add(fit.grid().hasCounts() ? fit.loss(Objective.POISSON) : Double.NaN)
        .add(score.parameters())
        .add(score.status().id())
        .add(used)
        .add(fit.grid().all().size() - used)
        .add(score.objective())
        .add(fit.loss(Objective.LOG_LS))
        .add(score.logLikelihood())
        .add(score.aic())
        .add(score.bic())
        .add(score.loss() / (used - score.parameters()))
        .add(fit.pearsonChiSquare() / (used - score.parameters()));
  }

  private void addAges(StratumFit fit) {
    TableBuilder rows = tables.get(ageLayout(design));
    List<AgeGroup> ages = fit.grid().ages();
    for (int x = 0; x < ages.size(); x++) {
      rows.row(fit.stratum()).add(ages.get(x).start()).add(ages.get(x).width());
      for (Values term : fit.solution().ageTerms()) {
        rows.add(term.get(x));
      }
    }
  }

  private void addFitted(StratumFit fit) {
    Grid grid = fit.grid();
    TableBuilder rows = tables.get(FITTED);
    List<Cell> cells = grid.observed();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      AgeGroup age = grid.ages().get(cell.age());
      rows.row(grid.periods().get(cell.period()))
          .add(age.start())
          .add(age.width())
          .add(grid.hasCounts() ? cell.deaths() : Double.NaN)
          .add(grid.hasCounts() ? cell.exposure() : Double.NaN)
          .add(cell.deaths() / cell.exposure())
          .add(fit.fitted(i))
          .add(fit.residual(i));
    }
  }
}
