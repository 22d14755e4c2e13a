package org.graunt.model.cbd;

import java.util.List;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.surface.Design;
import org.graunt.surface.Grid;
import org.graunt.surface.Linear;
import org.graunt.surface.Optimum;
import org.graunt.surface.Solution;
import org.graunt.surface.SurfaceModel;

/** The two-factor model of Cairns, Blake and Dowd. */
public final class Cbd extends SurfaceModel {
  private static final Design DESIGN =
      new Design(List.of(AgePolynomials.LEVEL, AgePolynomials.SLOPE), List.of(), false, true);

  @Override
  public About about() {
    return About.of(
            "Cairns-Blake-Dowd",
            "Log death rates at older ages as a line whose level and slope change over time.")
        .withEquation("ln m(x, t) = k1(t) + (x - xbar) k2(t)")
        .withNote(AgePolynomials.CONVENTIONS)
        .withNote(THIN_DATA)
        .withCitation(
            "Cairns, A., Blake, D. and Dowd, K. (2006). A two-factor model for stochastic mortality"
                + " with parameter uncertainty: theory and calibration.");
  }

  @Override
  protected Design design() {
    return DESIGN;
  }

  @Override
  protected int youngestAge() {
    return AgePolynomials.YOUNGEST_AGE;
  }

  @Override
  protected Solution solve(Grid grid, Dataset data, Options options, Context context) {
    Linear model = new Linear(grid, DESIGN, AgePolynomials.of(grid.ages()).subList(0, 2));
    Optimum optimum = model.fit(context);
    return Solution.of(grid, DESIGN, optimum, model.terms(optimum));
  }
}
