package org.graunt.importer.hmd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Sex;

/** The rows of one year, for one population and (in a life table) one sex. */
record Block(Block.Key key, List<Block.Row> rows) {
  /** The PopName and Sex columns, where a file has them. */
  record People(String popName, Optional<Sex> sex) {}

  record Key(People people, Labels.Time time) {}

  /** A line of numbers. Its cohort is empty unless it is a Lexis triangle. */
  record Row(int line, AgeGroup age, String cohort, double[] values) {}

  Labels.Time time() {
    return key.time();
  }

  int firstLine() {
    return rows.stream().mapToInt(Row::line).min().orElseThrow();
  }

  int lastLine() {
    return rows.stream().mapToInt(Row::line).max().orElseThrow();
  }

  /** Its age groups, each once, although it may have two triangles. */
  List<AgeGroup> ages() {
    List<AgeGroup> ages = new ArrayList<>(rows.size());
    for (Row row : rows) {
      if (ages.isEmpty() || !ages.get(ages.size() - 1).equals(row.age())) {
        ages.add(row.age());
      }
    }
    return ages;
  }

  /** A column's value in each age group, with triangles summed to squares. */
  double[] column(int index) {
    double[] sums = new double[rows.size()];
    int count = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (i == 0 || !rows.get(i).age().equals(rows.get(i - 1).age())) {
        count++;
      }
      sums[count - 1] += rows.get(i).values()[index];
    }
    return Arrays.copyOf(sums, count);
  }
}
