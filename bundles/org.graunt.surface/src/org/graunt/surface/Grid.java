package org.graunt.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;

/** The cells of one stratum that a model is fitted to, numbered by age, period and cohort. */
public final class Grid {
  private final Observations all;
  private final Objective objective;
  private final List<AgeGroup> ages;
  private final List<ScheduleKey> periods;
  private final List<Integer> cohorts;
  private final List<Cell> observed;
  private final List<Cell> cells;

  Grid(Observations all, CellChoice choice, Objective objective) {
    this.all = all;
    this.objective = objective;
    int width = all.ages().size();
    int[] kept =
        IntStream.range(0, all.periods().size() * width)
            .filter(i -> choice.keeps(i / width, i % width))
            .toArray();
    int[] keptAges = distinct(kept, i -> i % width);
    int[] keptPeriods = distinct(kept, i -> i / width);
    int[] keptCohorts = distinct(kept, i -> all.cohort(i / width, i % width));
    // List.copyOf copies what Stream.toList gives, but not its own lists, so the getters are free.
    ages = List.copyOf(IntStream.of(keptAges).mapToObj(all.ages()::get).toList());
    periods = List.copyOf(IntStream.of(keptPeriods).mapToObj(all.periods()::get).toList());
    cohorts = List.copyOf(IntStream.of(keptCohorts).boxed().toList());
    List<Cell> found = new ArrayList<>();
    for (int i : kept) {
      int t = i / width;
      int x = i % width;
      found.add(
          new Cell(
              Arrays.binarySearch(keptAges, x),
              Arrays.binarySearch(keptPeriods, t),
              Arrays.binarySearch(keptCohorts, all.cohort(t, x)),
              all.deaths(t, x),
              all.exposure(t, x),
              Math.log(all.deaths(t, x) / all.exposure(t, x))));
    }
    observed = List.copyOf(found);
    cells = List.copyOf(found.stream().filter(objective::uses).toList());
  }

  private static int[] distinct(int[] cells, IntUnaryOperator valueOf) {
    int lowest = IntStream.of(cells).map(valueOf).min().orElse(0);
    BitSet present = new BitSet();
    for (int cell : cells) {
      present.set(valueOf.applyAsInt(cell) - lowest);
    }
    return present.stream().map(value -> value + lowest).toArray();
  }

  public Objective objective() {
    return objective;
  }

  public List<AgeGroup> ages() {
    return List.copyOf(ages);
  }

  public List<ScheduleKey> periods() {
    return List.copyOf(periods);
  }

  /** Each is a period's first year less a group's first age. */
  public List<Integer> cohorts() {
    return List.copyOf(cohorts);
  }

  /** Those that the objective uses. */
  public List<Cell> cells() {
    return List.copyOf(cells);
  }

  /** The {@link #cells}, and those with no deaths that least squares leaves out. */
  public List<Cell> observed() {
    return List.copyOf(observed);
  }

  public boolean hasCounts() {
    return all.hasCounts();
  }

  /** The log of each age group's rate over all periods. */
  public double[] ageLevels() {
    return levels(ages.size(), Cell::age, cell -> 0);
  }

  /** The log of each period's deaths over those that the age levels would give. */
  public double[] periodLevels(double[] ageLevels) {
    return levels(periods.size(), Cell::period, cell -> ageLevels[cell.age()]);
  }

  /** The position of the age group in which this share of all the deaths is reached. */
  public int ageAtShareOfDeaths(double share) {
    double[] deaths = new double[ages.size()];
    cells.forEach(cell -> deaths[cell.age()] += cell.deaths());
    double remaining = share * DoubleStream.of(deaths).sum();
    int age = 0;
    while (age < deaths.length - 1 && remaining > deaths[age]) {
      remaining -= deaths[age++];
    }
    return age;
  }

  Observations all() {
    return all;
  }

  private double[] levels(int count, ToIntFunction<Cell> groupOf, ToDoubleFunction<Cell> offset) {
    double[] deaths = new double[count];
    double[] expected = new double[count];
    for (Cell cell : cells) {
      deaths[groupOf.applyAsInt(cell)] += cell.deaths();
      expected[groupOf.applyAsInt(cell)] += cell.exposure() * Math.exp(offset.applyAsDouble(cell));
    }
    // A group without deaths gets the level of the lowest that has some, to keep a start finite.
    double[] levels =
        IntStream.range(0, count).mapToDouble(i -> Math.log(deaths[i] / expected[i])).toArray();
    double lowest = DoubleStream.of(levels).filter(Double::isFinite).min().orElse(0);
    return DoubleStream.of(levels).map(level -> Double.isFinite(level) ? level : lowest).toArray();
  }
}
