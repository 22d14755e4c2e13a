package org.graunt.model.gmp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.plugin.Context;

/** Minimises equation 7 of Horiuchi and Wilmoth from several starts. */
final class Search {
  private static final double USUAL_THETA = 0.11;
  private static final double MOST_THETA = 1;
  private static final double LEAST_B = 1e-12;

  /** An estimated earlier B stays below this multiple of the first period's starting value. */
  private static final double MOST_EARLIER_RATIO = 20;

  /** The bounds of the variances in B, A and theta. The quadrature is accurate up to the last. */
  private static final double[] MOST_VARIANCES = {20, 1e4, 0.05};

  /** The same at each start. Frailty in B and in theta compete, so each in turn is the larger. */
  private static final double[][] FIRST_VARIANCES = {
    {0.15, 0, 0}, {0.01, 10, 0.008}, {0.4, 300, 0.002}
  };

  /** For the derivative by the variance in theta, which moves the quadrature's nodes. */
  private static final double VARIANCE_STEP = 1e-8;

  private final Grid grid;
  private final Layout layout;
  private final Frailty frailty;

  Search(Grid grid, Layout layout, Frailty frailty) {
    this.grid = grid;
    this.layout = layout;
    this.frailty = frailty;
  }

  /**
   * The best optimum.
   *
   * @throws ComputationException with a clause, if there is none
   */
  Optimum run(Context context) {
    BoundedDescent descent = descent();
    long free = IntStream.range(0, layout.size()).filter(j -> !descent.isFixed(j)).count();
    if (grid.usableCells() <= free) {
      throw new ComputationException(
          "its "
              + grid.usableCells()
              + " cells with deaths are too few for "
              + free
              + " parameters; select more ages or years");
    }
    // A later descent must be clearly better, so that rounding never picks among equal optima.
    NormalEquations best =
        Stream.of(FIRST_VARIANCES)
            .flatMap(variances -> descent.from(start(variances), context).stream())
            .reduce((first, next) -> next.loss() < first.loss() * (1 - 1e-8) ? next : first)
            .orElseThrow(
                () ->
                    new ComputationException(
                        "the search reached no optimum; try wider cells, fewer kinds of frailty, or"
                            + " constant earlier periods"));
    return Optimum.of(best, descent, grid.usableCells());
  }

  NormalEquations equations(double[] parameters) {
    NormalEquations equations = new NormalEquations(parameters);
    Rates rates = new Rates(grid, layout, parameters);
    Optional<Rates> moreVaried =
        frailty.inSlope() ? Optional.of(moreVaried(parameters)) : Optional.empty();
    double[] gradient = new double[parameters.length];
    double[] unused = new double[parameters.length];
    for (int period = 0; period < grid.periods().size(); period++) {
      Schedule observed = grid.periods().get(period);
      int step = grid.step(period);
      for (int age = 0; age < observed.size(); age++) {
        if (grid.isUsable(period, age)) {
          Arrays.fill(gradient, 0);
          double senescent = rates.senescent(step, age, gradient).rate();
          double rate = senescent + rates.background(step, age, gradient).rate();
          if (moreVaried.isPresent()) {
            gradient[Layout.SLOPE_VARIANCE] =
                (moreVaried.get().senescent(step, age, unused).rate() - senescent) / VARIANCE_STEP;
          }
          Arrays.setAll(gradient, j -> gradient[j] / rate);
          equations.add(
              observed.value(Measure.DEATHS, age),
              Math.log(observed.value(Measure.RATE, age) / rate),
              gradient);
        }
      }
    }
    return equations;
  }

  private Rates moreVaried(double[] parameters) {
    double[] moved = parameters.clone();
    moved[Layout.SLOPE_VARIANCE] += VARIANCE_STEP;
    return new Rates(grid, layout, moved);
  }

  private BoundedDescent descent() {
    double[] lower = new double[layout.size()];
    double[] upper = new double[layout.size()];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    Arrays.fill(lower, layout.indexOfB(0), layout.firstEarlier(), LEAST_B);
    Arrays.fill(upper, layout.firstEarlier(), upper.length, MOST_EARLIER_RATIO * usualLevel(0));
    upper[Layout.THETA] = MOST_THETA;
    upper[Layout.LEVEL_VARIANCE] = frailty.inLevel() ? MOST_VARIANCES[0] : 0;
    upper[Layout.BACKGROUND_VARIANCE] = frailty.inBackground() ? MOST_VARIANCES[1] : 0;
    upper[Layout.SLOPE_VARIANCE] = frailty.inSlope() ? MOST_VARIANCES[2] : 0;
    return new BoundedDescent(this::equations, lower, upper);
  }

  private double[] start(double[] variances) {
    double[] start = new double[layout.size()];
    start[Layout.THETA] = USUAL_THETA;
    System.arraycopy(variances, 0, start, Layout.LEVEL_VARIANCE, variances.length);
    for (int period = 0; period < grid.periods().size(); period++) {
      start[layout.indexOfB(period)] = usualLevel(period);
      start[layout.indexOfA(period)] = usualLevel(period) / 2;
    }
    Arrays.fill(start, layout.firstEarlier(), start.length, usualLevel(0));
    return start;
  }

  /** The B at which a Gompertz law of the usual slope gives the period's deaths. */
  private double usualLevel(int period) {
    Schedule observed = grid.periods().get(period);
    double deaths = 0;
    double risk = 0;
    for (int age = 0; age < observed.size(); age++) {
      if (grid.isUsable(period, age)) {
        deaths += observed.value(Measure.DEATHS, age);
        risk += observed.value(Measure.EXPOSURE, age) * Math.exp(USUAL_THETA * grid.width() * age);
      }
    }
    return deaths / risk;
  }
}
