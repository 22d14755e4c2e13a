package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;
import org.graunt.core.plugin.Context;
import org.graunt.fitting.LocalOptima;

/** Fits one law to one schedule, from every start, and judges the best optimum. */
public final class ScheduleFitter {
  private final Law law;
  private final Schedule schedule;
  private final FitSettings settings;
  private final Context context;
  private final List<Cell> cells;
  private final LossSurface surface;
  private final List<String> remarks = new ArrayList<>();

  public ScheduleFitter(Law law, Schedule schedule, FitSettings settings, Context context) {
    this.law = law;
    this.schedule = schedule;
    this.settings = settings;
    this.context = context;
    cells = Cell.of(schedule).stream().filter(settings.objective()::uses).toList();
    surface = new LossSurface(law, cells, settings);
  }

  public ScheduleFit fit() {
    if (cells.stream().noneMatch(cell -> cell.rate() > 0)) {
      return failure("there are no deaths to fit");
    }
    if (cells.size() < surface.coordinates().size()) {
      return failure(
          "there are fewer usable age groups than the "
              + surface.coordinates().size()
              + " parameters to fit; select more ages");
    }
    List<double[]> starts = starts();
    Optional<Minimiser.Descent> best = bestOf(starts.stream().map(this::descend));
    if (best.filter(Minimiser.Descent::converged).isEmpty()
        || !starts.isEmpty() && isDegenerate(best.get())) {
      // A faded term or a bound can trap every proposed start, so a wide search confirms them.
      best =
          bestOf(Stream.concat(best.stream(), StartSearch.of(surface).stream().map(this::descend)));
    }
    if (law instanceof LocalOptima guide) {
      best = best.map(first -> explored(guide, first));
    }
    if (best.isEmpty()) {
      return failure(
          "the law gives no positive, finite rates at any start; try the options start and bounds");
    }
    if (surface.isAgainstEdge(best.get().site())) {
      return failure(
          "the data pulls the law to values that leave an age group without a rate, such as a"
              + " negative hazard, or a falling one in an open group; select other ages or set"
              + " bounds");
    }
    if (!best.get().converged()) {
      return failure("the search reached no optimum; try the options start, bounds or fix");
    }
    return outcome(Optional.of(judge(best.get().site())));
  }

  private List<double[]> starts() {
    List<double[]> starts =
        new ArrayList<>(law.starts(schedule).stream().map(surface.coordinates()::pointOf).toList());
    if (starts.isEmpty()) {
      starts.addAll(StartSearch.of(surface));
    }
    if (!settings.start().isEmpty()) {
      double[] theta =
          surface
              .coordinates()
              .thetaOf(starts.isEmpty() ? new double[surface.coordinates().size()] : starts.get(0));
      Arrays.setAll(
          theta, j -> settings.start().getOrDefault(settings.parameters().get(j).name(), theta[j]));
      starts.add(surface.coordinates().pointOf(theta));
    }
    return starts;
  }

  private Minimiser.Descent explored(LocalOptima guide, Minimiser.Descent first) {
    Coordinates coordinates = surface.coordinates();
    Minimiser.Descent best = first;
    double before;
    do {
      before = best.site().loss();
      best =
          bestOf(
                  Stream.concat(
                      Stream.of(best),
                      guide.restarts(schedule, coordinates.thetaOf(best.site().point())).stream()
                          .map(coordinates::pointOf)
                          .map(this::descend)))
              .orElseThrow();
    } while (best.site().loss() < before * (1 - 1e-6));
    return best;
  }

  private Minimiser.Descent descend(double[] start) {
    return new Minimiser(surface, start, context).run();
  }

  /** A later descent must be clearly better, so that rounding never picks among equal optima. */
  private static Optional<Minimiser.Descent> bestOf(Stream<Minimiser.Descent> descents) {
    return descents
        .filter(descent -> Double.isFinite(descent.site().loss()))
        .reduce(
            (best, next) -> {
              double margin =
                  best.converged() == next.converged() ? 1e-9 : next.converged() ? -1e-7 : 1e-7;
              return next.site().loss() < best.site().loss() * (1 - margin) - 1e-18 ? next : best;
            });
  }

  private boolean isDegenerate(Minimiser.Descent descent) {
    return !uncertainty(descent.site()).undetermined().isEmpty();
  }

  private Uncertainty uncertainty(LossSurface.Site site) {
    int spare = cells.size() - surface.coordinates().size();
    return new Uncertainty(
        surface,
        site,
        settings.objective().isLikelihood() ? 1 : spare > 0 ? site.loss() / spare : Double.NaN);
  }

  private FittedLaw judge(LossSurface.Site site) {
    Coordinates coordinates = surface.coordinates();
    double[] theta = coordinates.thetaOf(site.point());
    Uncertainty uncertainty = uncertainty(site);
    Optional<double[][]> covariance = uncertainty.covariance(theta);
    String undetermined =
        names(axis -> covariance.isEmpty() || uncertainty.undetermined().contains(axis));
    String bounded =
        names(
            axis ->
                coordinates.isOnBound(axis, site.point())
                    && !uncertainty.undetermined().contains(axis));
    FitStatus status = FitStatus.CONVERGED;
    if (!bounded.isEmpty()) {
      status = FitStatus.BOUNDARY;
      remarks.add("the fit ends on the bound of " + bounded + ", where there is no standard error");
    }
    if (!undetermined.isEmpty()) {
      status = FitStatus.UNIDENTIFIED;
      remarks.add(
          "the data cannot determine "
              + undetermined
              + "; other values fit as well, and no standard error is given");
    }
    if (cells.size() == coordinates.size()) {
      remarks.add("there are only as many age groups as parameters, so nothing tests the fit");
    }
    if (Cell.of(schedule).stream()
        .anyMatch(cell -> Double.isNaN(cell.rate()) && cell.exposure() != 0)) {
      remarks.add("ages with a missing value are left out of the fit");
    }
    if (Cell.of(schedule).stream().anyMatch(cell -> cell.rate() == 0)
        && !settings.objective().isLikelihood()) {
      remarks.add(
          "ages with no deaths have no log rate and are left out, which biases the fit upward");
    }
    List<AgeGroup> ages = cells.stream().map(Cell::age).toList();
    // The age point shifts the law only where it met a single year.
    AgePoint point =
        ages.stream().anyMatch(AgeGroup::isSingleYear) ? settings.point() : AgePoint.MID;
    return FittedLaw.of(law, theta, point)
        .estimatedFrom(
            schedule.key(), ages, status, covariance.orElse(Uncertainty.unknown(theta.length)))
        .withUndetermined(
            IntStream.range(0, coordinates.size())
                .filter(axis -> covariance.isEmpty() || uncertainty.undetermined().contains(axis))
                .mapToObj(coordinates::index)
                .collect(Collectors.toSet()));
  }

  private String names(IntPredicate axes) {
    return IntStream.range(0, surface.coordinates().size())
        .filter(axes)
        .mapToObj(axis -> surface.coordinates().parameter(axis).name())
        .collect(Collectors.joining(", "));
  }

  private ScheduleFit failure(String clause) {
    remarks.add(clause);
    return outcome(Optional.empty());
  }

  private ScheduleFit outcome(Optional<FittedLaw> fitted) {
    return new ScheduleFit(
        schedule, settings.objective(), fitted, surface.coordinates().size(), remarks);
  }
}
