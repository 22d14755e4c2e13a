package org.graunt.survival;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.plugin.Context;

/**
 * The likelihood of an accelerated failure time model: the density at a death or survival to a
 * censored exit, over survival to the entry. Its parameters are the design's coefficients, the
 * intercept, and log sigma.
 */
final class AftLikelihood {
  private final Spells spells;
  private final ErrorDistribution distribution;
  private final Context context;

  /** The design's, and then ones. */
  private final double[][] columns;

  private final double[] logEntries;
  private final double[] logExits;

  AftLikelihood(Spells spells, Design design, ErrorDistribution distribution, Context context) {
    this.spells = spells;
    this.distribution = distribution;
    this.context = context;
    double[] ones = new double[spells.size()];
    Arrays.fill(ones, 1);
    columns =
        Stream.concat(IntStream.range(0, design.width()).mapToObj(design::column), Stream.of(ones))
            .toArray(double[][]::new);
    logEntries =
        IntStream.range(0, spells.size())
            .mapToDouble(spells::observedFrom)
            .map(Math::log)
            .toArray();
    logExits = IntStream.range(0, spells.size()).mapToDouble(spells::exit).map(Math::log).toArray();
  }

  /**
   * The intercept and log sigma to start from: the moments of the log exits, with no exit far above
   * them.
   */
  double[] start() {
    DoubleSummaryStatistics exits = DoubleStream.of(logExits).summaryStatistics();
    double mean = exits.getAverage();
    double spread =
        Math.sqrt(
            DoubleStream.of(logExits)
                .map(exit -> (exit - mean) * (exit - mean))
                .average()
                .orElseThrow());
    return new double[] {
      mean, spread > 0 ? Math.log(Math.max(spread, (exits.getMax() - mean) / 4)) : 0
    };
  }

  /** The columns' sums of squares and products about their means, which show collinearity. */
  double[][] scatter() {
    int width = columns.length - 1;
    double[][] raw = CrossProducts.of(columns, columns[width], context);
    double[][] scatter = new double[width][width];
    for (int a = 0; a < width; a++) {
      for (int b = 0; b < width; b++) {
        scatter[a][b] = raw[a][b] - raw[a][width] * raw[b][width] / spells.size();
      }
    }
    return scatter;
  }

  /** Each spell's mu. */
  double[] locations(double[] theta) {
    double[] locations = new double[spells.size()];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < locations.length; i++) {
        locations[i] += theta[j] * columns[j][i];
      }
    }
    return locations;
  }

  Derivatives at(double[] theta) {
    int scale = columns.length;
    Sums sums = new Sums(spells.size(), Math.exp(theta[scale]));
    double[] locations = locations(theta);
    for (int i = 0; i < locations.length; i++) {
      double exit = (logExits[i] - locations[i]) / sums.sigma;
      sums.add(
          i, exit, spells.died(i) ? distribution.logDensity(exit) : distribution.logTail(exit), 1);
      if (spells.died(i)) {
        sums.value -= theta[scale] + logExits[i];
        sums.scaleScore--;
      }
      if (logEntries[i] > Double.NEGATIVE_INFINITY) {
        double entry = (logEntries[i] - locations[i]) / sums.sigma;
        sums.add(i, entry, distribution.logTail(entry), -1);
      }
    }
    double[][] block = CrossProducts.of(columns, sums.locationInformation, context);
    double[] score = new double[scale + 1];
    double[][] information = new double[scale + 1][scale + 1];
    for (int j = 0; j < scale; j++) {
      score[j] = dot(columns[j], sums.locationScore);
      System.arraycopy(block[j], 0, information[j], 0, scale);
      information[j][scale] = dot(columns[j], sums.mixedInformation);
      information[scale][j] = information[j][scale];
    }
    score[scale] = sums.scaleScore;
    information[scale][scale] = sums.scaleInformation;
    return new Derivatives(sums.value, score, information);
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** The derivatives by each spell's mu and by log sigma, through z = (log t - mu) / sigma. */
  private static final class Sums {
    private final double sigma;
    private final double[] locationScore;
    private final double[] locationInformation;
    private final double[] mixedInformation;
    private double value;
    private double scaleScore;
    private double scaleInformation;

    Sums(int size, double sigma) {
      this.sigma = sigma;
      locationScore = new double[size];
      locationInformation = new double[size];
      mixedInformation = new double[size];
    }

    void add(int spell, double z, ErrorDistribution.Piece piece, int sign) {
      double mixed = sign * (piece.curvature() * z + piece.slope());
      value += sign * piece.value();
      locationScore[spell] -= sign * piece.slope() / sigma;
      scaleScore -= sign * piece.slope() * z;
      locationInformation[spell] -= sign * piece.curvature() / (sigma * sigma);
      mixedInformation[spell] -= mixed / sigma;
      scaleInformation -= mixed * z;
    }
  }
}
