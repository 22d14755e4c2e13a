package org.graunt.analysis.causes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.LifeTables;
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

/** The multiple-decrement life table, and life tables with one cause removed. */
public final class CausesAnalysis implements Analysis {
  private static final Option<List<String>> GROUPS =
      Option.of(
          "cause-groups",
          "Causes",
          OptionType.listOf(OptionType.text()),
          "The causes to analyse. Default: in the data's order, each that is known throughout and"
              + " overlaps none before it; for WHO data, the ICD chapters.");

  private static final Column CAUSE =
      Column.text("cause", "The cause; other is all deaths outside the chosen causes").asKey();
  private static final Column PROBABILITY =
      Column.number("probability", "That someone of this exact age dies of the cause in the end");
  private static final Column EX = Column.number("ex", "Remaining life expectancy, in years");
  private static final Column EX_WITHOUT =
      Column.number("ex_without", "The same with the cause removed");
  private static final TableLayout SUMMARY =
      TableLayout.of(
          "causes",
          "Each cause, from the first selected age",
          CAUSE,
          Column.AGE,
          Column.number("deaths", "Observed deaths from the cause, from this age on"),
          PROBABILITY,
          EX,
          EX_WITHOUT,
          Column.number("gain", "ex_without - ex; the gains of several causes do not add up"),
          Column.number(
              "s10", "Standard deviation of the age at death of those who reach 10, in years"),
          Column.number("s10_without", "The same with the cause removed"));
  private static final TableLayout DECREMENT =
      TableLayout.of(
          "decrement",
          "The multiple-decrement table",
          CAUSE,
          Column.AGE,
          Column.WIDTH,
          Column.number("lx", "Survivors of all causes, of 100,000 at the first age"),
          Column.number(
              "qx", "Probability of dying of the cause in the age group, with all causes acting"),
          Column.number("dx", "Life table deaths from the cause in the age group"),
          PROBABILITY,
          EX,
          EX_WITHOUT);

  @Override
  public About about() {
    return About.of(
            "Causes of death",
            "The multiple-decrement table, the probability of dying of each cause, and life"
                + " expectancy and S10 with a cause removed.")
        .withEquation(
            "d_i(x) = d(x) D_i(x) / D(x); without cause i, m(x) becomes m(x) (1 - D_i(x) / D(x))")
        .withNote(
            "Removing a cause leaves the rates of the others as they are, which takes causes to be"
                + " independent. Causes that overlap are each computed, but never added up.")
        .withCitation(
            "Preston, S. H., Heuveline, P. and Guillot, M. (2001). Demography: Measuring and"
                + " Modeling Population Processes. Blackwell.");
  }

  @Override
  public List<Option<?>> options() {
    // The other options of life tables are for laws, which have no causes.
    return Stream.concat(
            Stream.of(GROUPS),
            LifeTables.options().stream().filter(option -> option.id().equals("old-ages")))
        .toList();
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(SUMMARY, DECREMENT);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    if (model.isPresent()) {
      return Optional.of("It works on deaths by cause, not on a fitted model.");
    }
    boolean hasCauses =
        data.schedules().stream().anyMatch(one -> one.hasCounts() && !one.causes().isEmpty());
    return data.obstacleToRates()
        .or(
            () ->
                hasCauses
                    ? Optional.empty()
                    : Optional.of(
                        "It needs deaths by cause. Where the data has them, choose with"
                            + " cause-groups, not with cause or without-cause."));
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    Map<ScheduleKey, Schedule> selected =
        data.schedules().stream().collect(Collectors.toMap(Schedule::key, one -> one));
    Dataset finest =
        data.narrowedTo(
            data.schedules().stream()
                .map(
                    one ->
                        fromFirstAge(data.whole(one.key()).orElse(one), one.ages().get(0).start()))
                .toList());
    List<String> names =
        options
            .find(GROUPS)
            .map(given -> CauseChoice.named(given, data.schedules()))
            .orElseGet(() -> CauseChoice.disjoint(data.schedules()));
    LifeTables lifeTables = LifeTables.of(finest, Optional.empty(), options, context);
    List<MultipleDecrement> all =
        context.map(
            "Causes of death",
            lifeTables.tables(),
            table ->
                MultipleDecrement.of(
                    table, data.whole(table.key()).orElse(selected.get(table.key())), names));
    TableBuilder summary = Table.builder(SUMMARY);
    TableBuilder decrement = Table.builder(DECREMENT);
    Remarks remarks = new Remarks();
    for (MultipleDecrement one : all) {
      one.notes().forEach(note -> remarks.add(one.key(), note));
      addSummary(summary, one);
      addDecrement(decrement, one, selected.get(one.key()).ages());
    }
    List<Chart> charts = new ArrayList<>();
    ScheduleKey.byStratum(all, MultipleDecrement::key)
        .forEach((stratum, series) -> charts.addAll(CauseCharts.of(stratum, series)));
    return lifeTables
        .annotate(Result.of(List.of(summary.build(), decrement.build())).withCharts(charts))
        .withWarnings(remarks.sentences());
  }

  /** Asks for a table of every older age, so that selecting or pooling ages changes no result. */
  private static Schedule fromFirstAge(Schedule whole, int first) {
    return Schedule.of(
        whole.key(), whole.ages().stream().filter(age -> age.start() >= first).toList());
  }

  private static void addSummary(TableBuilder rows, MultipleDecrement one) {
    for (Decrement cause : one.causes()) {
      rows.row(one.key())
          .add(cause.cause())
          .add(one.firstAge())
          .add(cause.deaths())
          .add(cause.probability(one.firstAge()))
          .add(one.ex())
          .add(cause.without().rows().get(0).ex())
          .add(one.gain(cause))
          .add(s10(one.table()))
          .add(s10(cause.without()));
    }
  }

  private static void addDecrement(TableBuilder rows, MultipleDecrement one, List<AgeGroup> ages) {
    List<LifeTable.Row> shown = one.table().inGroups(ages).rows();
    for (Decrement cause : one.causes()) {
      for (LifeTable.Row row : shown) {
        int age = row.age().start();
        double dx = cause.dx(row.age());
        rows.row(one.key())
            .add(cause.cause())
            .add(age)
            .add(row.age().width())
            .add(row.lx())
            .add(dx / row.lx())
            .add(dx)
            .add(cause.probability(age))
            .add(row.ex())
            .add(cause.without().at(age).orElseThrow().ex());
      }
    }
  }

  private static double s10(LifeTable table) {
    return table.at(MultipleDecrement.S10_AGE).map(LifeTable.Row::sd).orElse(Double.NaN);
  }
}
