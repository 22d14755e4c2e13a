package org.graunt.lifespan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.lifetable.LifeTable;

/** The deaths of those who reach some age of a life table, each group's at x + ax. Immutable. */
public final class AgesAtDeath {
  /** Among fewer survivors than this, a published table's dx has fewer digits than its qx. */
  private static final double FEW_SURVIVORS = 0.01 * LifeTable.RADIX;

  /**
   * The deaths in one age group.
   *
   * @param share of those who reach the first age
   */
  public record Deaths(LifeTable.Row row, double share) {
    public double age() {
      return row.age().start() + row.ax();
    }
  }

  private final List<Deaths> deaths;

  private AgesAtDeath(List<Deaths> deaths) {
    this.deaths = deaths;
  }

  /** From the table's first age. */
  public static AgesAtDeath of(LifeTable table) {
    return of(table, CompleteTables.firstAge(table));
  }

  /** Has no deaths, and NaN for its moments, unless the table is whole from this exact age on. */
  public static AgesAtDeath of(LifeTable table, int age) {
    Optional<LifeTable.Row> first = table.at(age).filter(row -> !Double.isNaN(row.sd()));
    if (first.isEmpty()) {
      return new AgesAtDeath(List.of());
    }
    boolean byDeaths = first.get().lx() > FEW_SURVIVORS;
    List<Deaths> counted = new ArrayList<>();
    double alive = 1;
    for (LifeTable.Row row : table.rows()) {
      if (row.age().start() >= age && alive > 0) {
        counted.add(new Deaths(row, byDeaths ? row.dx() : alive * row.qx()));
        alive *= 1 - row.qx();
      }
    }
    double all = new AgesAtDeath(counted).probability();
    return new AgesAtDeath(
        counted.stream().map(one -> new Deaths(one.row(), one.share() / all)).toList());
  }

  public boolean isKnown() {
    return !deaths.isEmpty();
  }

  /** In order of age. */
  public List<Deaths> deaths() {
    return List.copyOf(deaths);
  }

  /** Those in some of the age groups, with their shares as they are. */
  public AgesAtDeath in(Predicate<AgeGroup> ages) {
    return new AgesAtDeath(deaths.stream().filter(one -> ages.test(one.row().age())).toList());
  }

  public double probability() {
    return sum(one -> 1);
  }

  public double mean() {
    return sum(Deaths::age) / probability();
  }

  public double variance() {
    double mean = mean();
    return sum(one -> Math.pow(one.age() - mean, 2)) / probability();
  }

  /** The sum of a quantity times the shares. It is not evaluated where nobody dies. */
  public double sum(ToDoubleFunction<Deaths> quantity) {
    return deaths.stream()
        .filter(one -> one.share() != 0)
        .mapToDouble(one -> one.share() * quantity.applyAsDouble(one))
        .sum();
  }
}
