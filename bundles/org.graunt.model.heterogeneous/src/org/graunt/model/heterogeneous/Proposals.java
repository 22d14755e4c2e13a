package org.graunt.model.heterogeneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.fitting.LogLine;

/**
 * Starts for the search. A subpopulation shows in the rates as a bump of deaths, so a start adds a
 * bump of some age and width to a mixture that already fits, or splits one of its subpopulations.
 */
final class Proposals {
  /** Rates of subpopulations that hardly age, and so fade away from birth. */
  private static final double[] LEVEL_RATES = {1.8, 0.8, 0.3, 0.1, 0.03};

  /** Rates of aging, each with the ages at which such a subpopulation's deaths may peak. */
  private static final Map<Double, int[]> BUMPS =
      new TreeMap<>(
          Map.of(
              0.06, new int[] {20, 50, 80, 100},
              0.13, new int[] {10, 25, 45, 60, 72, 82, 92, 102},
              0.3, new int[] {3, 12, 20, 27, 36, 46, 56, 66, 76, 86, 96, 105},
              0.8, new int[] {2, 6, 17, 21}));

  /** Narrow bumps are tried where the deaths exceed the mixture's by most, and at the last age. */
  private static final double[] NARROW = {0.6, 1.5, 4};

  private static final int EXCESSES = 3;

  private static final double STEEP = 0.15;

  /** A new subpopulation starts with this share of the deaths where it stands out most. */
  private static final double PROMINENCE = 0.3;

  private final Schedule schedule;
  private final int firstAge;
  private final int lastAge;

  Proposals(Schedule schedule) {
    this.schedule = schedule;
    int[] ages =
        IntStream.range(0, schedule.size())
            .filter(i -> schedule.value(Measure.RATE, i) > 0)
            .map(i -> schedule.ages().get(i).start())
            .toArray();
    firstAge = ages[0];
    lastAge = ages[ages.length - 1];
  }

  /** The line through the older ages, after small subpopulations that die ever later. */
  static List<double[]> fromData(Schedule schedule, int size) {
    return Stream.of(
            LogLine.senescent(schedule), LogLine.through(schedule, 0, Double.POSITIVE_INFINITY))
        .map(
            line ->
                Part.theta(
                    Stream.concat(
                            IntStream.range(0, size - 1)
                                .mapToObj(j -> new Part(Math.pow(0.15, j), 0.1, 0.02)),
                            Stream.of(new Part(line.rateAt(0.5), line.slope(), 1)))
                        .toList()))
        .toList();
  }

  /** Mixtures with one subpopulation more. */
  List<double[]> additions(List<Part> parts) {
    double[] deaths = deaths(parts);
    Stream<List<Part>> added = shapes(parts).map(shape -> plus(parts, sized(shape, deaths)));
    Stream<List<Part>> split =
        IntStream.range(0, parts.size()).boxed().flatMap(j -> splits(parts, j));
    return Stream.concat(added, split).map(Proposals::withLargestLast).toList();
  }

  /** Mixtures in which one subpopulation has given way to another. */
  List<double[]> replacements(List<Part> parts) {
    List<double[]> starts = new ArrayList<>();
    for (int j = 0; j < parts.size() && parts.size() > 1; j++) {
      List<Part> others = without(parts, j);
      starts.addAll(additions(others));
      reshaped(parts.get(j)).forEach(part -> starts.add(withLargestLast(plus(others, part))));
    }
    return starts;
  }

  /**
   * A steep subpopulation dies out within a few whole years, and has a local optimum for each
   * choice of them. These are its neighbours: wider, narrower, and a year earlier or later.
   */
  private static Stream<Part> reshaped(Part part) {
    if (part.beta() < STEEP || part.beta() <= part.m0()) {
      return Stream.empty();
    }
    double peak = Math.log(part.beta() / part.m0()) / part.beta();
    return Stream.of(
            new double[] {0, 0.6},
            new double[] {0, 0.87},
            new double[] {0, 1.15},
            new double[] {0, 2},
            new double[] {-1, 1},
            new double[] {1, 1})
        .map(
            change -> {
              double beta = change[1] * part.beta();
              return new Part(beta * Math.exp(-beta * (peak + change[0])), beta, part.share());
            });
  }

