package org.graunt.analysis.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.ChosenModel;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.ModelName;
import org.graunt.core.plugin.Monitor;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;
import org.graunt.surface.projection.History;
import org.graunt.surface.projection.Simulation;
import org.graunt.surface.projection.Surfaces;

/** Forecasts from past origins, set against what then happened. */
public final class Backtest implements Analysis {
  private static final Option<List<ModelName>> MODELS =
      Option.of(
              "models",
              "Models",
              ModelName.listType(),
              "The models to compare, each with any options of its own after colons, as in"
                  + " lee-carter:method=svd,cbd.")
          .asRequired();

  @Override
  public About about() {
    return About.of(
            "Backtest",
            "Forecasts from rolling origins in the past, and compares the models' errors and"
                + " interval coverage.")
        .withEquation("error = median of the forecast - observed")
        .withNote(
            "At each origin, each model is fitted afresh and forecast as the analysis forecast"
                + " does, from data that ends there. Observed life expectancies come from the life"
                + " table of all the data's ages.")
        .withNote(
            "Models are scored only on the figures that all of them forecast. Cells with no deaths"
                + " have no log rate, and are left out. Observed rates hold Poisson noise and"
                + " misfit that the intervals lack, so their coverage is low in small populations"
                + " and at short horizons. Errors from neighbouring origins are far from"
                + " independent, so coverage is a rough figure.")
        .withCitation("Dowd, K. and others (2010). Backtesting stochastic mortality models.")
        .withCitation(
            "Gneiting, T. and Raftery, A. (2007). Strictly proper scoring rules, prediction, and"
                + " estimation.");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.of(List.<Option<?>>of(MODELS), Plan.options(), Simulation.options())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<TableLayout> tables() {
    return BacktestTables.LAYOUTS;
  }

  @Override
  public List<ModelName> models(Options options) {
    return options.find(MODELS).orElse(List.of());
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return model.flatMap(Surfaces::obstacle).or(() -> Surfaces.obstacle(data));
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    List<ChosenModel> models = applicable(context.models(), data);
    Simulation simulation = Simulation.of(options);
    History history = History.of(data, context);
    List<Trial> trials = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (List<Schedule> series : data.surfaces().values()) {
      Stratum people = series.get(0).key().stratum();
      try {
        for (Plan plan :
            Plan.of(series, options, clause -> warnings.add(people + ": " + clause + "."))) {
          models.forEach(model -> trials.add(new Trial(model, plan)));
        }
      } catch (ComputationException e) {
        failures.add(people + ": " + e.getMessage() + ".");
      }
    }
    if (trials.isEmpty()) {
      throw new UsageException(failures.get(0));
    }
    Context inner = withoutProgress(context);
    List<Trial.Outcome> outcomes =
        context.map("Backtesting", trials, trial -> trial.run(data, history, simulation, inner));
    BacktestTables tables = new BacktestTables(simulation.interval());
    List<Chart> charts = new ArrayList<>();

    ScheduleKey.byStratum(outcomes, Trial.Outcome::origin)
        .forEach(
            (stratum, own) -> {
              Contest contest = new Contest(stratum, own);
              tables.add(contest);
              charts.addAll(BacktestCharts.of(contest, simulation));
              warnings.addAll(contest.warnings());
              failures.addAll(contest.failures());
            });
    return history
        .annotate(Result.of(tables.build()))
        .withCharts(charts)
        .withWarnings(warnings)
        .withFailures(failures);
  }

  private static List<ChosenModel> applicable(List<ChosenModel> models, Dataset data) {
    if (models.isEmpty()) {
      throw new UsageException(
          "A backtest needs one or more models; name them with the option models.");
    }
    for (ChosenModel chosen : models) {
      Optional<String> obstacle =
          Surfaces.obstacle(chosen.model()).or(() -> chosen.model().obstacle(data));
      if (obstacle.isPresent()) {
        throw new UsageException(chosen.label() + ": " + obstacle.get());
      }
    }
    return models;
  }

  /** The trials share the threads and the progress display, and each can still be cancelled. */
  private static Context withoutProgress(Context context) {
    return context
        .withThreads(1)
        .withMonitor(
            new Monitor() {
              @Override
              public void progress(String task, int done, int total) {
                context.checkCancelled();
              }

              @Override
              public boolean isCancelled() {
                context.checkCancelled();
                return false;
              }
            });
  }
}
