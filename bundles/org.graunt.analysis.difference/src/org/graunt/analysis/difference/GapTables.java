package org.graunt.analysis.difference;

import java.util.List;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The tables of gaps. A row has the key of the compared schedule, and names the reference. */
final class GapTables {
  private static final Column REFERENCE =
      Column.text("reference", "The schedule whose value is subtracted from that of the row's")
          .asKey();
  private static final Column MEASURE =
      Column.text("measure", "e for life expectancy or s for standard deviation, and the age")
          .asKey();
  private static final Column CAUSE =
      Column.text("cause", "The cause; other is all deaths outside the chosen causes").asKey();
  private static final Column CONTRIBUTION =
      Column.number("contribution", "Part of the gap, in years");

  private static final TableLayout BY_AGE =
      TableLayout.of(
          "by-age", "Each gap by age", REFERENCE, MEASURE, Column.AGE, Column.WIDTH, CONTRIBUTION);
  private static final TableLayout GAPS =
      TableLayout.of(
          "gaps",
          "The gaps that the parts add up to",
          REFERENCE,
          MEASURE,
          Column.number("reference_value", "The measure in the reference, in years"),
          Column.number("value", "The measure in the row's own schedule"),
          Column.number("gap", "value - reference_value"));
  private static final TableLayout BY_CAUSE =
      TableLayout.of(
          "by-cause",
          "Each gap by cause, if there are causes",
          REFERENCE,
          MEASURE,
          CAUSE,
          CONTRIBUTION);
  private static final TableLayout BY_BOTH =
      TableLayout.of(
          "by-age-and-cause",
          "Each gap by age and cause, if there are causes",
          REFERENCE,
          MEASURE,
          CAUSE,
          Column.AGE,
          Column.WIDTH,
          CONTRIBUTION);

  static final List<TableLayout> LAYOUTS = List.of(BY_AGE, GAPS, BY_CAUSE, BY_BOTH);

  private GapTables() {}

  static List<Table> of(List<Gap> gaps) {
    TableBuilder byAge = Table.builder(BY_AGE);
    TableBuilder totals = Table.builder(GAPS);
    TableBuilder byCause = Table.builder(BY_CAUSE);
    TableBuilder byBoth = Table.builder(BY_BOTH);
    for (Gap gap : gaps) {
      begin(totals, gap)
          .add(gap.statistic().of(gap.reference()))
          .add(gap.statistic().of(gap.compared()))
          .add(gap.total());
      gap.parts().forEach(part -> addAges(begin(byAge, gap), part).add(part.years()));
      for (int cause = 0; cause < gap.causes().size(); cause++) {
        String name = gap.causes().get(cause);
        begin(byCause, gap).add(name).add(gap.ofCause(cause));
        for (Gap.Part part : gap.parts()) {
          addAges(begin(byBoth, gap).add(name), part).add(part.byCause().get(cause));
        }
      }
    }
    return List.of(byAge.build(), totals.build(), byCause.build(), byBoth.build());
  }

  private static TableBuilder begin(TableBuilder rows, Gap gap) {
    return rows.row(gap.key())
        .add(gap.reference().key().toString())
        .add(gap.statistic().toString());
  }

  private static TableBuilder addAges(TableBuilder rows, Gap.Part part) {
    return rows.add(part.ages().start()).add(part.ages().width());
  }
}
