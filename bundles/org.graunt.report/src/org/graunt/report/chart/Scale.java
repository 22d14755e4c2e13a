package org.graunt.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;

/** The range of one axis, with round ticks. */
public record Scale(Axis.Scale kind, double low, double high) {
  private static final double MARGIN = 0.04;
  private static final int LONGEST_NAME = 36;
  private static final String SUPERSCRIPTS =
      "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";

  /** A labelled value. */
  public record Tick(double value, String label) {}

  public static Scale across(Panel panel) {
    return covering(
        panel,
        panel.x(),
        layer -> {
          if (layer instanceof Layer.Line line) {
            return line.x().stream();
          }
          if (layer instanceof Layer.Points points) {
            return points.x().stream();
          }
          return layer instanceof Layer.Band band
              ? band.x().stream()
              : ((Layer.HeatMap) layer).xEdges().stream();
        });
  }

  public static Scale upward(Panel panel) {
    return covering(
        panel,
        panel.y(),
        layer ->
            layer instanceof Layer.Points points
                ? withBars(points, panel.y().scale())
                : upwardValues(layer));
  }

  /** Where a value lies, from 0 at the low end to 1 at the high end; NaN if it cannot be drawn. */
  public double share(double value) {
    return (spaced(kind, value) - spaced(kind, low)) / (spaced(kind, high) - spaced(kind, low));
  }

  /** What a layer puts on the upward axis, without error bars. */
  public static DoubleStream upwardValues(Layer layer) {
    if (layer instanceof Layer.Line line) {
      return line.y().stream();
    }
    if (layer instanceof Layer.Points points) {
      return points.y().stream();
    }
    return layer instanceof Layer.Band band
        ? DoubleStream.concat(band.lower().stream(), band.upper().stream())
        : ((Layer.HeatMap) layer).yEdges().stream();
  }

  /** The indices of each unbroken stretch of values that the panel's axes can show. */
  public static List<List<Integer>> runs(Panel panel, Values xs, Values first, Values second) {
    List<List<Integer>> runs = new ArrayList<>();
    int previous = -2;
    for (int i = 0; i < xs.size(); i++) {
      if (Double.isFinite(
          spaced(panel.x().scale(), xs.get(i))
              + spaced(panel.y().scale(), first.get(i))
              + spaced(panel.y().scale(), second.get(i)))) {
        if (previous < i - 1) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(i);
        previous = i;
      }
    }
    return runs;
  }

  /** Round values, or categories, which lie closer and are passed over only if they must be. */
  public static List<Tick> ticks(Axis axis, double low, double high, int most) {
    if (axis.categories().isEmpty()) {
      return ticks(axis.scale(), low, high, most);
    }
    int every = (int) Math.ceil((high - low) / (2.0 * most));
    return IntStream.rangeClosed(1, axis.categories().size())
        .filter(at -> at >= low && at <= high && (at - 1) % every == 0)
        .mapToObj(at -> new Tick(at, shortened(axis.categories().get(at - 1))))
        .toList();
  }

  /** An axis's label, broken at the space nearest its middle if it has one. */
  public static List<String> inTwoLines(String label) {
    return IntStream.range(0, label.length())
        .filter(at -> label.charAt(at) == ' ')
        .boxed()
        .min(Comparator.comparingInt(at -> Math.abs(2 * at - label.length())))
        .map(at -> List.of(label.substring(0, at), label.substring(at + 1)))
        .orElse(List.of(label));
  }

