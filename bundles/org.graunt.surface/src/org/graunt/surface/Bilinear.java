package org.graunt.surface;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.graunt.core.ComputationException;
import org.graunt.core.chart.Values;
import org.graunt.core.plugin.Context;

/** Lee and Carter's a(x) + b(x) k(t). Each age's a and b stand together, and k follows them. */
public final class Bilinear implements Predictor {
  private final Grid grid;
  private final int ages;
  private final int periods;

  public Bilinear(Grid grid) {
    this.grid = grid;
    ages = grid.ages().size();
    periods = grid.periods().size();
  }

  /**
   * The optimum from two starts. Least squares on a full grid starts at its optimum, the singular
   * vectors; with counts or gaps, the other start is the same change at every age.
   */
  public Optimum fit(Context context) {
    Optimum fromVectors = Newton.minimise(this, grid, singularVectors(), context);
    boolean exact = grid.objective() == Objective.LOG_LS && grid.cells().size() == ages * periods;
    return exact ? fromVectors : fromVectors.orBetter(fitFromEvenChange(context));
  }

  /** The optimum that is reached from the same change at every age. */
  public Optimum fitFromEvenChange(Context context) {
    double[] level = grid.ageLevels();
    double[] index = grid.periodLevels(level);
    return Newton.minimise(this, grid, packed(level, x -> 1, t -> index[t]), context);
  }

  public Terms terms(Optimum optimum) {
    return new Terms(
        optimum.slice(0, 2, ages),
        List.of(optimum.slice(1, 2, ages)),
        List.of(optimum.slice(2 * ages, 1, periods)),
        Values.of());
  }

  @Override
  public double logRate(Cell cell, double[] theta, Derivatives derivatives) {
    int a = 2 * cell.age();
    int b = a + 1;
    int k = 2 * ages + cell.period();
    derivatives.first(a, 1);
    derivatives.first(b, theta[k]);
    derivatives.first(k, theta[b]);
    derivatives.second(b, k, 1);
    return theta[a] + theta[b] * theta[k];
  }

  /** The highest and the lowest k fix its level and its scale. */
  @Override
  public int[] anchors(double[] theta) {
    int first = 2 * ages;
    return new int[] {
      first + Positions.ofHighest(periods, t -> theta[first + t]),
      first + Positions.ofHighest(periods, t -> -theta[first + t])
    };
  }

  /** Of the log rates less each age's mean, with 0 for the cells that have none. */
  private double[] singularVectors() {
    List<Cell> positive = grid.cells().stream().filter(cell -> cell.deaths() > 0).toList();
    double[] level = new double[ages];
    int[] counts = new int[ages];
    for (Cell cell : positive) {
      level[cell.age()] += cell.logRate();
      counts[cell.age()]++;
    }
    Arrays.setAll(level, x -> level[x] / counts[x]);
    DMatrixRMaj centred = new DMatrixRMaj(ages, periods);
    positive.forEach(
        cell -> centred.set(cell.age(), cell.period(), cell.logRate() - level[cell.age()]));
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(ages, periods, false, true, true);
    if (!svd.decompose(centred.copy())) {
      throw new ComputationException("the singular value decomposition did not converge");
    }
    double[] values = svd.getSingularValues();
    int largest = Positions.ofHighest(svd.numberOfSingularValues(), i -> values[i]);
    DMatrixRMaj right = svd.getV(null, false);
    return packed(
        level,
        x ->
            IntStream.range(0, periods)
                .mapToDouble(t -> centred.get(x, t) * right.get(t, largest))
                .sum(),
        t -> right.get(t, largest));
  }

  private double[] packed(double[] level, IntToDoubleFunction loading, IntToDoubleFunction index) {
    double[] theta = new double[2 * ages + periods];
    for (int x = 0; x < ages; x++) {
      theta[2 * x] = level[x];
      theta[2 * x + 1] = loading.applyAsDouble(x);
    }
    for (int t = 0; t < periods; t++) {
      theta[2 * ages + t] = index.applyAsDouble(t);
    }
    return theta;
  }
}
