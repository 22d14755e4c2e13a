package org.graunt.model.renshawhaberman;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.chart.Values;
import org.graunt.surface.Cell;
import org.graunt.surface.Derivatives;
import org.graunt.surface.Grid;
import org.graunt.surface.Optimum;
import org.graunt.surface.Predictor;
import org.graunt.surface.Terms;

/**
 * The model with the trend of k split off: ln m = a(x) + r(t) + d(x) (s u + w r(t)) + g(t - x),
 * where u is time and r is 0 at both ends. So b = 1 + w d and k = r + u s / w.
 *
 * <p>In a, b, k and g the likelihood has a valley along which the trends of k and g grow in
 * opposite directions. A search on the wrong side follows it for ever, as the optimum lies beyond
 * infinity. Here that infinity is the ordinary point w = 0, which a search steps across.
 */
final class SplitTrend implements Predictor {
  private final Grid grid;
  private final int ages;
  private final int cohorts;
  private final int periods;
  private final int firstCohort;
  private final int firstPeriod;
  private final int trend;
  private final int tie;
  private final int referenceAge;
  private final double[] time;
  private final double span;

  /** Whether s and w are held, which at w = 0 leaves a linear model with one optimum. */
  private final boolean atInfinity;

  SplitTrend(Grid grid, boolean atInfinity) {
    this.grid = grid;
    this.atInfinity = atInfinity;
    ages = grid.ages().size();
    cohorts = grid.cohorts().size();
    periods = grid.periods().size();
    firstCohort = 2 * ages;
    firstPeriod = firstCohort + cohorts;
    trend = firstPeriod + periods;
    tie = trend + 1;
    referenceAge = grid.commonestAge();
    span = grid.periods().get(periods - 1).year() - firstYear();
    time = grid.periods().stream().mapToDouble(key -> (key.year() - firstYear()) / span).toArray();
  }

  @Override
  public double logRate(Cell cell, double[] theta, Derivatives derivatives) {
    int a = 2 * cell.age();
    int d = a + 1;
    int g = firstCohort + cell.cohort();
    int r = firstPeriod + cell.period();
    double u = time[cell.period()];
    double change = theta[trend] * u + theta[tie] * theta[r];
    derivatives.first(a, 1);
    derivatives.first(d, change);
    derivatives.first(g, 1);
    derivatives.first(r, 1 + theta[tie] * theta[d]);
    derivatives.first(trend, theta[d] * u);
    derivatives.first(tie, theta[d] * theta[r]);
    derivatives.second(d, r, theta[tie]);
    derivatives.second(d, trend, u);
    derivatives.second(d, tie, theta[r]);
    derivatives.second(r, tie, theta[d]);
    return theta[a] + theta[r] + theta[d] * change + theta[g];
  }

  /** Both ends of r, one g, d at the reference age, and the scale of d against s and w. */
  @Override
  public int[] anchors(double[] theta) {
    IntStream scale =
        atInfinity
            ? IntStream.of(trend, tie)
            : IntStream.of(
                Math.abs(theta[trend]) > Math.abs(theta[tie]) * wobble(theta) ? trend : tie);
    return IntStream.concat(
            IntStream.of(firstPeriod, trend - 1, firstCohort + cohorts / 2, 2 * referenceAge + 1),
            scale)
        .toArray();
  }

  /** The size of r, by which w compares with s. */
  private double wobble(double[] theta) {
    return Arrays.stream(theta, firstPeriod, trend).map(Math::abs).max().orElseThrow();
  }

  /** Each age's mean rate, with w = 0. */
  double[] flatStart() {
    double[] theta = new double[tie + 1];
    double[] levels = grid.ageLevels();
    for (int x = 0; x < ages; x++) {
      theta[2 * x] = levels[x];
    }
    theta[trend] = 1;
    return theta;
  }

  /** The same rates as a model with no cohort effect. */
  double[] startAt(Terms leeCarter) {
    Values b = leeCarter.loadings().get(0);
    Values k = leeCarter.indexes().get(0);
    double scale = b.get(referenceAge);
    double rise = scale * (k.get(periods - 1) - k.get(0));
    double[] theta = new double[tie + 1];
    for (int x = 0; x < ages; x++) {
      theta[2 * x] = leeCarter.level().get(x) + b.get(x) * k.get(0) + rise * agePart(x);
      theta[2 * x + 1] = b.get(x) / scale - 1;
    }
    for (int c = 0; c < cohorts; c++) {
      theta[firstCohort + c] = rise * cohortPart(c);
    }
    for (int t = 0; t < periods; t++) {
      theta[firstPeriod + t] = scale * (k.get(t) - k.get(0)) - rise * time[t];
    }
    theta[trend] = rise;
    theta[tie] = 1;
    return theta;
  }

  Terms terms(Optimum optimum) {
    Values theta = optimum.theta();
    double rise = theta.get(trend) / theta.get(tie);
    return new Terms(
        Values.of(ages, x -> theta.get(2 * x) - rise * agePart(x)),
        List.of(Values.of(ages, x -> 1 + theta.get(tie) * theta.get(2 * x + 1))),
        List.of(Values.of(periods, t -> theta.get(firstPeriod + t) + rise * time[t])),
        Values.of(cohorts, c -> theta.get(firstCohort + c) - rise * cohortPart(c)));
  }

  /** A cell's time is this part of its age plus the {@link #cohortPart}. */
  private double agePart(int age) {
    return grid.ages().get(age).start() / span;
  }

  private double cohortPart(int cohort) {
    return (grid.cohorts().get(cohort) - firstYear()) / span;
  }

  private int firstYear() {
    return grid.periods().get(0).year();
  }
}
