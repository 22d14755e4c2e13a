package org.graunt.analysis.variability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.LifeTables;
import org.graunt.core.lifetable.SpreadSurface;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Column;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.lifespan.CompleteTables;

/** The mean and spread of the age at death, given survival to each age. */
public final class Variability implements Analysis {
  private static final Option<Integer> BASE_YEAR =
      Option.of(
          "base-year",
          "Base year",
          OptionType.integer(0, 9999),
          "The year or cohort that the ratios compare with. Default: the first selected.");

  private static final TableLayout VARIABILITY =
      TableLayout.of(
          "variability",
          "Age at death of those who reach each age",
          Column.AGE,
          Column.number("ex", "Remaining life expectancy, in years"),
          Column.number("sd", "Standard deviation of the age at death, in years"),
          Column.number("mean_age", "Mean age at death: age + ex"),
          Column.number(
              "sd_ratio",
              "sd over that of the base year at the same age; empty where that is 0 or unknown"));

  @Override
  public About about() {
    return About.of(
            "Variability of the age at death",
            "The mean and standard deviation of the age at death, given survival to each age, with"
                + " the distribution of deaths and other measures of its spread.")
        .withEquation("sd(a)^2 = sum over x >= a of d(x) (x + a(x) - a - e(a))^2 / l(a)")
        .withNote(
            "The moments are the life table's, with each group's deaths at x + ax. So sd is 0 in"
                + " the open group, and too small at the ages just before it.")
        .withNote(
            "The table summary uses all the source's ages from the first selected, in its finest"
                + " groups. Quartiles take lx as linear within a group, and e-dagger takes ex as"
                + " linear. The mode is the top of a parabola through the highest peak after age 10"
                + " and its neighbours; it is not smoothed, so it is erratic in small populations,"
                + " and about half a year too low in five-year groups.")
        .withNote(
            "The table records compares the populations that have each year, sex and label. S10 is"
                + " lower in a table with wide groups or an early open group, so compare like with"
                + " like.")
        .withCitation(
            "Tuljapurkar, S. and Edwards, R. D. (2009). Variance in death and its implications for"
                + " modeling and forecasting mortality. NBER Working Paper 15288.")
        .withCitation(
            "Engelman, M., Caswell, H. and Agree, E. Why do mortality variability trends for the"
                + " young and old diverge? A perturbation analysis.");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(BASE_YEAR), LifeTables.options().stream()).toList();
  }

  @Override
  public List<TableLayout> tables() {
    return Stream.concat(Stream.of(VARIABILITY), DistributionTables.LAYOUTS.stream()).toList();
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return LifeTables.obstacle(data, model);
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    LifeTables computed = LifeTables.of(data, fit, options, context);
    TableBuilder rows = Table.builder(VARIABILITY);
    List<Chart> charts = new ArrayList<>();
    Remarks warnings = new Remarks();
    ScheduleKey.byStratum(computed.tables(), LifeTable::key)
        .forEach(
            (stratum, series) -> {
              LifeTable base = base(series, options.find(BASE_YEAR));
              for (LifeTable table : series) {
                for (LifeTable.Row row : table.rows()) {
                  rows.row(table.key())
                      .add(row.age().start())
                      .add(row.ex())
                      .add(row.sd())
                      .add(row.age().start() + row.ex())
                      .add(SpreadSurface.ratio(row, base));
                }
                CompleteTables.doubt(table, "sd")
                    .ifPresent(clause -> warnings.add(table.key(), clause));
              }
              charts.addAll(SpreadCharts.of(stratum, series, base));
            });
    LifeTables complete =
        fit.isPresent() || CompleteTables.areSelected(data)
            ? computed
            : CompleteTables.of(data, fit, options, context);
    List<Indicators> indicators =
        context.map("Distributions of deaths", complete.tables(), Indicators::of);
    indicators.forEach(one -> one.doubt().ifPresent(clause -> warnings.add(one.key(), clause)));
    List<Records> records = Records.of(indicators);
    return computed
        .annotate(Result.of(List.of(rows.build())).withCharts(charts))
        .withTables(DistributionTables.of(computed.tables(), indicators, records))
        .withCharts(DistributionCharts.of(indicators, records))
        .withWarnings(warnings.sentences());
  }

  private static LifeTable base(List<LifeTable> series, Optional<Integer> year) {
    return series.stream()
        .filter(table -> year.isEmpty() || year.get() == table.key().year())
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "The base year "
                        + year.orElseThrow()
                        + " is not among the selected years of "
                        + series.get(0).key().stratum()
                        + "."));
  }
}
