package org.graunt.importer.hmd;

import java.util.List;
import org.graunt.core.data.Measure;

/** What a file's numbers are. */
enum Kind {
  DEATHS("deaths", Measure.DEATHS),
  EXPOSURES("exposures", Measure.EXPOSURE),
  RATES("death rates", Measure.RATE),
  HEADCOUNTS("population sizes", Measure.HEADCOUNT),
  LIFE_TABLES(
      "life tables",
      Measure.RATE,
      Measure.QX,
      Measure.AX,
      Measure.SURVIVORS,
      Measure.DX,
      Measure.YEARS_LIVED,
      Measure.YEARS_AHEAD,
      Measure.EX);

  private final String words;
  private final List<Measure> measures;

  Kind(String words, Measure... measures) {
    this.words = words;
    this.measures = List.of(measures);
  }

  /** What a row holds for one sex, in the order of the columns. */
  List<Measure> measures() {
    return measures;
  }

  @Override
  public String toString() {
    return words;
  }
}
