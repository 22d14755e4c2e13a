package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.core.data.Schedule;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;
import org.graunt.core.plugin.Context;
import org.graunt.fitting.NestedLaw;

/** Fits one law to one schedule, and judges the best optimum. */
public final class ScheduleFitter {
  private final Law law;
  private final Schedule schedule;
  private final FitSettings settings;
  private final Context context;
  private final ScheduleLoss surface;
  private final List<String> remarks = new ArrayList<>();
  private Optional<Descent> best = Optional.empty();

  private ScheduleFitter(Law law, Schedule schedule, FitSettings settings, Context context) {
    this.law = law;
    this.schedule = schedule;
    this.settings = settings;
    this.context = context;
    surface = new ScheduleLoss(law, schedule, settings);
  }

  /** The fits of the laws that are nested in this one, from the simplest, and last its own. */
  public static List<ScheduleFit> ladder(
      Law law, Schedule schedule, FitSettings settings, Context context) {
    List<ScheduleFit> fits = new ArrayList<>();
    new ScheduleFitter(law, schedule, settings, context).climb(fits);
    return fits;
  }

  /** Returns its best parameters even if they are no optimum, since they still make a start. */
  private Optional<double[]> climb(List<ScheduleFit> fits) {
    List<double[]> grown = List.of();
    if (law instanceof NestedLaw nested) {
      grown =
          nested
              .simpler()
              .flatMap(
                  simpler ->
                      new ScheduleFitter(simpler, schedule, settings.forSimpler(simpler), context)
                          .climb(fits))
              .map(theta -> nested.grown(schedule, theta))
              .orElse(List.of());
    }
    Optional<FittedLaw> fitted = fit(grown);
    fits.add(
        new ScheduleFit(
            schedule, settings.criterion(), fitted, surface.coordinates().size(), remarks));
    return best.map(descent -> surface.coordinates().thetaOf(descent.site().point()));
  }

  private Optional<FittedLaw> fit(List<double[]> grown) {
    int size = surface.coordinates().size();
    if (surface.cells().stream().noneMatch(cell -> cell.rate() > 0)) {
      return failure("there are no deaths to fit");
    }
    if (surface.cells().size() < size) {
      return failure(
          "there are fewer usable age groups than the "
              + size
              + " parameters to fit; select more ages");
    }
    best = new OptimumSearch(law, surface, settings, context).run(grown);

    Optional<String> failure = Verdict.failure(surface, best);
    return failure.isPresent()
        ? failure(failure.get())
        : Optional.of(judge(best.orElseThrow().site()));
  }

  private FittedLaw judge(LossSurface.Site site) {
    int spare = surface.cells().size() - site.point().length;
    Verdict verdict = Verdict.on(surface, site, settings.criterion(), spare);
    remarks.addAll(verdict.remarks(axis -> surface.coordinates().parameter(axis).name()));
    if (spare == 0) {
      remarks.add("there are only as many age groups as parameters, so nothing tests the fit");
    }
    remarks.addAll(settings.objective().omissions(schedule));
    FittedLaw fitted =
        surface.fitted(
            site.point(), verdict.status(), verdict.covariance(), verdict.undetermined());
    if (law instanceof NestedLaw nested
        && !Arrays.equals(fitted.theta(), nested.canonical(fitted.theta()))) {
      remarks.add("the bounds keep the law's parts from being numbered in their usual order");
    }
    return fitted;
  }

  private Optional<FittedLaw> failure(String clause) {
    remarks.add(clause);
    return Optional.empty();
  }
}
