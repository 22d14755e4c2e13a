package org.graunt.model.renshawhaberman;

import java.util.List;
import org.graunt.core.ComputationException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Column;
import org.graunt.surface.Bilinear;
import org.graunt.surface.Design;
import org.graunt.surface.Grid;
import org.graunt.surface.Newton;
import org.graunt.surface.Objective;
import org.graunt.surface.Optimum;
import org.graunt.surface.Solution;
import org.graunt.surface.SurfaceModel;
import org.graunt.surface.Terms;

/** Lee and Carter's model with a cohort effect. */
public final class RenshawHaberman extends SurfaceModel {
  private static final Design DESIGN =
      new Design(
          List.of(Column.number("k", "The level of mortality; sums to 0")),
          List.of(
              Column.number("a", "The log rate at k = 0 and g = 0"),
              Column.number("b", "The change of the log rate with k; sums to 1")),
          true,
          false);

  private static final Design PROJECTED =
      new Design(
          List.of(
              Column.number("k_net", "k without the trend that g offsets"),
              Column.number("offset_trend", "The shape of that trend")),
          DESIGN.ageTerms(),
          true,
          false);

  /** The 95% point of chi-squared on one degree of freedom. */
  private static final double SIGNIFICANT = 3.84;

  /** The rise of the deviance at a tenth of a standard error, where a law too is unidentified. */
  private static final double AS_GOOD = 0.01;

  @Override
  public About about() {
    return About.of("Renshaw-Haberman", "The Lee-Carter model with a cohort effect.")
        .withEquation("ln m(x, t) = a(x) + b(x) k(t) + g(t - x)")
        .withNote(
            "b sums to 1, and k and g to 0. The trend of g is estimated, not constrained. The"
                + " search is Newton's, from fixed starts, in coordinates in which opposite trends"
                + " of k and g cannot run away. It is the same on every run, but a lower optimum"
                + " elsewhere is not ruled out.")
        .withNote(
            "The data often says little about how the trend is shared between k and g. A warning"
                + " tells of this ridge if infinite opposite trends would raise the deviance by"
                + " less than 3.84 times the dispersion, and the status is unidentified if by less"
                + " than 0.01 times. The fitted rates hardly change along the ridge.")
        .withNote(
            "Projected apart, large opposite trends of k and g would not cancel. So a forecast"
                + " first rewrites the same rates with no trend in g, as the indexes k_net and"
                + " offset_trend.")
        .withNote(
            "Age groups and periods must be equally wide, and an open group is left out. "
                + THIN_DATA)
        .withCitation(
            "Renshaw, A. and Haberman, S. (2006). A cohort-based extension to the Lee-Carter model"
                + " for mortality reduction factors.");
  }

  @Override
  protected Design design() {
    return DESIGN;
  }

  @Override
  protected int clippedCohorts() {
    return 3;
  }

  @Override
  protected Solution solve(Grid grid, Dataset data, Options options, Context context) {
    SplitTrend model = new SplitTrend(grid, SplitTrend.Search.ACROSS_RIDGE);
    Optimum atInfinity =
        Newton.minimise(
            new SplitTrend(grid, SplitTrend.Search.AT_INFINITY), grid, model.flatStart(), context);
    Bilinear leeCarter = new Bilinear(grid);
    double[] withoutCohorts = model.startAt(leeCarter.terms(leeCarter.fitFromEvenChange(context)));
    Optimum optimum =
        descend(model, grid, atInfinity.theta().stream().toArray(), context)
            .orBetter(descend(model, grid, withoutCohorts, context));
    Terms terms = model.terms(optimum).normalised();
    if (!terms.level().stream().allMatch(Double::isFinite)) {
      throw new ComputationException(
          "the trends of k and g are infinite at the optimum; select more ages and years, or fit"
              + " apc");
    }
    Solution solution =
        Solution.of(grid, DESIGN, optimum, terms)
            .withSurface(
                Solution.of(grid, PROJECTED, optimum, model.withoutOffsettingTrends(optimum))
                    .surface());
    double dispersion = optimum.loss() / Math.max(1, grid.cells().size() - optimum.parameters());
    // Deaths vary at least as Poisson counts do, however closely they are fitted.
    double least = grid.objective() == Objective.POISSON ? 1 : Math.ulp(1.0);
    double rise = (atInfinity.loss() - optimum.loss()) / Math.max(least, dispersion);
    return rise >= SIGNIFICANT
        ? solution
        : solution.withRidge(
            rise < AS_GOOD,
            "the likelihood has a ridge, along which k and g take opposite trends of any size and"
                + " fit"
                + (rise < AS_GOOD ? " as well" : " nearly as well")
                + "; the fitted rates are sound, but b and the trends of k and g are not to be"
                + " interpreted");
  }

  /** A search across the ridge stalls if b wants to pass 0 at the age where it is held at 1. */
  private static Optimum descend(SplitTrend model, Grid grid, double[] start, Context context) {
    Optimum first = Newton.minimise(model, grid, start, context);
    return first.converged()
        ? first
        : Newton.minimise(
            new SplitTrend(grid, SplitTrend.Search.PLAIN),
            grid,
            first.theta().stream().toArray(),
            context);
  }
}
