package org.graunt.survival;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Values;

/** A function of time that holds each value from its step to the next. Immutable. */
public final class StepCurve {
  private static final int MOST_STEPS_DRAWN = 400;

  private final double initial;
  private final double[] times;
  private final double[] values;

  StepCurve(double initial, double[] times, double[] values) {
    this.initial = initial;
    this.times = times;
    this.values = values;
  }

  public int size() {
    return times.length;
  }

  public double time(int step) {
    return times[step];
  }

  public double value(int step) {
    return values[step];
  }

  /** The value after any step at this time. */
  public double at(double time) {
    int found = Arrays.binarySearch(times, time);
    int step = found >= 0 ? found : -found - 2;
    return step < 0 ? initial : values[step];
  }

  /** A curve with the same steps and other values. */
  public StepCurve withValues(double first, IntToDoubleFunction valueAt) {
    return new StepCurve(first, times, IntStream.range(0, size()).mapToDouble(valueAt).toArray());
  }

  public Layer.Line line(String label, double start, double end) {
    double[] corners = corners(start, end);
    return Layer.Line.of(label, across(corners), heights(corners));
  }

  /** The area from this curve up to another with the same steps. */
  public Layer.Band bandTo(StepCurve upper, String label, double start, double end) {
    double[] corners = corners(start, end);
    return new Layer.Band(label, across(corners), heights(corners), upper.heights(corners));
  }

  /** Where the drawn stairs turn. Of steps closer than the eye can tell, only the last is kept. */
  private double[] corners(double start, double end) {
    double least = (end - start) / MOST_STEPS_DRAWN;
    DoubleStream.Builder corners = DoubleStream.builder().add(start);
    for (int step = 0; step < size() && times[step] <= end; step++) {
      if (size() <= MOST_STEPS_DRAWN
          || step == size() - 1
          || Math.floor(times[step] / least) < Math.floor(times[step + 1] / least)) {
        corners.add(times[step]);
      }
    }
    return corners.add(end).build().toArray();
  }

  private static Values across(double[] corners) {
    return Values.of(2 * corners.length - 1, point -> corners[(point + 1) / 2]);
  }

  private Values heights(double[] corners) {
    return Values.of(2 * corners.length - 1, point -> point < 2 ? initial : at(corners[point / 2]));
  }
}
