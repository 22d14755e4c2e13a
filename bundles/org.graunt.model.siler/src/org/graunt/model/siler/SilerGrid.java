package org.graunt.model.siler;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.Law;
import org.graunt.fitting.grid.Gridded;

/**
 * Siler's rates in a schedule. From one year to the next, each term changes by a constant factor.
 */
final class SilerGrid implements Gridded.Grid {
  /** A term this small changes no digit, and arithmetic on its products is very slow. */
  private static final double VANISHED = 1e-100;

  private final Law law;
  private final List<AgeGroup> groups;
  private final double[] ages;
  private final double[] childhood;
  private final double[] senescent;
  private double background;

  /** The positions of the groups that are no single years, and their gradients. */
  private final int[] wide;

  private final double[][] gradients;

  SilerGrid(Law law, List<AgeGroup> groups, AgePoint point) {
    this.law = law;
    this.groups = groups;
    ages = new double[groups.size()];
    Arrays.setAll(ages, i -> point.of(groups.get(i).start()));
    childhood = new double[ages.length];
    senescent = new double[ages.length];
    wide = IntStream.range(0, ages.length).filter(i -> !groups.get(i).isSingleYear()).toArray();
    gradients = new double[wide.length][law.parameters().size()];
  }

  @Override
  public void rates(double[] theta, double[] rates) {
    fill(childhood, theta[0], -theta[1]);
    fill(senescent, theta[2], theta[3]);
    background = Math.exp(theta[4]);
    for (int i = 0; i < rates.length; i++) {
      rates[i] = childhood[i] + senescent[i] + background;
    }
    for (int k = 0; k < wide.length; k++) {
      rates[wide[k]] = law.centralRate(groups.get(wide[k]), theta, gradients[k]);
    }
  }

  @Override
  public void slopes(double[] weights, double[][] slopes) {
    weigh(childhood, weights, -1, slopes[0], slopes[1]);
    weigh(senescent, weights, 1, slopes[2], slopes[3]);
    double[] byBackground = slopes[4];
    for (int i = 0; i < weights.length; i++) {
      byBackground[i] = weights[i] * background;
    }
    for (int k = 0; k < wide.length; k++) {
      for (int j = 0; j < slopes.length; j++) {
        slopes[j][wide[k]] = weights[wide[k]] * gradients[k][j];
      }
    }
  }

  private void fill(double[] term, double level, double slope) {
    double factor = Math.exp(slope);
    int i = 0;
    while (i < term.length) {
      double value = Math.exp(level + slope * ages[i]);
      if (value < VANISHED && slope <= 0) {
        Arrays.fill(term, i, term.length, 0);
        return;
      }
      term[i++] = value;
      for (; i < term.length && ages[i] - ages[i - 1] == 1 && value > VANISHED; i++) {
        value *= factor;
        term[i] = value;
      }
    }
  }

  private void weigh(
      double[] term, double[] weights, double sign, double[] byLevel, double[] bySlope) {
    for (int i = 0; i < weights.length; i++) {
      byLevel[i] = weights[i] * term[i];
      bySlope[i] = sign * ages[i] * byLevel[i];
    }
  }
}