  private Stream<Part> shapes(List<Part> parts) {
    List<Part> shapes = new ArrayList<>();
    for (double rate : LEVEL_RATES) {
      shapes.add(new Part(rate, 0.01, 1));
    }
    BUMPS.forEach(
        (beta, peaks) ->
            IntStream.of(peaks)
                .filter(peak -> peak > firstAge - 2 / beta && peak < lastAge + 2 / beta)
                .forEach(peak -> shapes.add(peakingAt(peak, beta))));
    for (int peak :
        IntStream.concat(IntStream.of(excesses(parts)), IntStream.of(lastAge))
            .distinct()
            .toArray()) {
      DoubleStream.of(NARROW).forEach(beta -> shapes.add(peakingAt(peak, beta)));
    }
    return shapes.stream();
  }

  /** The ages of the largest excess of deaths: by log rate, and by log rate against its noise. */
  private int[] excesses(List<Part> parts) {
    Thinning cohort = new Thinning(Part.theta(parts));
    double[] unused = new double[3 * parts.size() - 1];
    double[] excess =
        IntStream.range(0, schedule.size())
            .mapToDouble(
                i ->
                    Math.log(
                        schedule.value(Measure.RATE, i)
                            / cohort.rate(schedule.ages().get(i), unused)))
            .toArray();
    return Stream.<IntToDoubleFunction>of(
            i -> excess[i], i -> excess[i] * Math.sqrt(schedule.value(Measure.DEATHS, i)))
        .flatMap(
            size ->
                IntStream.range(0, excess.length)
                    .filter(i -> size.applyAsDouble(i) > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -size.applyAsDouble(i)))
                    .limit(EXCESSES))
        .mapToInt(i -> (int) schedule.ages().get(i).position())
        .distinct()
        .toArray();
  }

  /** A Gompertz distribution of deaths peaks where the hazard equals beta. */
  private static Part peakingAt(int age, double beta) {
    return new Part(Math.min(beta, 1.5) * Math.exp(-beta * age), beta, 1);
  }

  private Part sized(Part shape, double[] others) {
    double[] own = deaths(List.of(shape));
    double prominence =
        IntStream.rangeClosed(firstAge, lastAge)
            .filter(age -> others[age] > 0)
            .mapToDouble(age -> own[age] / others[age])
            .max()
            .orElse(1);
    return shape.withShare(Math.max(1e-8, Math.min(1, PROMINENCE / prominence)));
  }

  /** Halves that differ in level, or in slope, around the age at which the whole's deaths peak. */
  private static Stream<List<Part>> splits(List<Part> parts, int index) {
    Part whole = parts.get(index);
    double peak =
        whole.beta() > whole.m0() ? Math.log(whole.beta() / whole.m0()) / whole.beta() : 0;
    double slope = Math.max(0.02, 0.3 * whole.beta());
    return Stream.of(
            new double[] {0.7, 0},
            new double[] {0, slope},
            new double[] {0.7, slope},
            new double[] {-0.7, slope})
        .map(
            shift ->
                plus(
                    plus(without(parts, index), half(whole, peak, shift[0], shift[1])),
                    half(whole, peak, -shift[0], -shift[1])));
  }

  private static Part half(Part whole, double pivot, double level, double slope) {
    return new Part(
        whole.m0() * Math.exp(level - slope * pivot), whole.beta() + slope, whole.share() / 2);
  }

  private double[] deaths(List<Part> parts) {
    double[] deaths = new double[lastAge + 1];
    for (Part part : parts) {
      double[] alive = part.survivors(lastAge + 1);
      Arrays.setAll(deaths, age -> deaths[age] + alive[age] - alive[age + 1]);
    }
    return deaths;
  }

  /** The last share is found by subtraction, which is exact enough only if it is large. */
  private static double[] withLargestLast(List<Part> parts) {
    int largest =
        IntStream.range(0, parts.size())
            .boxed()
            .max(Comparator.comparingDouble(j -> parts.get(j).share()))
            .orElseThrow();
    return Part.theta(
        plus(
            without(parts, largest).stream()
                .sorted(Comparator.comparingDouble(part -> -part.m0()))
                .toList(),
            parts.get(largest)));
  }

  private static List<Part> plus(List<Part> parts, Part more) {
    return Stream.concat(parts.stream(), Stream.of(more)).toList();
  }

  private static List<Part> without(List<Part> parts, int index) {
    return IntStream.range(0, parts.size()).filter(j -> j != index).mapToObj(parts::get).toList();
  }
}
