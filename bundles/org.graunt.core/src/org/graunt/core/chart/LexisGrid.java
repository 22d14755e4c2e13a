package org.graunt.core.chart;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.YearSpan;

/** Lays schedules on one grid, although their years may have gaps and their age groups differ. */
final class LexisGrid {
  private LexisGrid() {}

  static Layer.HeatMap of(
      String label, Map<YearSpan, Map<AgeGroup, Double>> surface, Layer.Colouring colouring) {
    double[] years =
        edges(
            surface.keySet().stream()
                .flatMapToDouble(span -> DoubleStream.of(span.first(), span.last() + 1)));
    Set<AgeGroup> groups = new HashSet<>();
    surface.values().forEach(cells -> groups.addAll(cells.keySet()));
    double[] ages =
        edges(groups.stream().flatMapToDouble(group -> DoubleStream.of(group.start(), top(group))));
    Map<AgeGroup, int[]> rowsOf = new HashMap<>();
    groups.forEach(
        group ->
            rowsOf.put(
                group,
                new int[] {
                  Arrays.binarySearch(ages, group.start()), Arrays.binarySearch(ages, top(group))
                }));
    int rows = ages.length - 1;
    double[] values = new double[(years.length - 1) * rows];
    Arrays.fill(values, Double.NaN);
    surface.forEach(
        (span, cells) -> {
          for (int column = Arrays.binarySearch(years, span.first());
              years[column] <= span.last();
              column++) {
            int offset = column * rows;
            cells.forEach(
                (group, value) -> {
                  int[] covered = rowsOf.get(group);
                  Arrays.fill(values, offset + covered[0], offset + covered[1], value);
                });
          }
        });
    return new Layer.HeatMap(
        label, Values.of(years), Values.of(ages), Values.of(values), colouring);
  }

  private static double top(AgeGroup group) {
    return group.isOpen() ? group.start() + 1 : group.end();
  }

  private static double[] edges(DoubleStream values) {
    double[] edges = values.distinct().sorted().toArray();
    return edges.length == 0 ? new double[] {0} : edges;
  }
}
