package org.graunt.importer.table;

import java.util.List;
import java.util.Optional;
import org.graunt.core.data.AgeGroup;

/** Warns of numbers that can be read, but probably mean something else than their column says. */
final class Plausibility {
  private static final int OLD_AGE = 80;
  private static final double RATE_TOLERANCE = 0.02;

  /** Half the last digit of a rate that is printed to four decimals. */
  private static final double RATE_ROUNDING = 5e-5;

  /** In old age, a single year's exposure is rarely so many times that of the age before. */
  private static final double OPEN_GROUP_JUMP = 1.5;

  private Plausibility() {}

  static void check(List<AgeGroup> ages, List<Optional<Observation>> rows, Findings findings) {
    rows.forEach(row -> row.ifPresent(found -> checkRate(found, findings)));
    int last = ages.size() - 1;
    if (last > 0 && ages.get(last).isSingleYear() && ages.get(last).start() >= OLD_AGE) {
      double before = rows.get(last - 1).map(Observation::exposure).orElse(Double.NaN);
      rows.get(last)
          .filter(row -> row.age().stated().isEmpty() && row.exposure() > OPEN_GROUP_JUMP * before)
          .ifPresent(
              row ->
                  findings.warn(
                      row.place(),
                      "The last age, "
                          + row.age().start()
                          + ", is read as a single year, but its exposure suggests an open group;"
                          + " if so, write it with a plus sign, or give --last-age open."));
    }
  }

  private static void checkRate(Observation row, Findings findings) {
    double counted = row.countedRate();
    if (Math.abs(row.rate() - counted) > RATE_TOLERANCE * counted + RATE_ROUNDING) {
      findings.warn(
          row.place(), "The rate is not deaths divided by exposure; the counts are used.");
    } else if (Double.isNaN(counted) && row.rate() > 1 && row.age().start() < OLD_AGE) {
      findings.warn(
          row.place(),
          "The rate is above 1 before age "
              + OLD_AGE
              + "; rates are read per person-year, so if they are per 1,000 or 100,000, say so with"
              + " the option rate-per.");
    }
  }

  /** Tells of columns that are read by an assumption, and of labels that are not read at all. */
  static void checkColumns(Sheet sheet, Headings headings, Findings findings) {
    if (headings.columnsOf(Role.EXPOSURE).stream()
        .anyMatch(column -> !headings.isMapped(column) && headings.isCalledPopulation(column))) {
      findings.warn(
          sheet.place(),
          "The population is taken as the person-years lived, which suits a mid-year or mean count,"
              + " summed over the years of a longer period.");
    }
    for (int column = 0; column < sheet.width(); column++) {
      if (headings.isUnknown(column)
          && sheet
                  .cells(column)
                  .filter(
                      cell ->
                          cell.length() > 2
                              && !NumberStyle.isNumber(cell)
                              && !NumberStyle.isMissing(cell))
                  .distinct()
                  .limit(2)
                  .count()
              > 1) {
        findings.warn(
            sheet.place(),
            "The column '"
                + sheet.heading(column)
                + "' is not read; if it tells groups apart, map it to group with the option"
                + " columns.");
      }
    }
  }
}
