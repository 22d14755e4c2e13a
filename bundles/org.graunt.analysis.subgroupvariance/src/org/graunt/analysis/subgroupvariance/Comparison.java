package org.graunt.analysis.subgroupvariance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.core.law.FitStatus;
import org.graunt.core.option.Options;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.survival.ChiSquare;
import org.graunt.survival.Coefficient;
import org.graunt.survival.Confidence;
import org.graunt.survival.RecordOptions;
import org.graunt.survival.Spells;
import org.graunt.survival.Wording;

/** The tables and sentences that set the methods side by side. */
final class Comparison {
  private static final Column GROUP = Column.text("group", "column=level").asKey();
  static final TableLayout MOMENTS =
      TableLayout.of(
          "moments",
          "Age at death by group and method",
          GROUP,
          Column.text("method", "observed, cox, cox-stratified, cox-varying, aft or gompertz")
              .asKey(),
          Column.number("mean", "Of the age or time at death, among those alive at the start"),
          Column.number("sd", "Its standard deviation"),
          Column.number("mean_difference", "This mean less the observed"),
          Column.number("sd_difference", "This standard deviation less the observed"),
          Column.number(
              "mean_se", "Standard error of the observed mean, if the tail is restricted"),
          Column.number("sd_se", "The same for the observed standard deviation"),
          Column.number("start", "The age or time from which all is counted"),
          Column.number("end", "Where the tail begins"),
          Column.number("surviving", "The share alive at the end"),
          Column.text("tail", "restrict or extrapolate"),
          Column.text("status", "converged, or failed if the row has no moments"));
  static final TableLayout SLOPES =
      TableLayout.of(
          "gompertz",
          "Each group's Gompertz law",
          GROUP,
          Column.number("n", "Records used"),
          Column.number("deaths", "Deaths among them"),
          Column.number("m0", "The hazard at age or time 0"),
          Column.number("beta", "The slope of its logarithm"),
          Column.number("beta_se", "Its standard error"),
          Column.number(
              "sd_curvature",
              "1 / beta, the paper's approximation from the curvature at the mode, and not the"
                  + " exact sd; empty unless beta is positive"));
  static final TableLayout TESTS =
      ChiSquare.layout(
          "tests",
          "Tests that the groups have one age slope",
          Column.text(
              "test",
              "Likelihood ratios: cox-varying against cox, and gompertz against a common slope"));

  /** With more alive at the end, the treatment of the tail shows in the figures. */
  private static final double LARGE_TAIL = 0.02;

  private final Subgroups groups;
  private final Models models;
  private final Confidence confidence;
  private final boolean restricted;
  private final List<Implied> rows = new ArrayList<>();

  Comparison(Subgroups groups, Models models, Options options) {
    this.groups = groups;
    this.models = models;
    confidence = options.get(RecordOptions.CONFIDENCE);
    restricted = options.get(SubgroupVariance.TAIL) == SubgroupVariance.Tail.RESTRICT;
    for (int group = 0; group < groups.size(); group++) {
      for (Method method : Method.values()) {
        rows.add(Implied.of(groups, models, group, method, restricted));
      }
    }
  }

  Result result() {
    ComparisonCharts charts = new ComparisonCharts(groups, rows, confidence);
    return Result.of(List.of(moments(), slopes(), ChiSquare.table(TESTS, models.tests())))
        .withCharts(List.of(charts.moments(restricted), charts.survival()))
        .withWarnings(groups.sample().warnings())
        .withWarnings(
            IntStream.range(0, groups.size())
                .boxed()
                .flatMap(group -> groups.observed().get(group).doubts(groups.label(group)).stream())
                .toList())
        .withWarnings(tailWarning().stream().toList())
        .withFailures(groups.failures())
        .withFailures(rows.stream().filter(Implied::failed).map(this::failure).distinct().toList());
  }

  private Implied observed(int group) {
    return rows.get(group * Method.values().length);
  }

  private Table moments() {
    TableBuilder table = Table.builder(MOMENTS);
    for (Implied row : rows) {
      Lifetime.Moments observed = observed(row.group()).moments();
      table
          .row()
          .add(groups.label(row.group()))
          .add(row.method().id())
          .add(row.moments().mean())
          .add(row.moments().deviation())
          .add(row.moments().mean() - observed.mean())
          .add(row.moments().deviation() - observed.deviation())
          .add(row.errors().mean())
          .add(row.errors().deviation())
          .add(groups.start())
          .add(groups.end())
          .add(row.surviving())
          .add(restricted ? "restrict" : "extrapolate")
          .add((row.failed() ? FitStatus.FAILED : FitStatus.CONVERGED).id());
    }
    return table.build();
  }

  private Table slopes() {
    TableBuilder table = Table.builder(SLOPES);
    for (int group = 0; group < groups.size(); group++) {
      Spells spells = groups.observed().get(group).spells();
      Coefficient slope = models.gompertz(group).slope();
      table
          .row()
          .add(groups.label(group))
          .add(spells.size())
          .add(spells.deaths())
          .add(models.gompertz(group).hazard(0, 0))
          .add(slope.estimate())
          .add(slope.standardError())
          .add(slope.estimate() > 0 ? 1 / slope.estimate() : Double.NaN);
    }
    return table.build();
  }

  private Optional<String> tailWarning() {
    return IntStream.range(0, groups.size())
        .mapToObj(this::observed)
        .max(Comparator.comparingDouble(Implied::surviving))
        .filter(most -> most.surviving() > LARGE_TAIL)
        .map(
            most ->
                String.format(
                        Locale.ROOT,
                        "In the group %s, %.0f%% are still alive at the end, %s. ",
                        groups.label(most.group()),
                        100 * most.surviving(),
                        Wording.number(groups.end()))
                    + (restricted
                        ? "They count as dying then, so the means and standard deviations are below"
                            + " those of whole lives; --tail extrapolate estimates these."
                        : "Their later lives are extrapolated, in the observed rows too."));
  }

  private String failure(Implied row) {
    return row.lifetime().isEmpty()
        ? "The method "
            + row.method().id()
            + " has no finite estimates, so its rows are empty; the groups may have too few deaths,"
            + " or too few at the same ages."
        : "The method "
            + row.method().id()
            + " gives the group "
            + groups.label(row.group())
            + " no moments, because the hazard of its tail falls too low for a"
            + " finite variance or could not be fitted; use --tail restrict.";
  }
}
