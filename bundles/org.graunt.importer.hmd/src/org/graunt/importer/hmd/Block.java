package org.graunt.importer.hmd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Sex;

/**
 * The rows of one year, for one population and (in a life table) one sex.
 *
 * @param rows in order of age
 * @param ages each once, although it may have two triangles
 */
record Block(
    Block.Key key, List<Block.Row> rows, List<AgeGroup> ages, int firstLine, int lastLine) {
  /** The PopName and Sex columns, where a file has them. */
  record People(String popName, Optional<Sex> sex) {}

  record Key(People people, Labels.Time time) {}

  /** A line of numbers. Its cohort is empty unless it is a Lexis triangle. */
  record Row(int line, AgeGroup age, String cohort, double[] values) {}

  /**
   * From rows in the order of their lines, which it sorts.
   *
   * @param likelyAges are shared if they are its own, which makes comparing them free
   */
  static Block of(Key key, List<Row> rows, List<AgeGroup> likelyAges) {
    int firstLine = rows.get(0).line();
    int lastLine = rows.get(rows.size() - 1).line();
    rows.sort(Comparator.comparingInt(row -> row.age().start()));
    List<AgeGroup> ages = new ArrayList<>(rows.size());
    for (Row row : rows) {
      if (ages.isEmpty() || !ages.get(ages.size() - 1).equals(row.age())) {
        ages.add(row.age());
      }
    }
    return new Block(
        key, rows, ages.equals(likelyAges) ? likelyAges : List.copyOf(ages), firstLine, lastLine);
  }

  Labels.Time time() {
    return key.time();
  }

  /** A column's value in each age group, with triangles summed to squares. */
  double[] column(int index) {
    double[] sums = new double[ages.size()];
    int group = 0;
    for (Row row : rows) {
      if (!row.age().equals(ages.get(group))) {
        group++;
      }
      sums[group] += row.values()[index];
    }
    return sums;
  }
}
