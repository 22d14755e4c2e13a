package org.graunt.core.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An immutable row of numbers. NaN leaves a gap in a chart. */
public final class Values {
  private final double[] values;

  private Values(double[] values) {
    this.values = values;
  }

  public static Values of(double... values) {
    return new Values(values.clone());
  }

  /** One value for each item. */
  public static <T> Values of(List<T> items, ToDoubleFunction<T> valueOf) {
    return new Values(items.stream().mapToDouble(valueOf).toArray());
  }

  /** One value for each index from 0 up to the size. */
  public static Values of(int size, IntToDoubleFunction valueAt) {
    return new Values(IntStream.range(0, size).mapToDouble(valueAt).toArray());
  }

  public int size() {
    return values.length;
  }

  public double get(int index) {
    return values[index];
  }

  public DoubleStream stream() {
    return Arrays.stream(values);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Values that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
