package org.graunt.analysis.kaplanmeier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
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
import org.graunt.survival.ChiSquare;
import org.graunt.survival.Confidence;
import org.graunt.survival.Factor;
import org.graunt.survival.LogRank;
import org.graunt.survival.ProductLimit;
import org.graunt.survival.RecordOptions;
import org.graunt.survival.Sample;
import org.graunt.survival.Spells;
import org.graunt.survival.StepCurve;

/** Survival by group without a model, and the test that the groups are alike. */
public final class KaplanMeier implements Analysis {
  private static final Option<Band> BAND =
      Option.of(
              "band",
              "Confidence band",
              OptionType.choice(Band.class),
              "The band is symmetric in log S as in R, in log(-log S) as in Stata and SAS, or in"
                  + " S.")
          .withDefault("log");

  private static final Column GROUP = Column.text("group", "column=level, or all").asKey();
  private static final TableLayout SURVIVAL =
      TableLayout.of(
          "survival",
          "Survival at each time of death",
          GROUP,
          Column.number("time", "On the scale of the exit column").asKey(),
          Column.number("at_risk", "Records observed just before it"),
          Column.number("deaths", "At this time"),
          Column.number("survival", "The share alive just after it"),
          Column.number(
              "se", "Greenwood's standard error; empty, like the band, once survival is 0"),
          Column.number("lower", "The lower end of the pointwise confidence band"),
          Column.number("upper", "Its upper end"),
          Column.number("cumulative_hazard", "The Nelson-Aalen estimate"));
  private static final TableLayout GROUPS =
      TableLayout.of(
          "groups",
          "Summary by group",
          GROUP,
          Column.number("n", "Records used"),
          Column.number("deaths", "Deaths among them"),
          Column.number("expected", "Deaths if all groups had one hazard"),
          Column.number("time_at_risk", "In the unit of the exit column"),
          Column.number("last_exit", "Where the curve ends"),
          Column.number("median", "When survival falls to a half; empty if it does not"),
          Column.number("median_lower", "When the band's lower end does"),
          Column.number("median_upper", "When its upper end does"));
  private static final TableLayout LOG_RANK =
      ChiSquare.layout(
          "log-rank",
          "Test that the groups have one hazard",
          Column.text("test", "log-rank; no row for a single group"));

  /** More bands than this hide each other. */
  private static final int MOST_BANDS_DRAWN = 4;

  @Override
  public About about() {
    return About.of(
            "Kaplan-Meier",
            "Survival curves from individual records, with confidence bands and the log-rank test.")
        .withEquation(
            "S(t) = product of (1 - d / n) over the deaths up to t; Var S = S^2 sum of d / (n (n -"
                + " d))")
        .withNote(RecordOptions.NOTE)
        .withNote(
            "With late entry the curve is conditional on being alive at the start. Deaths among the"
                + " first few to enter weigh on all of it; a warning says so, and a later"
                + " start-time avoids it.")
        .withNote(
            "The log-rank test is strongest against proportional hazards, and can miss hazards that"
                + " cross.")
        .withCitation(
            "Kaplan, E. L. and Meier, P. (1958). Nonparametric estimation from incomplete"
                + " observations. Journal of the American Statistical Association 53, 457-481.");
  }

