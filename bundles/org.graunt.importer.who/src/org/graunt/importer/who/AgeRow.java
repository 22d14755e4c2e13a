package org.graunt.importer.who;

import java.util.Optional;

/**
 * The counts of a row of deaths or population. Without age detail, all are of unknown age.
 *
 * @param doubt a clause, if the ages do not add up to the row's own total
 */
record AgeRow(AgeFormat format, double[] counts, Optional<String> doubt) {
  private static final int FORMAT = 5;

  /** Populations are often rounded age by age. */
  private static final double POPULATION_TOLERANCE = 0.005;

  static AgeRow of(Row row) throws BadRow {
    Layout layout = row.header().layout();
    AgeFormat declared = AgeFormat.PUBLISHED.get(row.whole(FORMAT, 0, 9));
    int first = layout.firstCount();
    double[] counts = Counts.zeros();
    AgeFormat format = declared;
    int misfit = 0;
    for (int i = 1; i < AgeFormat.COLUMNS; i++) {
      double count = row.count(first + i);
      boolean blank = Double.isNaN(count);
      counts[i] = blank ? 0 : count;
      if (blank && i > 1) {
        format = format.withoutStartAt(i);
      }
      if (i < AgeFormat.UNKNOWN_AGE && (declared.startsAt(i) ? blank : count > 0)) {
        misfit = i;
      }
    }
    double stated = row.count(first);
    if (Double.isNaN(stated)) {
      throw row.bad(first, "every row needs its total of all ages");
    }
    double sum = Counts.total(counts);
    if (!declared.hasDetail()) {
      return withoutDetail(stated);
    }
    if (Math.abs(sum - stated)
        <= (layout == Layout.POPULATION ? POPULATION_TOLERANCE * stated : 1e-6)) {
      // A blank is a merged group, never a zero, so the groups follow the cells that are filled.
      return format.hasDetail()
          ? new AgeRow(format, counts, Optional.empty())
          : withoutDetail(stated);
    }
    if (misfit > 0) {
      throw row.bad(
          first + misfit,
          "age format "
              + row.text(FORMAT)
              + (declared.startsAt(misfit)
                  ? " needs a count there"
                  : " has those ages in an earlier column")
              + ", and the ages do not add up to the row's total");
    }
    return new AgeRow(
        format,
        counts,
        Optional.of(
            "the ages in "
                + row.place()
                + " add up to "
                + Counts.text(sum)
                + ", not to its total of "
                + Counts.text(stated)
                + ", and are used as they are"));
  }

  private static AgeRow withoutDetail(double total) {
    double[] counts = Counts.zeros();
    counts[AgeFormat.UNKNOWN_AGE] = total;
    return new AgeRow(AgeFormat.NO_DETAIL, counts, Optional.empty());
  }
}