  /** Both ends stay, since terms such as {@code column=level} differ at either. */
  private static String shortened(String name) {
    int length = name.codePointCount(0, name.length());
    return length <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME / 3))
            + "\u2026"
            + name.substring(name.offsetByCodePoints(0, length - 2 * LONGEST_NAME / 3));
  }

  /** At most about {@code most} round values between two ends. */
  public static List<Tick> ticks(Axis.Scale kind, double low, double high, int most) {
    if (kind == Axis.Scale.LOG && high / low > 3) {
      return logTicks(low, high, most);
    }
    double rough = (high - low) / most;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * power)
            .filter(size -> size >= rough)
            .findFirst()
            .orElse(10 * power);
    double spacing = areYears(low, high) ? Math.max(1, step) : step;
    return LongStream.rangeClosed(
            (long) Math.ceil(low / spacing - 1e-9), (long) Math.floor(high / spacing + 1e-9))
        .mapToObj(index -> tick(index * spacing, spacing < 1e-5 || spacing >= 1e7))
        .toList();
  }

  /** Years are labelled as whole numbers, however few are drawn. */
  private static boolean areYears(double low, double high) {
    return low > 1000 && high < 3000 && high - low >= 1;
  }

  private static List<Tick> logTicks(double low, double high, int most) {
    int first = (int) Math.floor(Math.log10(low));
    int last = (int) Math.ceil(Math.log10(high));
    double decades = Math.log10(high / low);
    double[] factors =
        decades > 2.2
            ? new double[] {1}
            : decades > 0.9 ? new double[] {1, 2, 5} : new double[] {1, 1.5, 2, 3, 5, 7};
    int every = (int) Math.ceil(decades / (most + 1));
    return IntStream.rangeClosed(first, last)
        .filter(power -> power % every == 0)
        .boxed()
        .flatMapToDouble(
            power -> Arrays.stream(factors).map(factor -> factor * Math.pow(10, power)))
        .filter(value -> value >= low && value <= high)
        .mapToObj(value -> tick(value, first < -3 || last > 6))
        .toList();
  }

  private static Tick tick(double value, boolean scientific) {
    return new Tick(value, label(value, scientific));
  }

  /** A value as an axis shows it, with a true minus sign and, if scientific, a raised exponent. */
  private static String label(double value, boolean scientific) {
    BigDecimal digits = new BigDecimal(value).round(new MathContext(12)).stripTrailingZeros();
    int power = digits.precision() - digits.scale() - 1;
    String label = digits.toPlainString();
    if (scientific && value != 0 && power != 0) {
      String mantissa = digits.movePointLeft(power).toPlainString();
      StringBuilder exponent = new StringBuilder(power < 0 ? "\u207b" : "");
      Integer.toString(Math.abs(power))
          .chars()
          .forEach(digit -> exponent.append(SUPERSCRIPTS.charAt(digit - '0')));
      label = (mantissa.equals("1") ? "" : mantissa + "\u00d7") + "10" + exponent;
    }
    return label.replace('-', '\u2212');
  }

  private static Scale covering(Panel panel, Axis axis, Function<Layer, DoubleStream> valuesOf) {
    Axis.Scale kind = axis.scale();
    if (!axis.categories().isEmpty()) {
      return new Scale(kind, 0.5, axis.categories().size() + 0.5);
    }
    DoubleSummaryStatistics range = range(panel.layers().stream().flatMapToDouble(valuesOf), kind);
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    boolean filled = panel.layers().stream().anyMatch(Layer.HeatMap.class::isInstance);
    double margin = filled ? 0 : MARGIN * (high - low);
    if (high - low <= Math.max(1e-9 * size, 1e-290)) {
      margin = size < 1e-290 || size > 10 ? Math.max(1, 1e-6 * size) : size / 10;
    }
    DoubleUnaryOperator back =
        value ->
            kind == Axis.Scale.LOG ? Math.pow(10, Math.max(-307, Math.min(307, value))) : value;
    return new Scale(kind, back.applyAsDouble(low - margin), back.applyAsDouble(high + margin));
  }

  /** Among many points, a few very long error bars run off the panel and do not set its scale. */
  private static DoubleStream withBars(Layer.Points points, Axis.Scale kind) {
    DoubleSummaryStatistics range = range(points.y().stream(), kind);
    double reach =
        points.y().size() < 10 ? Double.POSITIVE_INFINITY : (range.getMax() - range.getMin()) / 2;
    DoubleStream ends =
        DoubleStream.concat(points.lower().stream(), points.upper().stream())
            .filter(
                end ->
                    spaced(kind, end) >= range.getMin() - reach
                        && spaced(kind, end) <= range.getMax() + reach);
    return DoubleStream.concat(points.y().stream(), ends);
  }

  private static DoubleSummaryStatistics range(DoubleStream values, Axis.Scale kind) {
    return values
        .map(value -> spaced(kind, value))
        .filter(value -> Math.abs(value) < 1e300)
        .summaryStatistics();
  }

  private static double spaced(Axis.Scale kind, double value) {
    return kind == Axis.Scale.LOG ? value > 0 ? Math.log10(value) : Double.NaN : value;
  }
}
