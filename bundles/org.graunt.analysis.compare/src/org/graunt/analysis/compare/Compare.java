package org.graunt.analysis.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.chart.Chart;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.fit.Score;
import org.graunt.core.fit.Scores;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.ChosenModel;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.ModelName;
import org.graunt.core.result.Column;
import org.graunt.core.result.Remarks;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** Several models on the same cells under one objective, ranked. */
public final class Compare implements Analysis {
  private static final Option<List<ModelName>> MODELS =
      Option.of(
          "models",
          "Models",
          ModelName.listType(),
          "The models' ids, each with any options of its own after colons:"
              + " gompertz,heterogeneous:subpopulations=2.");

  /** Every model that declares one of these gets it, and checks its value itself. */
  private static final List<Option<?>> PASSED_ON =
      List.of(
          Option.of(
              "objective",
              "Objective",
              OptionType.text(),
              "For every model that has the option, such as poisson or log-ls."),
          Option.of(
              "age-point",
              "Age point",
              OptionType.text(),
              "For every model that has the option: mid or start."));

  private static final TableLayout RANKING =
      new TableLayout(
          "ranking",
          "The models in each schedule, or in each stratum if one is a surface",
          Contest.COLUMNS);
  private static final TableLayout OVERALL =
      new TableLayout("overall", "The models over all the years of each stratum", Contest.COLUMNS);
  private static final TableLayout FITTED =
      TableLayout.of(
          "fitted",
          "Each model's rates and residuals",
          Contest.COLUMNS.get(0),
          Column.AGE,
          Column.WIDTH,
          Column.number("rate", "Observed central death rate"),
          Column.number("fitted", "The model's rate"),
          Column.number("residual", "Signed root of the cell's loss"));

  @Override
  public About about() {
    return About.of(
            "Comparison of models",
            "Several models on the same cells and objective, ranked by AIC and BIC, with their"
                + " curves and residuals.")
        .withEquation(
            "AIC = -2 ln L + 2k,  BIC = -2 ln L + k ln n;  under least squares, -2 ln L is n"
                + " ln(loss / n)")
        .withNote(
            "Over several years, a law counts as one model with all its years' parameters, so laws"
                + " and surfaces can be ranked together. Models that used different cells are not"
                + " ranked. A parameter on a bound counts in full.")
        .withNote(
            "Neither criterion allows for overdispersion, so on a large population a likelihood"
                + " nearly always prefers the larger model.")
        .withCitation(
            "Schwarz, G. (1978). Estimating the dimension of a model. Annals of Statistics 6,"
                + " 461-464.");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(MODELS), PASSED_ON.stream()).toList();
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(RANKING, OVERALL, FITTED);
  }

  @Override
  public List<ModelName> models(Options options) {
    return options.get(MODELS);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return data.obstacleToRates();
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    List<ChosenModel> models = context.models();
    requireComparable(models);
    List<Entrant> entrants = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (ChosenModel model : models) {
      // The platform has fitted the first model already, and reports its warnings itself.
      Optional<Fit> ready = fit.filter(one -> entrants.isEmpty());
      Fit fitted = ready.orElseGet(() -> model.fit(data, context));
      if (ready.isEmpty()) {
        fitted
            .result()
            .warnings()
            .forEach(sentence -> warnings.add(model.label() + ": " + sentence));
        fitted
            .result()
            .failures()
            .forEach(sentence -> failures.add(model.label() + ": " + sentence));
      }
      entrants.add(new Entrant(model.label(), fitted.as(Scores.class).orElseThrow().scores()));
      requireOneObjective(entrants);
    }
    return rank(data, entrants).withWarnings(warnings).withFailures(failures);
  }

  private static Result rank(Dataset data, List<Entrant> entrants) {
    boolean byYear = entrants.stream().allMatch(Entrant::isByYear);
    TableBuilder ranking = Table.builder(RANKING);
    TableBuilder overall = Table.builder(OVERALL);
    List<Chart> charts = new ArrayList<>();
    List<String> unranked = new ArrayList<>();
    Remarks unrankedYears = new Remarks();
    data.surfaces()
        .forEach(
            (stratum, series) -> {
              Contest whole = contest(entrants, one -> one.of(stratum));
              whole.addRows(() -> overall.row(stratum));
              whole
                  .unfairness()
                  .ifPresent(
                      clause -> unranked.add(stratum + ", all years together: " + clause + "."));
              charts.addAll(CompareCharts.fits(series, entrants));
              if (!byYear) {
                whole.addRows(() -> ranking.row(stratum));
                return;
              }
              Map<ScheduleKey, Contest> years = new LinkedHashMap<>();
              series.forEach(
                  schedule ->
                      years.put(schedule.key(), contest(entrants, one -> one.of(schedule.key()))));
              years.forEach(
                  (key, contest) -> {
                    contest.addRows(() -> ranking.row(key));
                    contest.unfairness().ifPresent(clause -> unrankedYears.add(key, clause));
                  });
              if (series.size() > 1) {
                charts.add(CompareCharts.criterion(List.copyOf(years.keySet()), years, entrants));
              }
            });
    Result result =
        Result.of(List.of(ranking.build(), overall.build(), fitted(data, entrants)))
            .withCharts(charts);
    return byYear
        ? result.withWarnings(unranked).withFailures(unrankedYears.sentences())
        : result.withFailures(unranked);
  }

  private static Contest contest(
      List<Entrant> entrants, Function<Entrant, Optional<Score>> scoreOf) {
    Map<String, Optional<Score>> scores = new LinkedHashMap<>();
    entrants.forEach(one -> scores.put(one.label(), scoreOf.apply(one)));
    return new Contest(scores);
  }

  private static Table fitted(Dataset data, List<Entrant> entrants) {
    TableBuilder table = Table.builder(FITTED);
    for (Schedule schedule : data.schedules()) {
      for (Entrant entrant : entrants) {
        for (Score.Cell cell : entrant.cells(schedule.key())) {
          table
              .row(cell.key())
              .add(entrant.label())
              .add(cell.age().start())
              .add(cell.age().width())
              .add(cell.rate())
              .add(cell.fitted())
              .add(cell.residual());
        }
      }
    }
    return table.build();
  }

  private static void requireComparable(List<ChosenModel> models) {
    if (models.size() < 2) {
      throw new UsageException(
          "The option models needs two or more models, with commas between them.");
    }
    for (ChosenModel one : models) {
      if (!one.model().offers(Scores.class)) {
        throw new UsageException(
            "The model "
                + one.label()
                + " gives no score on death rates, so it cannot be compared.");
      }
    }
  }

  private static void requireOneObjective(List<Entrant> entrants) {
    Map<String, String> users = new LinkedHashMap<>();
    entrants.forEach(
        one -> one.scores().forEach(score -> users.putIfAbsent(score.objective(), one.label())));
    if (users.size() > 1) {
      throw new UsageException(
          "The models must share an objective, but "
              + users.entrySet().stream()
                  .map(use -> use.getValue() + " uses " + use.getKey())
                  .collect(Collectors.joining(" and "))
              + "; set the option objective, or a model's own method.");
    }
  }
}
