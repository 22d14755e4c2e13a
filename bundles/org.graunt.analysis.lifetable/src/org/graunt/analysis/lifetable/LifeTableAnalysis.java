package org.graunt.analysis.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.lifetable.LifeTables;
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

/** Period and cohort life tables, from data or from a law. */
public final class LifeTableAnalysis implements Analysis {
  private static final Option<Boolean> ABRIDGED =
      Option.of(
              "abridged",
              "Abridged",
              OptionType.flag(),
              "Gives the groups 0, 1-4, 5-9 and so on, with the expectancies of the full table.")
          .withDefault("false");

  private static final TableLayout LIFE_TABLE =
      TableLayout.of(
          "life-table",
          "Life table",
          Column.AGE,
          Column.number("mx", "Central death rate, per person-year"),
          Column.number("qx", "Probability of dying in the group"),
          Column.number("ax", "Years lived in the group by those who die in it"),
          Column.number("lx", "Survivors to this age, of 100,000 at the first age"),
          Column.number("dx", "Deaths in the group"),
          Column.number("Lx", "Person-years lived in the group"),
          Column.number("Tx", "Person-years lived above this age"),
          Column.number("ex", "Remaining life expectancy, in years"),
          Column.WIDTH);
  private static final TableLayout EXPECTANCY =
      TableLayout.of(
          "expectancy",
          "Life expectancy of each schedule",
          Column.number("e0", "At birth, in years; empty if age 0 is not selected"),
          Column.number("e65", "At age 65, in years; empty if age 65 is not selected"));

  @Override
  public About about() {
    return About.of(
            "Life table",
            "Survival and life expectancy by age, for periods or cohorts, from data or from a law.")
        .withEquation("q = n m / (1 + (n - a) m)")
        .withNote(
            "From deaths and exposures it follows the HMD's protocol: Andreev and Kingkade's a0,"
                + " and a Kannisto curve from the first age in 80-95 at which either sex has at"
                + " most 100 deaths. An imported life table keeps its own columns.")
        .withNote(
            "The table starts at the first selected age and uses all the older ages of the data, so"
                + " selecting or pooling ages chooses rows and changes no expectancy. A law's table"
                + " runs to 110+.")
        .withCitation(
            "Wilmoth, J. R. and others (2017). Methods Protocol for the Human Mortality Database,"
                + " version 6.");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(ABRIDGED), LifeTables.options().stream()).toList();
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(LIFE_TABLE, EXPECTANCY);
  }

  @Override
  public Optional<String> obstacle(Dataset data, Optional<Model> model) {
    return LifeTables.obstacle(data, model);
  }

  @Override
  public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
    LifeTables computed = LifeTables.of(data, fit, options, context);
    boolean abridged = options.get(ABRIDGED);
    List<LifeTable> tables =
        computed.tables().stream().map(table -> abridged ? abridge(table) : table).toList();
    TableBuilder rows = Table.builder(LIFE_TABLE);
    TableBuilder expectancy = Table.builder(EXPECTANCY);
    for (LifeTable table : tables) {
      for (LifeTable.Row row : table.rows()) {
        rows.row(table.key())
            .add(row.age().start())
            .add(row.mx())
            .add(row.qx())
            .add(row.ax())
            .add(row.lx())
            .add(row.dx())
            .add(row.yearsLived())
            .add(row.yearsAhead())
            .add(row.ex())
            .add(row.age().width());
      }
      expectancy
          .row(table.key())
          .add(LifeTableCharts.expectancy(table, 0))
          .add(LifeTableCharts.expectancy(table, 65));
    }
    return computed.annotate(
        Result.of(List.of(rows.build(), expectancy.build()))
            .withCharts(LifeTableCharts.of(tables)));
  }

  /** Joins neighbouring rows, and starts a group at age 1 and at each multiple of 5. */
  private static LifeTable abridge(LifeTable table) {
    List<AgeGroup> groups = new ArrayList<>();
    for (LifeTable.Row row : table.rows()) {
      AgeGroup age = row.age();
      int last = groups.size() - 1;
      if (last >= 0
          && groups.get(last).end() == age.start()
          && age.start() != 1
          && age.start() % 5 != 0) {
        groups.set(last, new AgeGroup(groups.get(last).start(), age.end()));
      } else {
        groups.add(age);
      }
    }
    return table.inGroups(groups);
  }
}
