package org.graunt.surface;

import java.util.List;
import org.graunt.core.fit.Estimate;
import org.graunt.core.fit.Estimates;
import org.graunt.core.fit.Score;
import org.graunt.core.fit.Scores;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;
import org.graunt.core.surface.FittedSurface;
import org.graunt.core.surface.FittedSurfaces;

/** The fits of all the strata that have one, with the capabilities of a model of age and time. */
record SurfaceFit(Design design, List<StratumFit> fits, Result result)
    implements Fit, FittedSurfaces, Estimates, Scores {
  @Override
  public List<FittedSurface> surfaces() {
    return fits.stream()
        .filter(StratumFit::isDetermined)
        .map(fit -> fit.solution().surface())
        .toList();
  }

  @Override
  public List<Estimate> estimates() {
    return fits.stream().flatMap(fit -> fit.estimates(design.indexes()).stream()).toList();
  }

  @Override
  public List<Score> scores() {
    return fits.stream().map(StratumFit::score).toList();
  }
}
