package org.graunt.bench;

import java.util.List;

/**
 * A process that has ended.
 *
 * @param seconds from its start to its end
 */
record Run(int status, double seconds, String out, String err) {
  /** The numbers in one position, counted from 1, of the lines that start with the name. */
  static List<Double> readings(String text, String name, int position) {
    return text.lines()
        .filter(line -> line.startsWith(name + " "))
        .map(line -> Double.valueOf(line.split(" ")[position]))
        .toList();
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  Run succeeded() {
    if (status != 0) {
      throw new BenchException("a process ended with status " + status + ":\n" + err.strip());
    }
    return this;
  }
}
