package org.graunt.model.translation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.graunt.core.ComputationException;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.plugin.Context;
import org.graunt.surface.Cell;
import org.graunt.surface.Derivatives;
import org.graunt.surface.Grid;
import org.graunt.surface.Newton;
import org.graunt.surface.Optimum;
import org.graunt.surface.Positions;
import org.graunt.surface.Predictor;

/** ln m(x, t) = f(x - shift(t)). The shifts come first, and then the coefficients of f. */
final class ShiftedSpline implements Predictor {
  private static final double KNOT_SPACING = 5;

  /** The oldest of the deaths that lie beyond the last knot, and so settle the slope there. */
  private static final double SHARE_BEYOND_KNOTS = 0.02;

  /** A schedule that rises more slowly than this looks the same however far it is shifted. */
  private static final double FLATTEST_SLOPE = 0.01;

  private final Grid grid;
  private final int periods;
  private final double[] ages;
  private final double[] start;
  private final Spline spline;

  ShiftedSpline(Grid grid) {
    this.grid = grid;
    periods = grid.periods().size();
    ages = grid.ages().stream().mapToDouble(AgeGroup::position).toArray();
    double[] ageLevels = grid.ageLevels();
    double[] periodLevels = grid.periodLevels(ageLevels);
    double slope = slope(ageLevels);
    double lastLevel = periodLevels[periods - 1];
    double[] shifts =
        DoubleStream.of(periodLevels).map(level -> (lastLevel - level) / slope).toArray();
    spline = knots(shifts);
    start = Arrays.copyOf(shifts, periods + spline.size());
    for (int j = 0; j < spline.size(); j++) {
      double knot = spline.knot(j);
      int nearest = Positions.ofHighest(ages.length, x -> -Math.abs(ages[x] - knot));
      start[periods + j] = ageLevels[nearest] + lastLevel + slope * (knot - ages[nearest]);
    }
  }

  Optimum fit(Context context) {
    return Newton.minimise(this, grid, start, context);
  }

  Values shifts(Optimum optimum) {
    return optimum.slice(0, 1, periods);
  }

  /** The log rate by age in the last period. */
  DoubleUnaryOperator baseline(Optimum optimum) {
    Values coefficients = optimum.slice(periods, 1, spline.size());
    return age -> spline.value(age, coefficients);
  }

  /** Second derivatives are left out, so the search is Fisher scoring. */
  @Override
  public double logRate(Cell cell, double[] theta, Derivatives derivatives) {
    Spline.Basis basis = spline.at(ages[cell.age()] - theta[cell.period()]);
    double value = 0;
    double slope = 0;
    for (int i = 0; i < basis.weights().length; i++) {
      int coefficient = periods + basis.offset() + i;
      value += basis.weights()[i] * theta[coefficient];
      slope += basis.slopes()[i] * theta[coefficient];
      derivatives.first(coefficient, basis.weights()[i]);
    }
    derivatives.first(cell.period(), -slope);
    return value;
  }

  @Override
  public int[] anchors(double[] theta) {
    return new int[] {periods - 1};
  }

  /** Of the log rates, from the first age to the median age at death, or a later middle one. */
  private double slope(double[] ageLevels) {
    int older = Math.max(grid.ageAtShareOfDeaths(0.5), ages.length / 2);
    double slope = (ageLevels[older] - ageLevels[0]) / (ages[older] - ages[0]);
    if (!(slope > FLATTEST_SLOPE)) {
      throw new ComputationException(
          "the rates do not rise with age, so no shift can be told; select adult ages");
    }
    return slope;
  }

  private Spline knots(double[] shifts) {
    ToDoubleFunction<Cell> shifted = cell -> ages[cell.age()] - shifts[cell.period()];
    List<Cell> oldestFirst =
        grid.cells().stream().sorted(Comparator.comparingDouble(shifted).reversed()).toList();
    double beyond = SHARE_BEYOND_KNOTS * oldestFirst.stream().mapToDouble(Cell::deaths).sum();
    int last = 0;
    while (beyond > oldestFirst.get(last).deaths()) {
      beyond -= oldestFirst.get(last++).deaths();
    }
    // With knots as close as the groups, the spline could mimic a shift.
    double spacing =
        Math.max(KNOT_SPACING, 2 * (ages[ages.length - 1] - ages[0]) / (ages.length - 1));
    double range = Math.max(spacing, shifted.applyAsDouble(oldestFirst.get(last)) - ages[0]);
    int intervals = (int) Math.round(range / spacing);
    return new Spline(ages[0], range / intervals, intervals + 1);
  }
}
