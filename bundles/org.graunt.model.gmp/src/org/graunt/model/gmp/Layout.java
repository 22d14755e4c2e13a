package org.graunt.model.gmp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.core.data.YearSpan;

/**
 * Where each parameter is kept: theta, the three variances of frailty, A and then B for each
 * period, and any estimated earlier B.
 */
final class Layout {
  static final int THETA = 0;
  static final int LEVEL_VARIANCE = 1;
  static final int BACKGROUND_VARIANCE = 2;
  static final int SLOPE_VARIANCE = 3;

  private static final int FIRST_LEVEL = 4;

  private final Grid grid;
  private final int earlier;
  private final boolean estimatesEarlier;
  private final List<Level> background;
  private final List<Level> senescent;

  Layout(Grid grid, GmpOptions options, EarlierTrend trend) {
    this.grid = grid;
    earlier = grid.ages().size() - 1;
    // With frailty in the background alone, no earlier senescent mortality leaves a trace.
    boolean selective = options.frailty() != Frailty.A;
    estimatesEarlier = selective && options.earlier() == EarlierPeriods.ESTIMATED;
    boolean follows = options.earlier() == EarlierPeriods.TREND;
    double[] constant = DoubleStream.generate(() -> 1).limit(earlier).toArray();
    double[] ofA =
        follows && options.frailty().inBackground()
            ? trend.ratios(EarlierTrend.BACKGROUND_AGES)
            : constant;
    double[] ofB = follows && selective ? trend.ratios(EarlierTrend.SENESCENT_AGES) : constant;
    int firstB = FIRST_LEVEL + grid.periods().size();
    int firstEarlier = firstB + grid.periods().size();
    background = levels(i -> Level.times(ofA[i], FIRST_LEVEL), FIRST_LEVEL);
    senescent =
        levels(
            i -> estimatesEarlier ? Level.times(1, firstEarlier + i) : Level.times(ofB[i], firstB),
            firstB);
  }

  int size() {
    return firstEarlier() + (estimatesEarlier ? earlier : 0);
  }

  int indexOfA(int period) {
    return FIRST_LEVEL + period;
  }

  int indexOfB(int period) {
    return FIRST_LEVEL + grid.periods().size() + period;
  }

  /** The parameters from here to the end are the estimated earlier values of B. */
  int firstEarlier() {
    return indexOfB(grid.periods().size());
  }

  Level background(int step) {
    return background.get(step + earlier);
  }

  Level senescent(int step) {
    return senescent.get(step + earlier);
  }

  /** For messages. */
  String name(int index) {
    if (index < FIRST_LEVEL) {
      return List.of("theta", "alpha", "alpha_a", "alpha_theta").get(index);
    }
    return index < indexOfB(0) ? "background" : "senescent";
  }

  /** Those of a level; empty for a parameter of all periods. */
  Optional<YearSpan> years(int index) {
    if (index < FIRST_LEVEL) {
      return Optional.empty();
    }
    return Optional.of(
        index < firstEarlier()
            ? grid.periods().get((index - FIRST_LEVEL) % grid.periods().size()).key().years()
            : grid.yearsAt(index - firstEarlier() - earlier));
  }

  /** For every step from the earliest. One without data lies on the line between its neighbours. */
  private List<Level> levels(IntFunction<Level> ofEarlier, int first) {
    List<Level> levels = new ArrayList<>(IntStream.range(0, earlier).mapToObj(ofEarlier).toList());
    levels.add(Level.times(1, first));
    for (int period = 1; period < grid.periods().size(); period++) {
      int gap = grid.step(period) - grid.step(period - 1);
      for (int step = 1; step <= gap; step++) {
        double share = (double) step / gap;
        levels.add(new Level(first + period, share, first + period - 1, 1 - share));
      }
    }
    return levels;
  }
}
