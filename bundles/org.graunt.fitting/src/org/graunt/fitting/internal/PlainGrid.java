package org.graunt.fitting.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;
import org.graunt.fitting.grid.Gridded;

/** The grid of any law, from its rates and their gradients. */
final class PlainGrid implements Gridded.Grid {
  private final Law law;
  private final List<Parameter> parameters;
  private final List<AgeGroup> groups;
  private final AgePoint point;
  private final double[][] gradients;
  private final int[] shares;
  private double[] theta = new double[0];

  private PlainGrid(Law law, List<AgeGroup> groups, AgePoint point) {
    this.law = law;
    this.groups = groups;
    this.point = point;
    parameters = law.parameters();
    gradients = new double[groups.size()][parameters.size()];
    shares =
        IntStream.range(0, parameters.size()).filter(j -> parameters.get(j).isShare()).toArray();
  }

  /** The law's own grid, if it has one. */
  static Gridded.Grid of(Law law, List<AgeGroup> groups, AgePoint point) {
    return law instanceof Gridded gridded && !groups.isEmpty()
        ? gridded.grid(groups, point)
        : new PlainGrid(law, groups, point);
  }

  @Override
  public void rates(double[] values, double[] rates) {
    theta = values.clone();
    System.arraycopy(law.rates(groups, point, theta, gradients), 0, rates, 0, rates.length);
  }

  @Override
  public void slopes(double[] weights, double[][] slopes) {
    for (int j = 0; j < theta.length; j++) {
      double unit = parameters.get(j).isPositive() ? theta[j] : 1;
      for (int i = 0; i < weights.length; i++) {
        slopes[j][i] = weights[i] * (unit * gradients[i][j]);
      }
    }
    for (int i = 0; i < weights.length && shares.length > 0; i++) {
      double together = 0;
      for (int j : shares) {
        together += slopes[j][i];
      }
      for (int j : shares) {
        slopes[j][i] -= theta[j] * together;
      }
    }
  }
}
