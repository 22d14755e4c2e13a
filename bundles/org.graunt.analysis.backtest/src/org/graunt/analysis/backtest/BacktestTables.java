package org.graunt.analysis.backtest;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.data.Stratum;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The tables of a backtest, filled stratum by stratum. */
final class BacktestTables {
  private static final Column MODEL = Column.text("model", "As it was named").asKey();
  private static final Column MEASURE =
      Column.text(
              "measure", "log_rate, or a life expectancy (e) or standard deviation (s) at an age")
          .asKey();
  private static final Column HORIZON = Column.number("horizon", "Years after the origin").asKey();
  private static final Column ORIGIN =
      Column.number("origin", "The last fitted period's first year").asKey();

  private static final List<Column> SCORES =
      List.of(
          Column.number("n", "Figures scored"),
          Column.number("bias", "Mean of the median forecast less the observed"),
          Column.number("mae", "Mean absolute error"),
          Column.number("rmse", "Root mean squared error"),
          Column.number("coverage", "Share of the observed figures inside the interval"),
          Column.number("interval_width", "Mean of upper less lower"),
          Column.number("interval_score", "The width plus a penalty for misses; lower is better"),
          Column.number("rank", "Among the models, by rmse; 1 is best"));

  private static final TableLayout ACCURACY =
      withScores("accuracy", "Errors and coverage of each model", MODEL, MEASURE);
  private static final TableLayout BY_HORIZON =
      withScores("by-horizon", "The same for each horizon", MODEL, MEASURE, HORIZON);
  private static final TableLayout BY_ORIGIN =
      withScores("by-origin", "The same for each origin", MODEL, MEASURE, ORIGIN);
  private static final TableLayout BY_AGE =
      withScores("by-age", "The same for each age's log rate", MODEL, MEASURE, Column.AGE);
  private static final TableLayout FORECASTS =
      TableLayout.of(
          "forecasts",
          "Each forecast of a life table's figure",
          MODEL,
          MEASURE,
          ORIGIN,
          HORIZON,
          Column.number("observed", "From the life table of all the data's ages"),
          Column.number("lower", "The lower limit of the interval"),
          Column.number("median", "The median of the paths"),
          Column.number("upper", "The upper limit of the interval"),
          Column.number("error", "The median less the observed"));

  static final List<TableLayout> LAYOUTS =
      List.of(ACCURACY, BY_HORIZON, BY_ORIGIN, BY_AGE, FORECASTS);

  private final Map<TableLayout, TableBuilder> tables =
      LAYOUTS.stream().collect(Collectors.toMap(layout -> layout, Table::builder));
  private final double interval;

  BacktestTables(double interval) {
    this.interval = interval;
  }

  private static TableLayout withScores(String id, String title, Column... keys) {
    return new TableLayout(id, title, Stream.concat(Stream.of(keys), SCORES.stream()).toList());
  }

  List<Table> build() {
    return LAYOUTS.stream().map(layout -> tables.get(layout).build()).toList();
  }

  void add(Contest contest) {
    Stratum stratum = contest.stratum();
    contest
        .results()
        .forEach(
            (measure, models) -> {
              models.forEach(
                  (model, own) ->
                      addScores(
                          tables.get(ACCURACY).row(stratum).add(model).add(measure),
                          own,
                          models.values()));
              addGroups(BY_HORIZON, Check.Target::horizon, contest, measure);
              addGroups(BY_ORIGIN, Check.Target::origin, contest, measure);
              if (measure.equals(Check.LOG_RATE)) {
                addGroups(BY_AGE, Check.Target::age, contest, measure);
              } else {
                models.forEach(
                    (model, own) -> own.checks().forEach(check -> addForecast(model, check)));
              }
            });
  }

  private void addGroups(
      TableLayout layout, ToIntFunction<Check.Target> groupOf, Contest contest, String measure) {
    Map<String, Map<Integer, Accuracy>> grouped = new LinkedHashMap<>();
    contest.results().get(measure).forEach((model, own) -> grouped.put(model, own.by(groupOf)));
    grouped.forEach(
        (model, groups) ->
            groups.forEach(
                (group, own) ->
                    addScores(
                        tables
                            .get(layout)
                            .row(contest.stratum())
                            .add(model)
                            .add(measure)
                            .add(group),
                        own,
                        grouped.values().stream().map(rival -> rival.get(group)).toList())));
  }

  private void addScores(TableBuilder row, Accuracy own, Collection<Accuracy> rivals) {
    double rmse = own.rmse();
    row.add(own.checks().size())
        .add(own.bias())
        .add(own.mae())
        .add(rmse)
        .add(own.coverage())
        .add(own.mean(check -> check.upper() - check.lower()))
        .add(own.mean(check -> check.intervalScore(interval)))
        .add(1.0 + rivals.stream().filter(rival -> rival.rmse() < rmse).count());
  }

  private void addForecast(String model, Check check) {
    Check.Target target = check.target();
    tables
        .get(FORECASTS)
        .row(target.period())
        .add(model)
        .add(target.measure())
        .add(target.origin())
        .add(target.horizon())
        .add(check.observed())
        .add(check.lower())
        .add(check.median())
        .add(check.upper())
        .add(check.error());
  }
}
