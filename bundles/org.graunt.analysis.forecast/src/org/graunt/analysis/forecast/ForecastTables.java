package org.graunt.analysis.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.surface.projection.Closing;
import org.graunt.surface.projection.Indicator;
import org.graunt.surface.projection.Outlook;
import org.graunt.surface.projection.Projection;
import org.graunt.surface.projection.RandomWalk;
import org.graunt.surface.projection.Spread;

/** The tables of a forecast, filled stratum by stratum. */
final class ForecastTables {
  private static final Column MEASURE =
      Column.text(
              "measure",
              "Life expectancy (e) or standard deviation of the age at death (s) of those who reach"
                  + " an age, in years")
          .asKey();
  private static final Column INDEX =
      Column.text("index", "A period index, or a law's parameter").asKey();

  private static final List<Column> PERCENTILES =
      List.of(
          Column.number("lower", "The lower limit of the interval: by default the percentile 2.5"),
          Column.number("median", "The median of the paths"),
          Column.number("upper", "The upper limit of the interval: by default the percentile 97.5"),
          Column.number("p10", "The 10th percentile"),
          Column.number("p25", "The 25th percentile"),
          Column.number("p75", "The 75th percentile"),
          Column.number("p90", "The 90th percentile"));

  private static final List<Column> LIFE_TABLE_COLUMNS =
      List.of(
          Column.AGE,
          Column.WIDTH,
          Column.number("mx", "Central death rate"),
          Column.number("qx", "Probability of dying in the group"),
          Column.number("ax", "Years lived in the group by those who die in it"),
          Column.number("lx", "Survivors, of 100,000 at the first age"),
          Column.number("dx", "Deaths"),
          Column.number("Lx", "Person-years in the group"),
          Column.number("Tx", "Person-years above the age"),
          Column.number("ex", "Remaining life expectancy"),
          Column.number("sd", "Standard deviation of the age at death of those who reach the age"));

  private static final TableLayout FORECAST =
      withPercentiles("forecast", "Period measures", MEASURE);
  private static final TableLayout RATES =
      withPercentiles("rates", "Central death rates", Column.AGE, Column.WIDTH);
  private static final TableLayout LIFE_TABLE =
      new TableLayout(
          "life-table", "Period life tables of the path with no shocks", LIFE_TABLE_COLUMNS);
  private static final TableLayout COHORT_FORECAST =
      withPercentiles("cohort-forecast", "Cohort measures", MEASURE);
  private static final TableLayout COHORT_LIFE_TABLE =
      new TableLayout(
          "cohort-life-table", "Cohort life tables of the path with no shocks", LIFE_TABLE_COLUMNS);
  private static final TableLayout OBSERVED =
      TableLayout.of(
          "observed",
          "Measures of the selected years",
          MEASURE,
          Column.number("observed", "From the life table of all the data's ages"));
  private static final TableLayout JUMP_OFF =
      TableLayout.of(
          "jump-off",
          "Where the forecast starts",
          MEASURE,
          Column.number("observed", "In the last fitted year"),
          Column.number("start", "From the jump-off rates of that year"),
          Column.number(
              "tail_age", "The first age whose rate is not the model's; empty if all are"));
  private static final TableLayout WALK =
      TableLayout.of(
          "random-walk",
          "The walk of each index",
          INDEX,
          Column.number("drift", "Mean change per year"),
          Column.number("drift_se", "Standard error of the drift"),
          Column.number("volatility", "Standard deviation of a year's change"));
  private static final TableLayout INDEXES =
      withPercentiles("indexes", "Projected period indexes", INDEX);
  private static final TableLayout COHORT_EFFECTS =
      withPercentiles(
          "cohort-effects",
          "Projected cohort effects",
          Column.number("cohort", "The period's first year less the group's first age").asKey());

  static final List<TableLayout> LAYOUTS =
      List.of(
          FORECAST,
          RATES,
          LIFE_TABLE,
          COHORT_FORECAST,
          COHORT_LIFE_TABLE,
          OBSERVED,
          JUMP_OFF,
          WALK,
          INDEXES,
          COHORT_EFFECTS);

  private final Map<TableLayout, TableBuilder> tables =
      LAYOUTS.stream().collect(Collectors.toMap(layout -> layout, Table::builder));

  private static TableLayout withPercentiles(String id, String title, Column... keys) {
    return new TableLayout(
        id, title, Stream.concat(Stream.of(keys), PERCENTILES.stream()).toList());
  }

