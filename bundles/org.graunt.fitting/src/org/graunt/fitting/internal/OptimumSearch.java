package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.law.Law;
import org.graunt.core.plugin.Context;
import org.graunt.fitting.LocalOptima;

/** Finds the best optimum of one law on one schedule. */
final class OptimumSearch {
  /** Restarts go on while they lower the loss by more than this share. */
  private static final double PROGRESS = 1e-4;

  private static final int MOST_ROUNDS = 20;

  /** So many starts that all end on one ridge need no wider search. */
  private static final int QUORUM = 4;

  private final Law law;
  private final ScheduleLoss surface;
  private final Coordinates coordinates;
  private final FitSettings settings;
  private final Context context;

  OptimumSearch(Law law, ScheduleLoss surface, FitSettings settings, Context context) {
    this.law = law;
    this.surface = surface;
    this.settings = settings;
    this.context = context;
    coordinates = surface.coordinates();
  }

  /**
   * Empty if the law gives no rates at any start.
   *
   * @param grown starts from the optimum of a simpler law, if there is one
   */
  Optional<Descent> run(List<double[]> grown) {
    List<Descent> proposed = descents(starts(), List.of());
    Optional<Descent> best = Descent.bestOf(Stream.concat(proposed.stream(), race(grown).stream()));
    if (grown.isEmpty() && best.filter(found -> isSound(found, proposed)).isEmpty()) {
      // A faded term or a bound can trap every proposed start, so a wide search confirms them.
      best = Descent.bestOf(descents(StartSearch.of(surface), best.stream().toList()).stream());
    }
    return law instanceof LocalOptima guide
        ? best.map(first -> canonical(guide, offPlateaus(explored(guide, first))))
        : best;
  }

  private List<double[]> starts() {
    List<double[]> starts =
        new ArrayList<>(law.starts(surface.schedule()).stream().map(coordinates::pointOf).toList());
    if (starts.isEmpty()) {
      starts.addAll(StartSearch.of(surface));
    }
    if (!settings.start().isEmpty()) {
      double[] theta =
          coordinates.thetaOf(starts.isEmpty() ? new double[coordinates.size()] : starts.get(0));
      Arrays.setAll(
          theta, j -> settings.start().getOrDefault(settings.parameters().get(j).name(), theta[j]));
      starts.add(coordinates.pointOf(theta));
    }
    return starts;
  }

  private Descent explored(LocalOptima guide, Descent first) {
    Descent best = first;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double before = best.loss();
      List<double[]> restarts =
          guide.restarts(surface.schedule(), coordinates.thetaOf(best.site().point()));
      best = Descent.bestOf(Stream.concat(Stream.of(best), race(restarts).stream())).orElseThrow();
      if (!(best.loss() < before * (1 - PROGRESS))) {
        break;
      }
    }
    return best;
  }

  /** A parameter that no rate responds to has no slope to follow, so it is tried on its bound. */
  private Descent offPlateaus(Descent first) {
    Descent best = first;
    for (int axis = 0; axis < coordinates.size(); axis++) {
      double[] point = best.site().point().clone();
      point[axis] = surface.box().lower(axis);
      if (best.site().information()[axis][axis] == 0 && Double.isFinite(point[axis])) {
        Descent other = new Minimiser(surface, point, context).run();
        best = other.converged() && other.loss() < best.loss() * (1 - 1e-9) ? other : best;
      }
    }
    return best;
  }

  /** The user's bounds may forbid the canonical order, and then the optimum stays as it is. */
  private Descent canonical(LocalOptima guide, Descent best) {
    double[] theta = coordinates.thetaOf(best.site().point());
    double[] ordered = guide.canonical(theta);
    if (Arrays.equals(theta, ordered)) {
      return best;
    }
    Descent again = new Minimiser(surface, coordinates.pointOf(ordered), context).run();
    return again.loss() <= best.loss() * (1 + PROGRESS) + 1e-12 ? again : best;
  }

  private List<Descent> race(List<double[]> thetas) {
    return thetas.isEmpty()
        ? List.of()
        : Race.run(surface, thetas.stream().map(coordinates::pointOf).toList(), context);
  }

  /** The earlier descents, and one more from each start. */
  private List<Descent> descents(List<double[]> starts, List<Descent> earlier) {
    List<Descent> descents = new ArrayList<>(earlier);
    for (double[] start : starts) {
      descents.add(new Minimiser(surface, start, context).run(descents));
    }
    return descents;
  }

  private boolean isSound(Descent best, List<Descent> all) {
    if (!best.converged()) {
      return false;
    }
    Uncertainty uncertainty =
        surface.uncertainty(
            best.site(),
            settings
                .objective()
                .dispersion(best.loss(), surface.cells().size() - coordinates.size()));
    return uncertainty.undetermined().isEmpty()
        || !(law instanceof LocalOptima)
            && all.size() >= QUORUM
            && all.stream().allMatch(one -> one.loss() <= best.loss() * (1 + 1e-9))
            && !uncertainty.hasFadedTerm();
  }
}
