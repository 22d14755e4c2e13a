package org.graunt.fitting.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Starts for a law that proposes none: the best of many points spread over all magnitudes. */
final class StartSearch {
  private static final int POINTS_PER_AXIS = 300;
  private static final int STARTS_PER_AXIS = 6;

  private StartSearch() {}

  static List<double[]> of(ScheduleLoss surface) {
    Coordinates coordinates = surface.coordinates();
    int size = coordinates.size();
    if (size == 0) {
      return List.of(new double[0]);
    }
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(size);
    return Stream.generate(sequence::nextVector)
        .limit((long) POINTS_PER_AXIS * size)
        .map(
            shares ->
                surface.at(
                    IntStream.range(0, size)
                        .mapToDouble(axis -> coordinate(coordinates, axis, shares[axis]))
                        .toArray()))
        .filter(site -> Double.isFinite(site.loss()))
        .sorted(Comparator.comparingDouble(LossSurface.Site::loss))
        .limit((long) STARTS_PER_AXIS * size)
        .map(LossSurface.Site::point)
        .toList();
  }

  private static double coordinate(Coordinates coordinates, int axis, double share) {
    double lower = coordinates.box().lower(axis);
    double upper = coordinates.box().upper(axis);
    if (Double.isFinite(upper - lower)) {
      return lower + share * (upper - lower);
    }
    if (coordinates.parameter(axis).isPositive()) {
      return coordinates.box().clamp(axis, Math.log(magnitude(share, 1e-7)));
    }
    if (Double.isFinite(lower)) {
      return lower + magnitude(share, 1e-5);
    }
    if (Double.isFinite(upper)) {
      return upper - magnitude(share, 1e-5);
    }
    return Math.copySign(magnitude(Math.abs(2 * share - 1), 1e-5), share - 0.5);
  }

  /** Evenly spread in logarithm from the smallest up to 100, which covers ages as well as rates. */
  private static double magnitude(double share, double smallest) {
    return smallest * Math.pow(100 / smallest, share);
  }
}
