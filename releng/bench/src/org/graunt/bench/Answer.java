package org.graunt.bench;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A table of CSV whose cells hold no commas, and who gave it. */
record Answer(String author, String csv) {
  /** An empty cell is NaN, which agrees with nothing. */
  double[] column(String name) {
    int index = List.of(csv.lines().findFirst().orElse("").split(",")).indexOf(name);
    if (index < 0) {
      throw new BenchException(author + " gives no " + name + ".");
    }
    return csv.lines()
        .skip(1)
        .map(line -> line.split(",", -1)[index])
        .mapToDouble(
            cell -> cell.isEmpty() || cell.equals("NA") ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  /** Throws unless each row is within the absolute tolerance plus the relative one. */
  void requireClose(Answer other, String name, double absolute, double relative) {
    require(other, name, (own, its) -> Math.abs(own - its) <= absolute + relative * Math.abs(its));
  }

  /** Throws if a row is above the other's by more than the relative tolerance. */
  void requireNoHigher(Answer other, String name, double relative) {
    require(other, name, (own, its) -> own <= its + relative * Math.abs(its));
  }

  /** In how many rows the other is higher by more than the two margins. */
  long countBelow(Answer other, String name, double absolute, double relative) {
    double[] own = column(name);
    double[] its = other.column(name);
    return IntStream.range(0, own.length)
        .filter(row -> its[row] > own[row] + absolute + relative * Math.abs(own[row]))
        .count();
  }

  private void require(Answer other, String name, BiPredicate<Double, Double> agrees) {
    double[] own = column(name);
    double[] its = other.column(name);
    if (own.length != its.length || own.length == 0) {
      throw new BenchException(
          "%s gives %d rows, and %s %d.".formatted(author, own.length, other.author, its.length));
    }
    for (int row = 0; row < own.length; row++) {
      if (!agrees.test(own[row], its[row])) {
        throw new BenchException(
            "the answers disagree: %s in row %d is %s from %s, and %s from %s."
                .formatted(name, row + 1, own[row], author, its[row], other.author));
      }
    }
  }
}
