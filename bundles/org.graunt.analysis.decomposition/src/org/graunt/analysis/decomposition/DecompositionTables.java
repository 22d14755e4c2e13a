package org.graunt.analysis.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.graunt.lifespan.CompleteTables;

/** The tables of the variance decomposition. */
final class DecompositionTables {
  private static final Column FROM_AGE =
      Column.number("age", "Everything is for those who reach this exact age").asKey();
  private static final Column GROUPING =
      Column.text("grouping", "What tells the groups apart; its own column says all or total")
          .asKey();
  private static final Column TOTAL =
      Column.number("total", "Variance of the age at death, in years squared");
  private static final Column MEAN_AGE = Column.number("mean_age", "Mean age at death, in years");

  private static final TableLayout CUTOFF =
      TableLayout.of(
          "decomposition",
          "Variance of the age at death, split at the cutoff",
          Column.number("young_variance", "p- V-: from the spread of the deaths before the cutoff"),
          Column.number("young_mean", "p- (M- - e0)^2: from the distance of their mean from e0"),
          Column.number("adult_variance", "p+ V+: from the spread of the later deaths"),
          Column.number("adult_mean", "p+ (M+ - e0)^2: from the distance of their mean from e0"),
          TOTAL,
          Column.number("young_variance_share", "young_variance over total"),
          Column.number("young_mean_share", "young_mean over total"),
          Column.number("adult_variance_share", "adult_variance over total"),
          Column.number("adult_mean_share", "adult_mean over total"),
          Column.number("first_age", "Everything is for those who reach this exact age"),
          Column.number("cutoff", "Deaths before this exact age are young"));

  private static final TableLayout MEANS =
      TableLayout.of(
          "means",
          "Mean age at death, split at the cutoff",
          Column.number("young_probability", "p-: of dying before the cutoff"),
          Column.number("young_mean_age", "M-: mean age of those deaths; empty if there are none"),
          Column.number("young_sd", "Their standard deviation, the root of V-"),
          Column.number("young_years", "p- M-: their part of mean_age"),
          Column.number("adult_probability", "p+: of reaching the cutoff"),
          Column.number("adult_mean_age", "M+: mean age of the later deaths"),
          Column.number("adult_sd", "Their standard deviation, the root of V+; S10 by default"),
          Column.number("adult_years", "p+ M+: their part of mean_age"),
          MEAN_AGE);

  private static final TableLayout BETWEEN =
      TableLayout.of(
          "between-within",
          "Variance between and within groups, from the first age and from the cutoff",
          GROUPING,
          FROM_AGE,
          Column.number("groups", "How many groups there are"),
          MEAN_AGE,
          Column.number("between", "Weighted variance of the groups' mean ages at death"),
          Column.number("within", "Weighted mean of the groups' variances"),
          TOTAL,
          Column.number("between_share", "between over total"));

  private static final TableLayout GROUPS =
      TableLayout.of(
          "groups",
          "Each group's part in the variance",
          GROUPING,
          FROM_AGE,
          Column.text("member", "The group's name").asKey(),
          Column.number("weight", "Its share of those who reach this age"),
          MEAN_AGE,
          Column.number("sd", "Standard deviation of its ages at death, in years"),
          Column.number("between", "Its part of the variance between groups"),
          Column.number("within", "Its part of the variance within groups"));

  static final List<TableLayout> LAYOUTS = List.of(CUTOFF, MEANS, BETWEEN, GROUPS);

  private DecompositionTables() {}

  static List<Table> of(List<CutoffSplit> byCutoff, List<GroupSplit> byGroup) {
    return List.of(terms(byCutoff), means(byCutoff), betweenWithin(byGroup), groups(byGroup));
  }

  private static Table terms(List<CutoffSplit> splits) {
    TableBuilder rows = Table.builder(CUTOFF);
    for (CutoffSplit split : splits) {
      double[] terms = Stream.of(CutoffSplit.Term.values()).mapToDouble(split::term).toArray();
      double total = split.all().variance();
      rows.row(split.key());
      Arrays.stream(terms).forEach(rows::add);
      rows.add(total);
      Arrays.stream(terms).forEach(term -> rows.add(term / total));
      rows.add(CompleteTables.firstAge(split.table())).add(split.cutoff());
    }
    return rows.build();
  }

  private static Table means(List<CutoffSplit> splits) {
    TableBuilder rows = Table.builder(MEANS);
    for (CutoffSplit split : splits) {
      rows.row(split.key());
      for (Portion portion : List.of(split.young(), split.adult())) {
        rows.add(portion.probability())
            .add(portion.mean())
            .add(Math.sqrt(portion.variance()))
            .add(portion.years());
      }
      rows.add(split.all().mean());
    }
    return rows.build();
  }

  private static Table betweenWithin(List<GroupSplit> splits) {
    TableBuilder rows = Table.builder(BETWEEN);
    for (GroupSplit split : splits) {
      rows.row(split.key())
          .add(split.grouping())
          .add(split.age())
          .add(split.groups().size())
          .add(split.mean())
          .add(split.between())
          .add(split.within())
          .add(split.total())
          .add(split.between() / split.total());
    }
    return rows.build();
  }

  private static Table groups(List<GroupSplit> splits) {
    TableBuilder rows = Table.builder(GROUPS);
    for (GroupSplit split : splits) {
      split
          .groups()
          .forEach(
              (name, group) ->
                  rows.row(split.key())
                      .add(split.grouping())
                      .add(split.age())
                      .add(name)
                      .add(group.probability())
                      .add(group.mean())
                      .add(Math.sqrt(group.variance()))
                      .add(group.between(split.mean()))
                      .add(group.within()));
    }
    return rows.build();
  }
}
