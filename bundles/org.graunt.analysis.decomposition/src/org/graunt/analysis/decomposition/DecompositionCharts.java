package org.graunt.analysis.decomposition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;

/** The charts of the variance decomposition. */
final class DecompositionCharts {
  private static final Axis SHARE = Axis.linear("Share of the total variance");

  /** More groups than this would share colours, so they go unnamed. */
  private static final int COLOURS = 7;

  private DecompositionCharts() {}

  static List<Chart> of(List<CutoffSplit> byCutoff, List<GroupSplit> byGroup) {
    List<Chart> charts = new ArrayList<>();
    for (List<CutoffSplit> series :
        ScheduleKey.byStratum(
                byCutoff.stream().filter(one -> one.adult().probability() >= 0).toList(),
                CutoffSplit::key)
            .values()) {
      charts.add(series.size() > 1 ? shares(series) : byAge(series.get(0)));
    }
    for (List<GroupSplit> stratum :
        ScheduleKey.byStratum(
                byGroup.stream().filter(one -> one.total() >= 0).toList(), GroupSplit::key)
            .values()) {
      for (List<GroupSplit> series : grouped(stratum, GroupSplit::grouping).values()) {
        boolean isOneYear = grouped(series, GroupSplit::key).size() == 1;
        charts.add(isOneYear ? groups(series.get(series.size() - 1)) : betweenWithin(series));
      }
    }
    return charts;
  }

  private static Chart shares(List<CutoffSplit> series) {
    Stratum stratum = series.get(0).key().stratum();
    Function<CutoffSplit.Term, Panel> panel =
        term ->
            new Panel(
                term.title(),
                Axis.of(stratum.timeline()),
                SHARE,
                List.of(Layer.Line.overTime("", series, CutoffSplit::key, one -> one.share(term))));
    return Chart.of(
        "variance-shares",
        "Shares of the variance of the age at death",
        stratum,
        "Young deaths are those before age "
            + series.get(0).cutoff()
            + ". The four shares add up to 1, and each has its own scale. After Tuljapurkar and"
            + " Edwards, Figure 3.",
        Stream.of(
                CutoffSplit.Term.YOUNG_VARIANCE,
                CutoffSplit.Term.ADULT_VARIANCE,
                CutoffSplit.Term.YOUNG_MEAN,
                CutoffSplit.Term.ADULT_MEAN)
            .map(panel)
            .toList());
  }

  /** One year has no trend to show, so it shows how much the choice of the cutoff matters. */
  private static Chart byAge(CutoffSplit chosen) {
    List<CutoffSplit> splits =
        chosen.table().rows().stream()
            .map(row -> new CutoffSplit(chosen.table(), row.age().start(), chosen.all()))
            .toList();
    Function<CutoffSplit.Term, Layer> line =
        term ->
            Layer.Line.of(
                term.title(),
                Values.of(splits, CutoffSplit::cutoff),
                Values.of(splits, split -> split.share(term)));
    return Chart.of(
        "shares-by-cutoff",
        "Shares of the variance by cutoff",
        chosen.key().stratum(),
        "The four shares of the variance of the age at death, for each age that could part young"
            + " deaths from adult ones.",
        List.of(
            new Panel(
                chosen.key().label(),
                Axis.linear("Cutoff (years)"),
                SHARE,
                Stream.of(CutoffSplit.Term.values()).map(line).toList())));
  }

  private static Chart betweenWithin(List<GroupSplit> series) {
    GroupSplit last = series.get(series.size() - 1);
    // The first cohorts of a source each start at an age of their own, and are left out.
    Map<Integer, List<GroupSplit>> byAge = new TreeMap<>(grouped(series, GroupSplit::age));
    List<Integer> ages =
        byAge.keySet().stream()
            .sorted(Comparator.comparingInt(age -> -byAge.get(age).size()))
            .limit(2)
            .sorted()
            .toList();
    BiFunction<String, ToDoubleFunction<GroupSplit>, Panel> panel =
        (title, value) ->
            new Panel(
                title,
                Axis.of(last.key().stratum().timeline()),
                Axis.linear("Variance (years squared)"),
                ages.stream()
                    .<Layer>map(
                        age ->
                            Layer.Line.overTime(
                                "From age " + age, byAge.get(age), GroupSplit::key, value))
                    .toList());
    return Chart.of(
        "between-within",
        "Variance by " + last.grouping(),
        last.key().stratum(),
        "The variance of the age at death between the groups and within them, each on its own"
            + " scale.",
        List.of(
            panel.apply("Between groups", GroupSplit::between),
            panel.apply("Within groups", GroupSplit::within)));
  }

  private static Chart groups(GroupSplit split) {
    List<Layer> points = new ArrayList<>();
    split
        .groups()
        .forEach(
            (name, group) ->
                points.add(
                    Layer.Points.of(
                        split.groups().size() > COLOURS ? "" : name,
                        Values.of(group.mean()),
                        Values.of(Math.sqrt(group.variance())))));
    return Chart.of(
        "groups",
        "Mean and spread by " + split.grouping(),
        split.key().stratum(),
        "The age at death of those who reach " + split.age() + ", with a point for each group.",
        List.of(
            new Panel(
                split.key().label(),
                Axis.linear("Mean age at death (years)"),
                Axis.linear("Standard deviation (years)"),
                points)));
  }

  private static <K> Map<K, List<GroupSplit>> grouped(
      List<GroupSplit> splits, Function<GroupSplit, K> keyOf) {
    return splits.stream()
        .collect(Collectors.groupingBy(keyOf, LinkedHashMap::new, Collectors.toList()));
  }
}
