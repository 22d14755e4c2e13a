package org.graunt.surface.projection;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.core.ComputationException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.core.surface.FittedSurface;

/**
 * Turns a model's rates into a whole life table on the rows of an observed one, so that the two
 * differ only by their rates. A pooled group is split as it was observed. Above the model's ages,
 * the observed rates are scaled as the model's oldest are, by a factor that fades to 1 at age 110.
 */
public final class Closing {
  /** From here, a model with terms for each age rests on few deaths. */
  public static final int USUAL_AGE = 100;

  /** Below it, an age without a rate is a gap, and not where the people ran out. */
  private static final int OLD_AGE = 80;

  private static final int UNCHANGING_AGE = 110;
  private static final int YEARS_FOLLOWED = 10;

  /** Nobody survives a day at this rate, and an infinite one would give no life table. */
  private static final double HIGHEST_RATE = 1e6;

  private final List<AgeGroup> ages;

  /** For each row below the tail, the model's group and the row's rate relative to it. */
  private final int[] sources;

  private final double[] shares;

  /**
   * For each row below the tail, its weight in the ratio of the model's rates to those observed.
   */
  private final double[] weights;

  private final double[] tailRates;
  private final double[] fading;

  private Closing(
      List<AgeGroup> ages,
      int[] sources,
      double[] shares,
      double[] weights,
      double[] tailRates,
      double[] fading) {
    this.ages = ages;
    this.sources = sources;
    this.shares = shares;
    this.weights = weights;
    this.tailRates = tailRates;
    this.fading = fading;
  }

  /**
   * On the life table of one period.
   *
   * @param closingAge the model's groups that start here or later are not used
   * @throws ComputationException with a clause, if there can be no life table
   */
  public static Closing of(
      FittedSurface surface, History history, ScheduleKey key, int closingAge) {
    List<AgeGroup> groups = surface.ages();
    double[] rates = surface.rates(surface.indexes(surface.periods().size() - 1));
    int first = IntStream.range(0, rates.length).filter(x -> rates[x] >= 0).findFirst().orElse(0);
    int end = first + 1;
    while (end < rates.length
        && (surface.closesLifeTable() || groups.get(end).start() < closingAge)) {
      int reached = (int) groups.get(end - 1).end();
      if (groups.get(end).start() > reached || Double.isNaN(rates[end])) {
        if (reached < OLD_AGE || surface.closesLifeTable()) {
          throw new ComputationException(
              "the model has no rate at age "
                  + reached
                  + ", so there are no life tables; select consecutive ages that have data");
        }
        break;
      }
      end++;
    }
    if (surface.closesLifeTable()) {
      double[] ones = DoubleStream.generate(() -> 1).limit(end - first).toArray();
      return new Closing(
          groups.subList(first, end),
          IntStream.range(first, end).toArray(),
          ones,
          ones,
          new double[0],
          new double[0]);
    }
    return onObservedRows(groups.subList(first, end), first, history, key);
  }

  private static Closing onObservedRows(
      List<AgeGroup> groups, int offset, History history, ScheduleKey key) {
    List<LifeTable.Row> rows =
        history.table(key).stream()
            .flatMap(table -> table.rows().stream())
            .filter(row -> row.age().start() >= groups.get(0).start())
            .toList();
    int[] sources =
        rows.stream().mapToInt(row -> groupOf(row.age(), groups)).takeWhile(x -> x >= 0).toArray();
    List<LifeTable.Row> tail = rows.subList(sources.length, rows.size());
    if (sources.length == 0
        || !rows.get(rows.size() - 1).age().isOpen()
        || tail.stream().anyMatch(row -> Double.isNaN(row.ax()))) {
      throw new ComputationException(
          "the data of "
              + key.years()
              + " has no complete life table to take the oldest ages from, so there are no life"
              + " tables; give data that ends in an open age group, or forecast a law");
    }
    double[] lived = rows.stream().mapToDouble(row -> history.weight(key, row)).toArray();
    double[] shares = new double[sources.length];
    for (int i = 0; i < shares.length; i++) {
      int group = sources[i];
      double share =
          rows.get(i).mx()
              / mean(
                  IntStream.range(0, sources.length).filter(j -> sources[j] == group),
                  lived,
                  j -> rows.get(j).mx());
      shares[i] = Double.isFinite(share) ? share : 1;
    }
    double top = rows.get(sources.length - 1).age().end();
    int[] followed =
        IntStream.range(0, sources.length)
            .filter(i -> rows.get(i).age().end() > top - YEARS_FOLLOWED && rows.get(i).mx() >= 0)
            .toArray();
    double deaths = IntStream.of(followed).mapToDouble(i -> lived[i] * rows.get(i).mx()).sum();
    double[] weights = new double[sources.length];
    IntStream.of(followed).forEach(i -> weights[i] = lived[i] / deaths);
    if (!tail.isEmpty() && !(deaths > 0)) {
      throw new ComputationException(
          "nobody died at the oldest fitted ages in "
              + key.years()
              + ", so the life tables cannot be closed; select other ages");
    }
    double centre = mean(IntStream.of(followed), lived, i -> rows.get(i).age().position());
    return new Closing(
        rows.stream().map(LifeTable.Row::age).toList(),
        IntStream.of(sources).map(x -> x + offset).toArray(),
        shares,
        weights,
        tail.stream().mapToDouble(LifeTable.Row::mx).toArray(),
        tail.stream()
            .mapToDouble(
                row ->
                    Math.max(0, UNCHANGING_AGE - row.age().position())
                        / Math.max(1, UNCHANGING_AGE - centre))
            .toArray());
  }

  private static int groupOf(AgeGroup row, List<AgeGroup> groups) {
    return IntStream.range(0, groups.size())
        .filter(x -> groups.get(x).start() <= row.start() && row.end() <= groups.get(x).end())
        .findFirst()
        .orElse(-1);
  }

  private static double mean(IntStream rows, double[] weights, IntToDoubleFunction valueAt) {
    int[] chosen = rows.toArray();
    return IntStream.of(chosen).mapToDouble(i -> weights[i] * valueAt.applyAsDouble(i)).sum()
        / IntStream.of(chosen).mapToDouble(i -> weights[i]).sum();
  }

  /** The rows of its life tables. */
  public List<AgeGroup> ages() {
    return List.copyOf(ages);
  }

  /** The first age whose rate is not the model's, if there is one. */
  public OptionalInt tailAge() {
    return tailRates.length == 0
        ? OptionalInt.empty()
        : OptionalInt.of(ages.get(sources.length).start());
  }

  /** The rate of each row, from those of the surface's ages. */
  public double[] rates(double[] modelRates) {
    double[] rates = new double[ages.size()];
    double ratio = 0;
    for (int i = 0; i < sources.length; i++) {
      rates[i] = Math.min(HIGHEST_RATE, modelRates[sources[i]]) * shares[i];
      ratio += weights[i] * rates[i];
    }
    double logRatio = Math.log(ratio);
    for (int i = 0; i < tailRates.length; i++) {
      rates[sources.length + i] = tailRates[i] * Math.exp(fading[i] * logRatio);
    }
    return rates;
  }

  public LifeTable table(ScheduleKey key, double[] modelRates) {
    return LifeTable.ofRates(key, ages, rates(modelRates));
  }
}
