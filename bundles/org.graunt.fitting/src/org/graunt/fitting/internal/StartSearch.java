package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Starts for a law that proposes none: the best of many points spread over all magnitudes. */
final class StartSearch {
  private static final int POINTS_PER_AXIS = 300;
  private static final int STARTS_PER_AXIS = 6;

  /** Most points are ruled out by their loss in one of every so many age groups. */
  private static final int STRIDE = 8;

  /** By dimension. A generator reads its direction numbers from a file each time it is made. */
  private static final Map<Integer, List<double[]>> SEQUENCES = new ConcurrentHashMap<>();

  private static final Comparator<Trial> BY_LOSS =
      Comparator.comparingDouble(Trial::loss).thenComparingInt(Trial::rank);

  private record Trial(double[] point, int rank, double loss) {}

  private StartSearch() {}

  static List<double[]> of(ScheduleLoss surface) {
    Coordinates coordinates = surface.coordinates();
    int size = coordinates.size();
    if (size == 0) {
      return List.of(new double[0]);
    }
    ScheduleLoss sample = surface.thinned(STRIDE);
    List<Trial> trials = new ArrayList<>();
    for (double[] shares : SEQUENCES.computeIfAbsent(size, StartSearch::sequence)) {
      double[] point = new double[size];
      Arrays.setAll(point, axis -> coordinate(coordinates, axis, shares[axis]));
      double bound = sample.loss(point);
      if (Double.isFinite(bound)) {
        trials.add(new Trial(point, trials.size(), bound));
      }
    }
    trials.sort(BY_LOSS);
    int wanted = STARTS_PER_AXIS * size;
    NavigableSet<Trial> best = new TreeSet<>(BY_LOSS);
    for (Trial trial : trials) {
      if (best.size() == wanted && trial.loss() > best.last().loss()) {
        break;
      }
      surface
          .below(
              best.size() == wanted ? Math.nextUp(best.last().loss()) : Double.POSITIVE_INFINITY,
              trial.point())
          .ifPresent(site -> best.add(new Trial(trial.point(), trial.rank(), site.loss())));
      if (best.size() > wanted) {
        best.pollLast();
      }
    }
    return best.stream().map(Trial::point).toList();
  }

  private static List<double[]> sequence(int size) {
    return Stream.generate(new SobolSequenceGenerator(size)::nextVector)
        .limit((long) POINTS_PER_AXIS * size)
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
