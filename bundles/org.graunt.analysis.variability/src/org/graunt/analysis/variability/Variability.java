package org.graunt.analysis.variability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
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
          Column.number("sd_ratio", "sd over that of the base year at the same age"));

  private static final List<Integer> AGES_SHOWN = List.of(0, 10, 50, 75);
  private static final int YEARS_SHOWN = 6;

  /** With more of the deaths than this at one point, the spread is visibly too small. */
  private static final double CROWDED_OPEN_GROUP = 0.05;

  @Override
  public About about() {
    return About.of(
            "Variability of the age at death",
            "The mean and standard deviation of the age at death, given survival to each age.")
        .withEquation("sd(a)^2 = sum over x >= a of d(x) (x + a(x) - a - e(a))^2 / l(a)")
        .withNote(
            "The moments are the life table's, with each group's deaths at x + ax. So sd is 0 in"
                + " the open group, and too small at the ages just before it.")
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
    return List.of(VARIABILITY);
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
                doubt(table).ifPresent(clause -> warnings.add(table.key(), clause));
              }
              charts.addAll(charts(stratum, series, base));
            });
    return computed
        .annotate(Result.of(List.of(rows.build())).withCharts(charts))
        .withWarnings(warnings.sentences());
  }

  private static Optional<String> doubt(LifeTable table) {
    LifeTable.Row first = table.rows().get(0);
    if (Double.isNaN(first.sd()) && !Double.isNaN(first.ex())) {
      return Optional.of("the life table lacks some of the older ages, so sd is left empty");
    }
    return table.shareInOpenGroup() > CROWDED_OPEN_GROUP
        ? Optional.of(
            "over 5% of the deaths are in the open age group and count as one age, so sd is too"
                + " small")
        : Optional.empty();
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

  private static List<Chart> charts(Stratum stratum, List<LifeTable> series, LifeTable base) {
    Axis spread = Axis.linear("Standard deviation (years)");
    List<Layer> years =
        Chart.spread(series, YEARS_SHOWN).stream()
            .<Layer>map(
                table ->
                    Layer.Line.of(
                        table.key().label(),
                        Values.of(table.rows(), row -> row.age().start()),
                        Values.of(table.rows(), LifeTable.Row::sd)))
            .toList();
    Chart byAge =
        Chart.of(
            "sd-by-age",
            "Spread of the age at death by age",
            stratum,
            "The standard deviation of the age at death of those who reach each age.",
            List.of(new Panel("", Axis.linear("Age reached (years)"), spread, years)));
    if (series.size() == 1) {
      return List.of(byAge);
    }
    List<Integer> present = AGES_SHOWN.stream().filter(age -> base.at(age).isPresent()).toList();
    List<Layer> ages =
        (present.isEmpty() ? List.of(base.rows().get(0).age().start()) : present)
            .stream()
                .<Layer>map(
                    age ->
                        Layer.Line.overTime(
                            "Age " + age,
                            series,
                            LifeTable::key,
                            table -> table.at(age).map(LifeTable.Row::sd).orElse(Double.NaN)))
                .toList();
    return List.of(
        Chart.of(
            "sd-ratio",
            "Change in the spread of the age at death",
            stratum,
            "The standard deviation of the age at death of those who reach each age, as a ratio to "
                + base.key().years()
                + ". Blue is less spread and red more. After Engelman, Caswell and Agree, Figure"
                + " 1.",
            List.of(SpreadSurface.panel("", series, base))),
        Chart.of(
            "sd-over-time",
            "Spread of the age at death over time",
            stratum,
            "The standard deviation of the age at death of those who reach selected ages.",
            List.of(new Panel("", Axis.of(stratum.timeline()), spread, ages))),
        byAge);
  }
}
