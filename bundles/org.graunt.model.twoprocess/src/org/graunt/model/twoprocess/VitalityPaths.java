package org.graunt.model.twoprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;

/** Simulates the process that the two-process law approximates. */
public final class VitalityPaths implements Analysis {

  private static final Option<Integer> INDIVIDUALS =
      Option.of(
              "individuals",
              "Individuals",
              OptionType.integer(1000, 100_000_000),
              "How many lives are simulated for each schedule. Four times as many halve the Monte"
                  + " Carlo errors.")
          .withDefault("200000");
  private static final Option<Integer> PATHS_SHOWN =
      Option.of(
              "paths-shown",
              "Paths shown",
              OptionType.integer(1, 100),
              "How many further lives are followed in detail, for the chart and the table paths.")
          .withDefault("8");

  /** Every challenge is drawn, so the work grows with their frequency. */
  private static final int MOST_CHALLENGES = 100;

  private static final int SHORTEST_LIFESPAN = 5;

  /** More survivors at the horizon than this share would show in the life expectancy. */
  private static final double FEW_SURVIVORS = 1e-5;

  @Override
  public About about() {
    return About.of(
            "Vitality paths",
            "Simulated lives under the two-process model, and how far its law is from them.")
        .withEquation("dv = -r dx + s dW, with v(0) = 1")
        .withNote(
            "Death comes when the vitality v reaches 0, or when a challenge exceeds it. Challenges"
                + " come at the rate lambda, with exponential sizes of mean beta.")
        .withNote(
            "It needs the model two-process, with data or with given parameters. The law gives"
                + " everyone the mean vitality when challenged (S8), and lets challenges leave the"
                + " intrinsic hazard as it is (S4). In the process, challenges kill the weak first,"
                + " so both terms differ.")
        .withNote(
            "There is no error from time steps: vitality moves exactly from one challenge to the"
                + " next, and a passage through zero between them is drawn from the Brownian"
                + " bridge. The standard errors are those of the simulation alone, not of the"
                + " parameters. Every schedule starts from the same seed.")
        .withNote(
            "Lives run from birth to age 400 at most. The model has no infant mortality, so e0"
                + " serves to compare the process with the law and is not the population's.")
        .withCitation(TwoProcess.PAPER);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(INDIVIDUALS, PATHS_SHOWN);
  }

  @Override
  public List<TableLayout> tables() {
    return SimulationTables.LAYOUTS;
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return model.filter(chosen -> chosen.offers(TwoProcess.class)).isPresent()
        ? Optional.empty()
        : Optional.of("Vitality paths are drawn from the model two-process; choose that model.");
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    int people = options.get(INDIVIDUALS);
    int paths = options.get(PATHS_SHOWN);
    List<Simulation> simulations = new ArrayList<>();
    Remarks warnings = new Remarks();
    Remarks failures = new Remarks();
    for (FittedLaw law : fit.flatMap(one -> one.as(FittedLaws.class)).orElseThrow().laws()) {
      Optional<String> refusal = refusal(Vitality.of(law.theta()));
      if (refusal.isPresent()) {
        failures.add(law.key(), refusal.get());
      } else {
        Simulation simulation = Simulation.of(law, people, paths, context);
        simulations.add(simulation);
        if (Stream.of(simulation.process(), simulation.law())
            .anyMatch(cohort -> cohort.survivors(Life.HORIZON) > FEW_SURVIVORS * cohort.size())) {
          warnings.add(
              law.key(),
              "some people outlive age "
                  + Life.HORIZON
                  + ", and the summary leaves out their later years and deaths");
        }
      }
    }
    List<Chart> charts = new ArrayList<>();
    ScheduleKey.byStratum(simulations, Simulation::key)
        .forEach((stratum, series) -> charts.addAll(SimulationCharts.of(stratum, series)));
    return Result.of(SimulationTables.of(simulations))
        .withCharts(charts)
        .withWarnings(warnings.sentences())
        .withFailures(failures.sentences());
  }

  private static Optional<String> refusal(Vitality vitality) {
    if (vitality.lambda() > MOST_CHALLENGES) {
      return Optional.of(
          "more than "
              + MOST_CHALLENGES
              + " challenges a year are too many to simulate; give or bound a smaller lambda");
    }
    return 1 / vitality.r() < SHORTEST_LIFESPAN
        ? Optional.of(
            "lives shorter than "
                + SHORTEST_LIFESPAN
                + " years cannot be shown by single years; give the parameters in a smaller"
                + " unit of time")
        : Optional.empty();
  }
}
