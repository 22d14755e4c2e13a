package org.graunt.analysis.variability;

import java.util.List;
import java.util.function.Function;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.lifespan.AgesAtDeath;
import org.graunt.lifespan.Division;

/** The tables on the distribution of deaths as a whole. */
final class DistributionTables {
  private static final TableLayout SUMMARY =
      TableLayout.of(
          "summary",
          "Centre and spread of the deaths from the first selected age",
          Column.number("age", "Everything but s10 is for those who reach this exact age"),
          Column.number("ex", "Remaining life expectancy, in years"),
          Column.number("sd", "Standard deviation of the age at death, in years"),
          Column.number("s10", "The same for those who reach 10; empty if no group starts there"),
          Column.number("mode", "Age at the highest peak of deaths after age 10"),
          Column.number("median", "Age by which half have died"),
          Column.number("lower_quartile", "Age by which a quarter have died"),
          Column.number("upper_quartile", "Age by which three quarters have died"),
          Column.number("iqr", "Interquartile range, in years"),
          Column.number("gini", "Gini coefficient of the remaining years of life, from 0 to 1"),
          Column.number("e_dagger", "Mean life expectancy that is left at death, in years"),
          Column.number("entropy", "Keyfitz's entropy: e_dagger over ex"));

  private static final TableLayout DEATHS =
      TableLayout.of(
          "distribution",
          "Distribution of the life table's deaths by age",
          Column.AGE,
          Column.WIDTH,
          Column.number("share", "Share of those alive at the first age who die in the group"),
          Column.number("density", "The same per year of age; empty for an open group"));

  private static final TableLayout RECORDS =
      TableLayout.of(
          "records",
          "Record-high e0 and record-low S10 among the populations",
          Column.number("populations", "How many populations have data for the year"),
          Column.number("e0", "The highest life expectancy at birth, in years"),
          Column.text("e0_population", "The population that has it"),
          Column.number("s10", "The lowest standard deviation of the age at death from age 10"),
          Column.text("s10_population", "The population that has it"));

  static final List<TableLayout> LAYOUTS = List.of(SUMMARY, DEATHS, RECORDS);

  private DistributionTables() {}

  /** The deaths are in the age groups of the shown tables. */
  static List<Table> of(List<LifeTable> shown, List<Indicators> all, List<Records> records) {
    return List.of(summary(all), deaths(shown), records(records));
  }

  private static Table summary(List<Indicators> all) {
    TableBuilder rows = Table.builder(SUMMARY);
    for (Indicators one : all) {
      rows.row(one.key())
          .add(one.firstAge())
          .add(one.ex())
          .add(one.sd())
          .add(one.s10())
          .add(one.mode())
          .add(one.quantile(0.5))
          .add(one.quantile(0.25))
          .add(one.quantile(0.75))
          .add(one.interquartileRange())
          .add(one.gini())
          .add(one.yearsLost())
          .add(one.entropy());
    }
    return rows.build();
  }

  private static Table deaths(List<LifeTable> tables) {
    TableBuilder rows = Table.builder(DEATHS);
    for (LifeTable table : tables) {
      for (LifeTable.Row row : table.rows()) {
        AgesAtDeath.Deaths deaths = new AgesAtDeath.Deaths(row, row.dx() / LifeTable.RADIX);
        rows.row(table.key())
            .add(row.age().start())
            .add(row.age().width())
            .add(deaths.share())
            .add(Indicators.density(deaths));
      }
    }
    return rows.build();
  }

  private static Table records(List<Records> records) {
    TableBuilder rows = Table.builder(RECORDS);
    Function<Indicators, String> name = one -> Division.POPULATION.valueOf(one.key());
    for (Records year : records) {
      rows.row(year.key())
          .add(year.populations().size())
          .add(year.highestE0())
          .add(year.longestLived().map(name).orElse(""))
          .add(year.lowestS10())
          .add(year.leastSpread().map(name).orElse(""));
    }
    return rows.build();
  }
}
