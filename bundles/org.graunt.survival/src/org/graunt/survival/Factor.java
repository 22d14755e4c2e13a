package org.graunt.survival;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A division of spells into named levels, none of them empty. Immutable. */
public final class Factor {
  private final List<String> labels;
  private final int[] levels;

  Factor(List<String> labels, int[] levels) {
    this.labels = List.copyOf(labels);
    this.levels = levels;
  }

  /** One level for everybody. */
  public static Factor whole(int spells) {
    return new Factor(List.of("all"), new int[spells]);
  }

  /** The combinations that occur in these rows, in sorted order. */
  static Factor crossing(List<Variable> variables, int[] rows) {
    return variables.stream()
        .map(variable -> of(variable, variable.levels(rows), rows))
        .reduce(Factor::crossed)
        .orElseGet(() -> whole(rows.length));
  }

  /** The values of one column, in the order given. */
  static Factor of(Variable variable, double[] values, int[] rows) {
    Map<Double, Integer> ranks = new HashMap<>();
    for (double value : values) {
      ranks.put(value, ranks.size());
    }
    return new Factor(
        DoubleStream.of(values)
            .mapToObj(value -> variable.name() + "=" + variable.label(value))
            .toList(),
        IntStream.of(rows).map(row -> ranks.get(variable.value(row))).toArray());
  }

  private Factor crossed(Factor inner) {
    long width = inner.labels.size();
    long[] pairs =
        IntStream.range(0, levels.length)
            .mapToLong(i -> levels[i] * width + inner.levels[i])
            .toArray();
    long[] present = LongStream.of(pairs).distinct().sorted().toArray();
    return new Factor(
        LongStream.of(present)
            .mapToObj(
                pair ->
                    labels.get((int) (pair / width))
                        + ", "
                        + inner.labels.get((int) (pair % width)))
            .toList(),
        LongStream.of(pairs).mapToInt(pair -> Arrays.binarySearch(present, pair)).toArray());
  }

  public List<String> labels() {
    return List.copyOf(labels);
  }

  public int level(int spell) {
    return levels[spell];
  }

  /** Shared, since it can be large: nobody may change it. */
  int[] levels() {
    return levels;
  }

  int size() {
    return levels.length;
  }

  /** The spells of each level, in their order. */
  int[][] members() {
    if (labels.size() == 1) {
      return new int[][] {IntStream.range(0, levels.length).toArray()};
    }
    int[] counts = new int[labels.size()];
    for (int level : levels) {
      counts[level]++;
    }
    int[][] members = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int i = levels.length - 1; i >= 0; i--) {
      members[levels[i]][--counts[levels[i]]] = i;
    }
    return members;
  }
}