  @Override
  public List<Option<?>> options() {
    return RecordOptions.forSpells(
        RecordOptions.GROUP, RecordOptions.START_TIME, BAND, RecordOptions.CONFIDENCE);
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(SURVIVAL, GROUPS, LOG_RANK);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return RecordOptions.obstacle(data, model);
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    Sample all = Sample.of(data, options, List.of(RecordOptions.GROUP));
    Sample sample = options.find(RecordOptions.START_TIME).map(all::from).orElse(all);
    sample.requireDeaths();
    Factor groups = sample.groups();
    List<Spells> spells = sample.spells().split(groups);
    Confidence confidence = options.get(RecordOptions.CONFIDENCE);
    List<GroupCurve> curves =
        context.map(
            "Estimating survival",
            IntStream.range(0, spells.size()).boxed().toList(),
            group ->
                GroupCurve.of(
                    groups.labels().get(group), spells.get(group), options.get(BAND), confidence));
    LogRank logRank = LogRank.of(sample.spells(), groups, context);
    return Result.of(
            List.of(
                survival(curves),
                summary(curves, logRank),
                ChiSquare.table(LOG_RANK, curves.size() > 1 ? List.of(logRank.test()) : List.of())))
        .withCharts(List.of(chart(curves, sample.timeAxis(), confidence)))
        .withWarnings(sample.warnings())
        .withWarnings(
            all.groups().labels().stream()
                .filter(label -> !groups.labels().contains(label))
                .map(
                    label ->
                        "Nobody in the group "
                            + label
                            + " is observed after the start, so it has no curve.")
                .toList())
        .withWarnings(curves.stream().flatMap(curve -> doubts(curve).stream()).toList())
        .withWarnings(
            logRank.test().degreesOfFreedom() < curves.size() - 1
                ? List.of(
                    "Some groups are never at risk beside the others at a death, so the log-rank"
                        + " test cannot compare them.")
                : List.of());
  }

  private static List<String> doubts(GroupCurve curve) {
    return curve.estimate().survival().size() == 0
        ? List.of(
            "Nobody dies in the group "
                + curve.label()
                + ", so its survival stays 1 and has no rows.")
        : curve.estimate().doubts(curve.label());
  }

  private static Table survival(List<GroupCurve> curves) {
    TableBuilder table = Table.builder(SURVIVAL);
    for (GroupCurve curve : curves) {
      ProductLimit estimate = curve.estimate();
      StepCurve survival = estimate.survival();
      for (int step = 0; step < survival.size(); step++) {
        table
            .row()
            .add(curve.label())
            .add(survival.time(step))
            .add(estimate.atRisk(step))
            .add(estimate.deaths(step))
            .add(survival.value(step))
            .add(survival.value(step) * Math.sqrt(estimate.logVariance(step)))
            .add(curve.lower().value(step))
            .add(curve.upper().value(step))
            .add(estimate.cumulativeHazard().value(step));
      }
    }
    return table.build();
  }

  private static Table summary(List<GroupCurve> curves, LogRank logRank) {
    TableBuilder table = Table.builder(GROUPS);
    for (int group = 0; group < curves.size(); group++) {
      GroupCurve curve = curves.get(group);
      Spells spells = curve.estimate().spells();
      table
          .row()
          .add(curve.label())
          .add(spells.size())
          .add(spells.deaths())
          .add(logRank.expected(group))
          .add(spells.timeAtRisk())
          .add(spells.end())
          .add(curve.median(curve.estimate().survival()))
          .add(curve.median(curve.lower()))
          .add(curve.median(curve.upper()));
    }
    return table.build();
  }

  private static Chart chart(List<GroupCurve> curves, Axis time, Confidence confidence) {
    List<Layer> survivals = new ArrayList<>();
    List<Layer> bands = new ArrayList<>();
    List<Layer> hazards = new ArrayList<>();
    boolean banded = curves.size() <= MOST_BANDS_DRAWN;
    for (GroupCurve curve : curves) {
      double start = curve.estimate().spells().firstEntry();
      double end = curve.estimate().spells().end();
      survivals.add(curve.estimate().survival().line(curve.label(), start, end));
      hazards.add(curve.estimate().cumulativeHazard().line(curve.label(), start, end));
      if (banded) {
        bands.add(curve.lower().bandTo(curve.upper(), curve.label(), start, end));
      }
    }
    return new Chart(
        "survival",
        "Kaplan-Meier survival",
        "Survival"
            + (banded ? " with pointwise " + confidence + " bands" : "")
            + ", and the cumulative hazard on a logarithmic scale, where proportional hazards keep"
            + " a constant distance.",
        List.of(
            new Panel(
                "",
                time,
                Axis.linear("Share surviving"),
                Stream.concat(survivals.stream(), bands.stream()).toList()),
            new Panel("", time, Axis.log("Cumulative hazard"), hazards)));
  }
}
