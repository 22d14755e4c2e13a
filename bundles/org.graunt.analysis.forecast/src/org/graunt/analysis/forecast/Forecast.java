package org.graunt.analysis.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.option.Ranges;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.core.result.TableLayout;
import org.graunt.surface.projection.History;
import org.graunt.surface.projection.Projection;
import org.graunt.surface.projection.Simulation;
import org.graunt.surface.projection.Surfaces;

/** Death rates, life tables and their summaries in years to come, with percentiles. */
public final class Forecast implements Analysis {
  private static final int USUAL_HORIZON = 30;
  private static final int LONGEST_HORIZON = 300;

  private static final Option<Integer> TO =
      Option.of(
          "to",
          "Last year",
          OptionType.integer(0, 9999),
          "The last year to forecast. Default: "
              + USUAL_HORIZON
              + " years after the last selected.");

  private static final Option<Ranges> BIRTH_COHORTS =
      Option.of(
          "birth-cohorts",
          "Cohorts to follow",
          OptionType.ranges(),
          "Years of birth to make cohort life tables for. Default: those who reach the first fitted"
              + " age, and 65, in the first year of the forecast.");

  @Override
  public About about() {
    return About.of(
            "Forecast",
            "Carries a fitted model forward, and gives rates, life tables, e0, e65 and S10 with"
                + " percentiles.")
        .withEquation("k(t + 1) = k(t) + drift + e(t), with e normal")
        .withNote(
            "A model's period indexes follow a random walk with drift, with correlated steps. A"
                + " law's indexes are its parameters: the positive ones as logarithms, the others"
                + " held within their bounds. Cohort effects follow ARIMA(1,1,0) with drift, or"
                + " AR(1) where the model leaves them no trend, as in M7.")
        .withNote(
            "Life tables start at the first fitted age, so a fit to ages 55-89 has e55, e65 and"
                + " s55, but no e0 or s10. Above the fitted ages, or from the closing age, they"
                + " take the last observed life table's rates, scaled as the model's oldest ten"
                + " years of age are, by a factor that fades to 1 at age 110. A law and the"
                + " translation model give all ages themselves. The table jump-off sets the start"
                + " beside the data.")
        .withNote(
            "The intervals hold the randomness of the indexes and cohort effects. They lack the"
                + " error of the age terms, the Poisson noise of future deaths, and the chance that"
                + " the model is wrong; backtest measures what that costs.")
        .withNote(
            "Cohort c takes age x from the year c + x: from the observed life table while there is"
                + " one, and then from the forecast, which runs on for as long as the cohort"
                + " lives.")
        .withCitation("Lee, R. and Carter, L. (1992). Modeling and forecasting U.S. mortality.")
        .withCitation(
            "Tuljapurkar, S. and Edwards, R. Variance in death and its implications for modeling"
                + " and forecasting mortality.");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(TO, BIRTH_COHORTS), Simulation.options().stream()).toList();
  }

  @Override
  public List<TableLayout> tables() {
    return ForecastTables.LAYOUTS;
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    if (model.isEmpty()) {
      return Optional.of("It needs a model to carry forward; name one with the option model.");
    }
    return Surfaces.obstacle(model.get()).or(() -> Surfaces.obstacle(data));
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    Simulation simulation = Simulation.of(options);
    int to = lastYear(data, options);
    Optional<Ranges> cohorts = options.find(BIRTH_COHORTS);
    if (cohorts.stream().flatMapToInt(Ranges::stream).anyMatch(cohort -> cohort > to)) {
      throw new UsageException(
          "Some birth-cohorts are born after "
              + to
              + ", where the forecast ends; raise the option to.");
    }
    History history = History.of(data, context);
    ForecastTables tables = new ForecastTables();
    List<Chart> charts = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Map.Entry<Stratum, List<Schedule>> surface : data.surfaces().entrySet()) {
      Stratum stratum = surface.getKey();
      Consumer<String> warn = clause -> warnings.add(stratum + ": " + clause + ".");
      Consumer<String> fail = clause -> failures.add(stratum + ": " + clause + ".");
      try {
        Projection projection = Projection.of(fit.orElseThrow(), stratum, history, simulation);
        List<ScheduleKey> past = surface.getValue().stream().map(Schedule::key).toList();
        PeriodForecast periods =
            PeriodForecast.of(projection, simulation, history, past, to, context);
        tables.add(periods);
        charts.addAll(FanCharts.of(periods));
        Doubts.warnings(periods).forEach(warn);
        Doubts.failures(periods).forEach(fail);
        if (projection.closing().isPresent()) {
          new CohortForecast(periods, warn)
              .of(cohorts, context)
              .forEach(cohort -> tables.add(cohort, projection.indicators()));
        }
      } catch (ComputationException e) {
        fail.accept(e.getMessage());
      }
    }
    return history
        .annotate(Result.of(tables.build()))
        .withCharts(charts)
        .withWarnings(warnings)
        .withFailures(failures);
  }

  private static int lastYear(Dataset data, Options options) {
    ScheduleKey latest =
        data.schedules().stream()
            .map(Schedule::key)
            .max(Comparator.comparingInt(ScheduleKey::year))
            .orElseThrow();
    int widest =
        data.schedules().stream().mapToInt(one -> one.key().years().width()).max().orElseThrow();
    int observed = latest.year() + widest - 1;
    int to = options.find(TO).orElse(observed + USUAL_HORIZON);
    if (to <= observed || to > observed + LONGEST_HORIZON) {
      throw new UsageException(
          "The option to cannot be "
              + to
              + ": the selected periods end in "
              + observed
              + ", so it takes a year from "
              + (observed + 1)
              + " to "
              + (observed + LONGEST_HORIZON)
              + "; the option years ends the fit earlier.");
    }
    return to;
  }
}
