package org.graunt.analysis.difference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Timeline;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.LifeTables;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.option.Ranges;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;
import org.graunt.lifespan.CompleteTables;

/** A gap in life expectancy or in the spread of lifespans, split by age and by cause. */
public final class Difference implements Analysis {
  private static final Option<List<List<String>>> BETWEEN =
      Option.of(
          "between",
          "Compare",
          OptionType.of("FIRST,SECOND", Pair::parseSides),
          "Two years, populations, sexes or labels, as in 1950,2000 or male,female or"
              + " SWE:1950,USA:2000. The gap is the second less the first. Default: the first and"
              + " last year; in one year, each population, or else label or sex, against the"
              + " first.");
  private static final Option<List<Statistic>> MEASURES =
      Option.of(
          "measures",
          "Measures",
          OptionType.listOf(Statistic.TYPE),
          "Life expectancies, such as e65, and standard deviations of the age at death, such as s0."
              + " Default: e0 and s10, or from the first age if the tables start later.");
  private static final Option<List<String>> CAUSES =
      Option.of(
          "cause-groups",
          "Causes",
          OptionType.listOf(OptionType.text()),
          "The causes to split by, which must not overlap. Default: in the data's order, each that"
              + " both sides know and that overlaps none before it.");

  @Override
  public About about() {
    return About.of(
            "Difference by age and cause",
            "A gap in life expectancy or S10 between two years, populations, sexes or labels, split"
                + " into parts that add up to it.")
        .withEquation(
            "part(x) = ((f(B|A, x + n) - f(B|A, x)) - (f(A|B, x + n) - f(A|B, x))) / 2, where"
                + " f(B|A, x) is the measure with B's mortality below age x and A's from x on")
        .withNote(
            "Exchanging the sides changes only the signs. The parts are computed in the finest age"
                + " groups that both sources have, and then added up from each selected age to the"
                + " next, so the last holds all older ages. The rounding of a published table's ex"
                + " is spread over the parts in proportion to their size.")
        .withNote(
            "Within an age group, each cause gets the effect of the change in its own rate. The"
                + " small effect of the timing of deaths within the group is shared in proportion"
                + " to the causes' rates. A fitted model has no causes.")
        .withCitation(
            "Andreev, E. M., Shkolnikov, V. M. and Begun, A. Z. (2002). Algorithm for decomposition"
                + " of differences between aggregate demographic measures and its application to"
                + " life expectancies, healthy life expectancies, parity-progression ratios and"
                + " total fertility rates. Demographic Research 7, 499-522.");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(BETWEEN, MEASURES, CAUSES), LifeTables.options().stream())
        .toList();
  }

  @Override
  public List<TableLayout> tables() {
    return List.copyOf(GapTables.LAYOUTS);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return LifeTables.obstacle(data, model)
        .or(
            () ->
                data.schedules().size() > 1
                    ? Optional.empty()
                    : Optional.of(
                        "It needs two schedules; select two years, populations or sexes of data."));
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    Remarks warnings = new Remarks();
    Remarks failures = new Remarks();
    List<Pair> pairs = pairs(data, fit, options, context, warnings);
    Set<ScheduleKey> used =
        pairs.stream()
            .flatMap(pair -> Stream.of(pair.reference(), pair.compared()))
            .collect(Collectors.toSet());
    LifeTables computed = tablesOf(used, data, fit, options, context);
    Map<ScheduleKey, LifeTable> tables =
        computed.tables().stream().collect(Collectors.toMap(LifeTable::key, table -> table));
    Map<ScheduleKey, Schedule> selected =
        data.schedules().stream().collect(Collectors.toMap(Schedule::key, one -> one));
    Optional<List<String>> causes =
        options
            .find(CAUSES)
            .map(names -> asSpelt(names, fit.isEmpty() ? data.schedules() : List.of()));
    List<Gap> gaps = new ArrayList<>();
    for (Pair pair : pairs) {
      context.checkCancelled();
      if (!tables.containsKey(pair.reference()) || !tables.containsKey(pair.compared())) {
        failures.add(pair.compared(), "one side has no life table, so there is no gap");
        continue;
      }
      LifeTable reference = tables.get(pair.reference());
      LifeTable compared = tables.get(pair.compared());
      Optional<CauseShares> shares =
          fit.isPresent()
              ? Optional.empty()
              : CauseShares.of(source(reference, data), source(compared, data), causes, warnings);
      Comparison comparison = Comparison.of(reference, compared, options.find(MEASURES), shares);
      comparison.warnings().forEach(clause -> warnings.add(pair.compared(), clause));
      comparison.failures().forEach(clause -> failures.add(pair.compared(), clause));
      IntPredicate shown =
          startsOf(selected.get(pair.reference())).and(startsOf(selected.get(pair.compared())));
      comparison.gaps().forEach(gap -> gaps.add(gap.pooled(shown)));
    }
    if (gaps.stream().anyMatch(gap -> gap.statistic().isSpread())) {
      for (LifeTable table : computed.tables()) {
        CompleteTables.doubt(table, "the standard deviation")
            .ifPresent(clause -> warnings.add(table.key(), clause));
      }
    }
    List<Chart> charts = new ArrayList<>();
    ScheduleKey.byStratum(gaps.stream().filter(gap -> !gap.parts().isEmpty()).toList(), Gap::key)
        .values()
        .forEach(series -> charts.addAll(GapCharts.of(series)));
    return computed
        .annotate(Result.of(GapTables.of(gaps)).withCharts(charts))
        .withWarnings(warnings.sentences())
        .withFailures(failures.sentences());
  }

  private static List<Pair> pairs(
      Dataset data, Optional<Fit> fit, Options options, Context context, Remarks warnings) {
    List<ScheduleKey> keys = data.schedules().stream().map(Schedule::key).toList();
    if (options.find(BETWEEN).isPresent()) {
      return Pair.named(options.get(BETWEEN), keys, warnings);
    }
    if (keys.get(0).stratum().timeline() == Timeline.PERIOD) {
      return Pair.usual(keys);
    }
    // The first cohorts of a source lack their youth, and the last are still alive.
    List<LifeTable> extinct =
        CompleteTables.of(data, fit, options, context).tables().stream()
            .filter(table -> !Double.isNaN(table.rows().get(0).ex()))
            .toList();
    int youngest = extinct.stream().mapToInt(CompleteTables::firstAge).min().orElse(0);
    List<ScheduleKey> whole =
        extinct.stream()
            .filter(table -> CompleteTables.firstAge(table) == youngest)
            .map(LifeTable::key)
            .toList();
    return Pair.usual(whole.stream().map(ScheduleKey::year).distinct().count() > 1 ? whole : keys);
  }

  /** Only those that are compared, so that other years bring no warnings or failures. */
  private static LifeTables tablesOf(
      Set<ScheduleKey> keys, Dataset data, Optional<Fit> fit, Options options, Context context) {
    List<FittedLaw> laws =
        CompleteTables.laws(fit).stream().filter(law -> keys.contains(law.key())).toList();
    return CompleteTables.of(
        data.narrowedTo(data.schedules().stream().filter(one -> keys.contains(one.key())).toList()),
        fit.map(one -> CompleteTables.withLaws(one, laws)),
        options,
        context);
  }

  private static List<String> asSpelt(List<String> names, List<Schedule> schedules) {
    Map<String, String> present = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    schedules.forEach(one -> one.causes().forEach(cause -> present.putIfAbsent(cause, cause)));
    for (String name : names) {
      if (!present.containsKey(name)) {
        throw new UsageException(
            "There is no cause '"
                + name
                + (present.isEmpty()
                    ? "'; splitting by cause needs deaths by cause, and no model."
                    : "'; the data has " + String.join(", ", present.values()) + "."));
      }
    }
    return names.stream().map(present::get).distinct().toList();
  }

  private static CauseShares.Source source(LifeTable table, Dataset data) {
    return new CauseShares.Source(table, data.whole(table.key()).orElseThrow());
  }

  private static IntPredicate startsOf(Schedule schedule) {
    return Ranges.of(schedule.ages().stream().mapToInt(AgeGroup::start))::contains;
  }
}
