package org.graunt.model.renshawhaberman;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.graunt.core.chart.Values;
import org.graunt.surface.Cell;
import org.graunt.surface.Derivatives;
import org.graunt.surface.Grid;
import org.graunt.surface.Optimum;
import org.graunt.surface.Positions;
import org.graunt.surface.Predictor;
import org.graunt.surface.Terms;

/**
 * The model in coordinates in which its ridge is of finite length.
 *
 * <p>If b is an exponential B(x) = exp(-rate x), then k can gain any multiple of E(t), the {@link
 * Growth} at that rate, and g can take it back. So the likelihood has a valley along which b nears
 * an exponential while the trends of k and g grow without bound. A search on the wrong side follows
 * it for ever, because the optimum lies beyond infinity. With b = B + w d and k = r + E s / w,
 *
 * <pre>ln m = a(x) + B(x) r(t) + d(x) (s E(t) + w r(t)) + g(t - x)</pre>
 *
 * <p>and that infinity is the ordinary point w = 0, which a search steps across. Times and ages are
 * in units of the fitted span, from the first year and from an age with many deaths. Not
 * thread-safe.
 */
final class SplitTrend implements Predictor {
  /** What a search moves. */
  enum Search {
    /** All but s and w, so that from w = 0 it finds the best fit at the far end of the ridge. */
    AT_INFINITY,
    /** Everything, with b = 1 at the younger reference age. */
    ACROSS_RIDGE,
    /** In effect a, b, k and g themselves, so that b can change sign at any age. */
    PLAIN
  }

  /** The shares of the deaths below the two ages at which B meets b. */
  private static final double YOUNGER_SHARE = 0.15;

  private static final double OLDER_SHARE = 0.7;

  /** Where b differs by more than e to this power between those ages, B stops following it. */
  private static final double STEEPEST = 1.5;

  private final Grid grid;
  private final int ages;
  private final int cohorts;
  private final int periods;
  private final int firstCohort;
  private final int firstPeriod;

  /** The positions of s, w and the rate. */
  private final int trend;

  private final int tie;
  private final int rate;

  private final int younger;
  private final int older;
  private final double span;
  private final double[] scaledAges;

  private final Search search;

  /** B and E at the rate that was last asked for. */
  private final double[] exponential;

  private final Growth[] growth;
  private double knownRate = Double.NaN;

  SplitTrend(Grid grid, Search search) {
    this.grid = grid;
    this.search = search;
    ages = grid.ages().size();
    cohorts = grid.cohorts().size();
    periods = grid.periods().size();
    firstCohort = 2 * ages;
    firstPeriod = firstCohort + cohorts;
    trend = firstPeriod + periods;
    tie = trend + 1;
    rate = tie + 1;
    younger = Math.min(ages - 2, grid.ageAtShareOfDeaths(YOUNGER_SHARE));
    older = Math.max(younger + 1, grid.ageAtShareOfDeaths(OLDER_SHARE));
    span = grid.periods().get(periods - 1).year() - firstYear();
    scaledAges =
        grid.ages().stream().mapToDouble(age -> (age.start() - referenceAge()) / span).toArray();
    exponential = new double[ages];
    growth = new Growth[periods];
  }

  @Override
  public double logRate(Cell cell, double[] theta, Derivatives derivatives) {
    useRate(theta[rate]);
    int a = 2 * cell.age();
    int d = a + 1;
    int g = firstCohort + cell.cohort();
    int r = firstPeriod + cell.period();
    double x = scaledAges[cell.age()];
    double base = exponential[cell.age()];
    Growth e = growth[cell.period()];
    double change = theta[trend] * e.value() + theta[tie] * theta[r];
    derivatives.first(a, 1);
    derivatives.first(d, change);
    derivatives.first(g, 1);
    derivatives.first(r, base + theta[tie] * theta[d]);
    derivatives.first(trend, theta[d] * e.value());
    derivatives.first(tie, theta[d] * theta[r]);
    derivatives.first(rate, theta[d] * theta[trend] * e.slope() - x * base * theta[r]);
    derivatives.second(d, r, theta[tie]);
    derivatives.second(d, trend, e.value());
    derivatives.second(d, tie, theta[r]);
    derivatives.second(r, tie, theta[d]);
    derivatives.second(rate, d, theta[trend] * e.slope());
    derivatives.second(rate, r, -x * base);
    derivatives.second(rate, trend, theta[d] * e.slope());
    derivatives.second(
        rate, rate, theta[d] * theta[trend] * e.curvature() + x * x * base * theta[r]);
    return theta[a] + base * theta[r] + theta[d] * change + theta[g];
  }

