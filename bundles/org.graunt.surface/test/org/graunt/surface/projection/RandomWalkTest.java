package org.graunt.surface.projection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Population;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.surface.FittedSurface;
import org.junit.jupiter.api.Test;

class RandomWalkTest {
  /** Invented: k, twice k, and a constant, so that the covariance is singular. */
  private record Series(List<Integer> years, List<Double> k) implements FittedSurface {
    @Override
    public List<ScheduleKey> periods() {
      Stratum stratum = Stratum.of(Population.of("Invented"), Sex.MALE, Timeline.PERIOD);
      return years.stream().map(year -> stratum.in(YearSpan.of(year))).toList();
    }

    @Override
    public List<AgeGroup> ages() {
      return List.of(AgeGroup.openFrom(0));
    }

    @Override
    public List<String> indexNames() {
      return List.of("k", "twice", "constant");
    }

    @Override
    public double[] indexes(int period) {
      return new double[] {k.get(period), 2 * k.get(period), 7};
    }

    @Override
    public double[] rates(double[] indexes) {
      return new double[] {Math.exp(indexes[0])};
    }
  }

  /** The drift is -12 / 6. The steps miss it by 1, -1 and 0, so the variance is (1 + 1/4) / 2. */
  private static final RandomWalk WALK =
      new RandomWalk(new Series(List.of(2000, 2001, 2005, 2006), List.of(0.0, -1.0, -10.0, -12.0)));

  private static double upperQuartileAfterNineYears(boolean uncertainDrift) {
    double[] ends =
        new SplittableRandom(1)
            .longs(400_000)
            .mapToDouble(
                seed -> WALK.path(new double[] {4, 5}, new Shocks(seed, 1), uncertainDrift)[2][0])
            .toArray();
    return Spread.of(ends, 0.5).upper();
  }

  @Test
  void aGapCountsAsOneLongStep() {
    assertEquals(-2, WALK.drift(0), 1e-12);
    assertEquals(Math.sqrt(0.625), WALK.volatility(0), 1e-12);
    assertEquals(Math.sqrt(0.625 / 6), WALK.driftError(0), 1e-12);
  }

  @Property(tries = 20, seed = "1")
  void indexesThatMovedTogetherStayTogether(@ForAll long seed) {
    double[] end = WALK.path(new double[] {1, 1, 1}, new Shocks(seed, 1), true)[3];
    assertEquals(2 * end[0], end[1], 1e-9);
    assertEquals(7, end[2]);
  }

  /** The upper quartiles are 0.6745 for the normal, and 0.8165 for t on two degrees of freedom. */
  @Test
  void pathsAreNormalOrWithAnUncertainDriftStudents() {
    assertEquals(-30 + 0.6745 * Math.sqrt(0.625 * 9), upperQuartileAfterNineYears(false), 0.02);
    assertEquals(
        -30 + 0.8165 * Math.sqrt(0.625 * (9 + 81 / 6.0)), upperQuartileAfterNineYears(true), 0.04);
  }
}
