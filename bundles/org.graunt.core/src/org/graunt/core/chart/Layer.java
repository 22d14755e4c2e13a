package org.graunt.core.chart;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.YearSpan;

/** Something drawn in a panel. More kinds may be added. */
public sealed interface Layer {

  /** Its name in the legend; empty for none. For a heat map, the title of its colour scale. */
  String label();

  /** A curve through the points. */
  record Line(String label, Values x, Values y, boolean dashed) implements Layer {
    public Line {
      requireSize(x.size(), y);
    }

    public static Line of(String label, Values x, Values y) {
      return new Line(label, x, y, false);
    }

    /**
     * A value of each of one stratum's schedules, against its year, broken where years are absent.
     */
    public static <T> Line overTime(
        String label, List<T> series, Function<T, ScheduleKey> keyOf, ToDoubleFunction<T> valueOf) {
      int[] years = series.stream().mapToInt(item -> keyOf.apply(item).year()).toArray();
      int usualStep =
          IntStream.range(1, years.length)
              .map(i -> years[i] - years[i - 1])
              .sorted()
              .skip(years.length / 2)
              .findFirst()
              .orElse(Integer.MAX_VALUE);
      DoubleStream.Builder x = DoubleStream.builder();
      DoubleStream.Builder y = DoubleStream.builder();
      for (int i = 0; i < years.length; i++) {
        if (i > 0 && years[i] - years[i - 1] > 1.5 * usualStep) {
          x.add(years[i] - 1);
          y.add(Double.NaN);
        }
        x.add(years[i]);
        y.add(valueOf.applyAsDouble(series.get(i)));
      }
      return of(label, Values.of(x.build().toArray()), Values.of(y.build().toArray()));
    }
  }

  /** Markers, each with an error bar from {@code lower} to {@code upper} unless those are NaN. */
  record Points(String label, Values x, Values y, Values lower, Values upper) implements Layer {
    public Points {
      requireSize(x.size(), y, lower, upper);
    }

    public static Points of(String label, Values x, Values y) {
      Values none = Values.of(x.size(), index -> Double.NaN);
      return new Points(label, x, y, none, none);
    }
  }

  /** The shaded area between two curves. */
  record Band(String label, Values x, Values lower, Values upper) implements Layer {
    public Band {
      requireSize(x.size(), lower, upper);
    }
  }

  /**
   * Coloured cells between rising edges, of which each axis has one more than it has cells.
   *
   * @param values column by column: all the cells of the first x, from the lowest y, then the next
   */
  record HeatMap(String label, Values xEdges, Values yEdges, Values values, Colouring colouring)
      implements Layer {
    public HeatMap {
      requireSize((xEdges.size() - 1) * (yEdges.size() - 1), values);
    }

    public double value(int column, int row) {
      return values.get(column * (yEdges.size() - 1) + row);
    }

    /**
     * A Lexis surface, with time across and age upward, from each schedule's values by age group.
     * An open group is drawn one year high.
     */
    public static HeatMap lexis(
        String label, Map<YearSpan, Map<AgeGroup, Double>> surface, Colouring colouring) {
      return LexisGrid.of(label, surface, colouring);
    }
  }

  /** How a heat map's values become colours. */
  enum Colouring {
    /** From dark to light. */
    SEQUENTIAL,
    /** From dark to light, by the logarithm. */
    LOG,
    /** Blue below 0, white at 0 and red above. */
    DIFFERENCE,
    /** Blue below 1, white at 1 and red above, with a half as strong as a double. */
    RATIO
  }

  private static void requireSize(int size, Values... rows) {
    for (Values row : rows) {
      if (row.size() != size) {
        throw new IllegalArgumentException(
            "A layer has " + row.size() + " values where it needs " + size + ".");
      }
    }
  }
}