  @Override
  public int[] anchors(double[] theta) {
    int cohort = firstCohort + cohorts / 2;
    int lastPeriod = firstPeriod + periods - 1;
    int highest = firstPeriod + Positions.ofHighest(periods, t -> theta[firstPeriod + t]);
    int lowest = firstPeriod + Positions.ofHighest(periods, t -> -theta[firstPeriod + t]);
    // The scale of d is fixed by whichever of s and w counts for more.
    int scale =
        Math.abs(theta[trend]) > Math.abs(theta[tie]) * Math.max(theta[highest], -theta[lowest])
            ? trend
            : tie;
    boolean follows =
        theta[2 * older + 1] == 0 && Math.abs(theta[rate] * scaledAges[older]) < STEEPEST;
    return switch (search) {
      case AT_INFINITY ->
          new int[] {cohort, firstPeriod, lastPeriod, 2 * younger + 1, 2 * older + 1, trend, tie};
      case ACROSS_RIDGE ->
          new int[] {
            cohort, firstPeriod, lastPeriod, 2 * younger + 1, follows ? 2 * older + 1 : rate, scale
          };
      case PLAIN -> new int[] {cohort, highest, lowest, trend, tie, rate};
    };
  }

  /** Each age's mean rate, with w = 0. */
  double[] flatStart() {
    double[] theta = new double[rate + 1];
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
    double scale = b.get(younger);
    double fall = Math.log(scale / b.get(older));
    boolean follows = Math.abs(fall) < STEEPEST;
    double[] theta = new double[rate + 1];
    theta[rate] = follows ? fall / scaledAges[older] : 0;
    useRate(theta[rate]);
    double rise = scale * (k.get(periods - 1) - k.get(0)) / growth[periods - 1].value();
    for (int x = 0; x < ages; x++) {
      theta[2 * x] = leeCarter.level().get(x) + b.get(x) * k.get(0) + rise * agePart(x);
      theta[2 * x + 1] = follows && x == older ? 0 : b.get(x) / scale - exponential[x];
    }
    for (int c = 0; c < cohorts; c++) {
      theta[firstCohort + c] = rise * cohortPart(c);
    }
    for (int t = 0; t < periods; t++) {
      theta[firstPeriod + t] = scale * (k.get(t) - k.get(0)) - rise * growth[t].value();
    }
    theta[trend] = rise;
    theta[tie] = 1;
    return theta;
  }

  Terms terms(Optimum optimum) {
    Values theta = optimum.theta();
    useRate(theta.get(rate));
    double rise = theta.get(trend) / theta.get(tie);
    return new Terms(
        Values.of(ages, x -> theta.get(2 * x) - rise * agePart(x)),
        List.of(Values.of(ages, x -> exponential[x] + theta.get(tie) * theta.get(2 * x + 1))),
        List.of(Values.of(periods, t -> theta.get(firstPeriod + t) + rise * growth[t].value())),
        Values.of(cohorts, c -> theta.get(firstCohort + c) - rise * cohortPart(c)));
  }

  /**
   * The same rates with no trend in g, from two indexes. What g gives up is a multiple of E that k
   * offsets, so k loses it too, and only its product with b - B remains. No term is then large on
   * the ridge, where projecting k and g apart would not keep their curved trends cancelling.
   */
  Terms withoutOffsettingTrends(Optimum optimum) {
    Terms own = terms(optimum);
    SimpleRegression ofCohorts = new SimpleRegression();
    SimpleRegression ofGrowth = new SimpleRegression();
    for (int c = 0; c < cohorts; c++) {
      ofCohorts.addData(grid.cohorts().get(c), own.cohort().get(c));
      ofGrowth.addData(grid.cohorts().get(c), cohortPart(c));
    }
    double offset = -ofCohorts.getSlope() / ofGrowth.getSlope();
    Values b = own.loadings().get(0);
    Terms net =
        new Terms(
                Values.of(ages, x -> own.level().get(x) + offset * agePart(x)),
                own.loadings(),
                List.of(
                    Values.of(
                        periods, t -> own.indexes().get(0).get(t) - offset * growth[t].value())),
                Values.of(cohorts, c -> own.cohort().get(c) + offset * cohortPart(c)))
            .normalised();
    return new Terms(
        net.level(),
        List.of(net.loadings().get(0), Values.of(ages, x -> offset * (b.get(x) - exponential[x]))),
        List.of(net.indexes().get(0), Values.of(periods, t -> growth[t].value())),
        net.cohort());
  }

  private void useRate(double value) {
    if (Double.compare(value, knownRate) != 0) {
      knownRate = value;
      Arrays.setAll(exponential, x -> Math.exp(-value * scaledAges[x]));
      Arrays.setAll(
          growth, t -> Growth.of(value, (grid.periods().get(t).year() - firstYear()) / span));
    }
  }

  /** B(x) E(t) is -E(-x), which is this, plus E(t - x), which is the {@link #cohortPart}. */
  private double agePart(int age) {
    return -Growth.of(knownRate, -scaledAges[age]).value();
  }

  private double cohortPart(int cohort) {
    return Growth.of(knownRate, (grid.cohorts().get(cohort) - firstYear() + referenceAge()) / span)
        .value();
  }

  private int firstYear() {
    return grid.periods().get(0).year();
  }

  private int referenceAge() {
    return grid.ages().get(younger).start();
  }
}