  List<Table> build() {
    return LAYOUTS.stream().map(layout -> tables.get(layout).build()).toList();
  }

  void add(PeriodForecast forecast) {
    List<Indicator> indicators = forecast.projection().indicators();
    List<AgeGroup> ages = forecast.ages();
    TableBuilder rates = tables.get(RATES);
    for (Outlook outlook : forecast.outlooks()) {
      for (int i = 0; i < indicators.size(); i++) {
        addSpread(
            tables.get(FORECAST).row(outlook.key()).add(indicators.get(i).id()),
            outlook.indicators().get(i));
      }
      for (int x = 0; x < ages.size(); x++) {
        addSpread(
            rates.row(outlook.key()).add(ages.get(x).start()).add(ages.get(x).width()),
            outlook.rates().get(x));
      }
    }
    forecast.projection().closing().ifPresent(closing -> addLifeTables(forecast, closing));
    addTerms(forecast);
  }

  void add(CohortForecast.Cohort cohort, List<Indicator> indicators) {
    LifeTable table = cohort.table();
    addRows(tables.get(COHORT_LIFE_TABLE), table);
    for (int i = 0; i < indicators.size(); i++) {
      if (table.at(indicators.get(i).age()).isPresent()) {
        addSpread(
            tables.get(COHORT_FORECAST).row(table.key()).add(indicators.get(i).id()),
            cohort.indicators().get(i));
      }
    }
  }

  private void addLifeTables(PeriodForecast forecast, Closing closing) {
    for (int step = 1; step <= forecast.steps(); step++) {
      addRows(tables.get(LIFE_TABLE), forecast.centralTable(step));
    }
    List<Indicator> indicators = forecast.projection().indicators();
    for (ScheduleKey key : forecast.past()) {
      indicators.forEach(
          one ->
              tables.get(OBSERVED).row(key).add(one.id()).add(forecast.history().value(key, one)));
    }
    for (Indicator indicator : indicators) {
      tables
          .get(JUMP_OFF)
          .row(forecast.jumpOff())
          .add(indicator.id())
          .add(forecast.history().value(forecast.jumpOff(), indicator))
          .add(indicator.of(forecast.centralTable(0)))
          .add(closing.tailAge().stream().asDoubleStream().findFirst().orElse(Double.NaN));
    }
  }

  private void addTerms(PeriodForecast forecast) {
    Projection projection = forecast.projection();
    List<String> names = projection.surface().indexNames();
    RandomWalk walk = projection.walk();
    for (int i = 0; i < names.size(); i++) {
      tables
          .get(WALK)
          .row(forecast.stratum())
          .add(names.get(i))
          .add(walk.drift(i))
          .add(walk.driftError(i))
          .add(walk.volatility(i));
    }
    for (int step = 1; step <= forecast.steps(); step++) {
      for (int i = 0; i < names.size(); i++) {
        addSpread(
            tables.get(INDEXES).row(projection.period(step)).add(names.get(i)),
            forecast.index(step, i));
      }
    }
    for (int cohort : projection.projectedCohorts(forecast.steps())) {
      addSpread(
          tables.get(COHORT_EFFECTS).row(forecast.stratum()).add(cohort),
          forecast.cohortEffect(cohort));
    }
  }

  private static void addSpread(TableBuilder row, Spread spread) {
    row.add(spread.lower())
        .add(spread.median())
        .add(spread.upper())
        .add(spread.p10())
        .add(spread.p25())
        .add(spread.p75())
        .add(spread.p90());
  }

  private static void addRows(TableBuilder rows, LifeTable table) {
    for (LifeTable.Row row : endingAtOldestShown(table).rows()) {
      rows.row(table.key())
          .add(row.age().start())
          .add(row.age().width())
          .add(row.mx())
          .add(row.qx())
          .add(row.ax())
          .add(row.lx())
          .add(row.dx())
          .add(row.yearsLived())
          .add(row.yearsAhead())
          .add(row.ex())
          .add(row.sd());
    }
  }

  /** The oldest rows become one open group, which changes no expectancy. */
  private static LifeTable endingAtOldestShown(LifeTable table) {
    List<AgeGroup> groups = new ArrayList<>();
    for (LifeTable.Row row : table.rows()) {
      if (row.age().start() >= PeriodForecast.OLDEST_SHOWN) {
        groups.add(AgeGroup.openFrom(row.age().start()));
        break;
      }
      groups.add(row.age());
    }
    return table.inGroups(groups);
  }
}
