package org.graunt.surface;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.core.chart.Values;
import org.graunt.core.plugin.Context;

/**
 * Newton's method on all the parameters at once, with Fisher scoring wherever the Hessian is not
 * positive definite, and steps halved until the loss falls. Nothing in it is random.
 */
public final class Newton {
  private static final int MOST_STEPS = 200;
  private static final double SHORTEST_STEP = 1e-10;

  /** The search ends when a full step promises less than this share of the loss. */
  private static final double TOLERANCE = 1e-11;

  /** A promised gain this small can be lost in the rounding of the loss. */
  private static final double ROUNDING = 1e-7;

  private final Predictor predictor;
  private final List<Cell> cells;
  private final Objective objective;
  private final Derivatives derivatives = new Derivatives();
  private final Skyline information;
  private final Skyline hessian;
  private final double[] descent;
  private double[] theta;
  private double loss;
  private int free;
  private int rank;

  private Newton(Predictor predictor, Grid grid, double[] start) {
    this.predictor = predictor;
    cells = grid.cells();
    objective = grid.objective();
    information = new Skyline(start.length);
    hessian = new Skyline(start.length);
    descent = new double[start.length];
    theta = start.clone();
    loss = accumulate(theta);
  }

  public static Optimum minimise(Predictor predictor, Grid grid, double[] start, Context context) {
    Newton search = new Newton(predictor, grid, start);
    boolean converged = search.run(context);
    return new Optimum(
        Values.of(search.theta), search.loss, search.rank, search.free - search.rank, converged);
  }

  private boolean run(Context context) {
    for (int count = 0; count < MOST_STEPS; count++) {
      context.checkCancelled();
      double[] step = step();
      double promised = 0;
      for (int j = 0; j < step.length; j++) {
        promised += step[j] * descent[j];
      }
      if (promised < TOLERANCE * (1 + loss)) {
        // The last step gains nothing that shows in the loss, but doubles the correct digits.
        moveIfBelow(step, 1, loss + ROUNDING, this::lossAt);
        return true;
      }
      // Nearly every full step is taken, so its derivatives are found with its loss.
      if (!moveIfBelow(step, 1, loss, this::accumulate)) {
        double share = 0.5;
        while (!moveIfBelow(step, share, loss, this::lossAt)) {
          share /= 2;
          if (share < SHORTEST_STEP) {
            return promised < ROUNDING * (1 + loss);
          }
        }
        accumulate(theta);
      }
    }
    return false;
  }

  private double[] step() {
    BitSet held = new BitSet();
    IntStream.of(predictor.anchors(theta)).forEach(held::set);
    free = theta.length - held.cardinality();
    rank = hessian.factor(held);
    if (rank == free) {
      return hessian.solve(descent);
    }
    rank = information.factor(held);
    return information.solve(descent);
  }

  /** Returns the loss, and leaves its derivatives for the next step. */
  private double accumulate(double[] values) {
    double sum = 0;
    information.clear();
    hessian.clear();
    Arrays.fill(descent, 0);
    int[] parameters = derivatives.parameters;
    double[] slopes = derivatives.slopes;
    for (Cell cell : cells) {
      double logRate = predictor.logRate(cell, values, derivatives.cleared());
      sum += objective.loss(cell, logRate);
      double weight = objective.curvature(cell, logRate);
      double slope = objective.slope(cell, logRate, weight);
      for (int i = 0; i < derivatives.firsts; i++) {
        descent[parameters[i]] -= slope * slopes[i];
        for (int j = 0; j <= i; j++) {
          information.add(parameters[i], parameters[j], weight * slopes[i] * slopes[j]);
        }
      }
      for (int i = 0; i < derivatives.seconds; i++) {
        hessian.add(derivatives.rows[i], derivatives.columns[i], slope * derivatives.curvatures[i]);
      }
    }
    hessian.add(information);
    return sum;
  }

  private boolean moveIfBelow(
      double[] step, double share, double limit, ToDoubleFunction<double[]> lossOf) {
    double[] trial = new double[theta.length];
    Arrays.setAll(trial, j -> theta[j] + share * step[j]);
    double trialLoss = lossOf.applyAsDouble(trial);
    boolean lower = trialLoss < limit;
    if (lower) {
      theta = trial;
      loss = trialLoss;
    }
    return lower;
  }

  private double lossAt(double[] values) {
    double sum = 0;
    for (Cell cell : cells) {
      sum += objective.loss(cell, predictor.logRate(cell, values, derivatives.cleared()));
    }
    return sum;
  }
}
