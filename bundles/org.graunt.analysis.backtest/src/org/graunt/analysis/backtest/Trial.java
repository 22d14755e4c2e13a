package org.graunt.analysis.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.plugin.ChosenModel;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.surface.projection.History;
import org.graunt.surface.projection.Indicator;
import org.graunt.surface.projection.Outlook;
import org.graunt.surface.projection.Projection;
import org.graunt.surface.projection.Scenario;
import org.graunt.surface.projection.Simulation;
import org.graunt.surface.projection.Spread;

/** One model's forecast from one origin. */
record Trial(ChosenModel model, Plan plan) {
  /** What it gave, with clauses on what went wrong. */
  record Outcome(
      String model,
      ScheduleKey origin,
      List<Check> checks,
      List<String> warnings,
      List<String> failures) {}

  /** The observations of all years serve only to score the finished forecast. */
  Outcome run(Dataset data, History observed, Simulation simulation, Context context) {
    Dataset known = plan.knownAtOrigin(data);
    Optional<String> obstacle = model.model().obstacle(known);
    if (obstacle.isPresent()) {
      return failed(List.of(clause(obstacle.get())));
    }
    Fit fit = model.fit(known, context);
    List<String> fitFailures = fit.result().failures().stream().map(this::clause).toList();
    try {
      List<ScheduleKey> periods = plan.training().stream().map(Schedule::key).toList();
      Projection projection =
          Projection.of(
              fit, plan.origin().stratum(), History.of(known, periods, context), simulation);
      int steps = projection.stepOf(plan.targets().get(plan.targets().size() - 1).key().year());
      List<Scenario> scenarios = projection.simulate(steps, context);
      List<Check> checks = new ArrayList<>();
      for (Schedule target : plan.targets()) {
        Outlook outlook =
            projection.outlook(scenarios, projection.stepOf(target.key().year()), context);
        // A short last period is not the one that was forecast.
        if (outlook.key().equals(target.key())) {
          checks.addAll(compare(projection, outlook, observed));
        }
      }
      List<String> warnings =
          Stream.of(
                  fit.result().warnings().stream().map(this::clause).toList(),
                  fitFailures,
                  projection.warnings(steps))
              .flatMap(List::stream)
              .toList();
      return new Outcome(model.label(), plan.origin(), checks, warnings, projection.failures());
    } catch (ComputationException e) {
      return failed(fitFailures.isEmpty() ? List.of(e.getMessage()) : fitFailures);
    }
  }

  private Outcome failed(List<String> clauses) {
    return new Outcome(model.label(), plan.origin(), List.of(), List.of(), clauses);
  }

  private List<Check> compare(Projection projection, Outlook outlook, History observed) {
    ScheduleKey key = outlook.key();
    int origin = plan.origin().year();
    List<Check> checks = new ArrayList<>();
    List<AgeGroup> ages = projection.surface().ages();
    for (int x = 0; x < ages.size(); x++) {
      Spread rate = outlook.rates().get(x);
      checks.add(
          new Check(
              new Check.Target(origin, key, Check.LOG_RATE, ages.get(x).start()),
              Math.log(observed.rate(key, ages.get(x))),
              Math.log(rate.lower()),
              Math.log(rate.median()),
              Math.log(rate.upper())));
    }
    List<Indicator> indicators = projection.indicators();
    for (int i = 0; i < indicators.size(); i++) {
      Indicator indicator = indicators.get(i);
      Spread spread = outlook.indicators().get(i);
      checks.add(
          new Check(
              new Check.Target(origin, key, indicator.id(), indicator.age()),
              observed.value(key, indicator),
              spread.lower(),
              spread.median(),
              spread.upper()));
    }
    return checks.stream().filter(check -> Double.isFinite(check.observed())).toList();
  }

  /** A model's sentence without the stratum before it and the full stop. */
  private String clause(String sentence) {
    return sentence
        .replaceFirst("^" + Pattern.quote(plan.origin().stratum().toString()) + "[:,] ", "")
        .replaceFirst("\\.$", "");
  }
}
