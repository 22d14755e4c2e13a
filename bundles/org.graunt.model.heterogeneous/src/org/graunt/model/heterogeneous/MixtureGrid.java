package org.graunt.model.heterogeneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.fitting.Creased;
import org.graunt.fitting.grid.Gridded;

/**
 * What {@link Thinning} gives, for a search: the rates of all groups first, and their derivatives
 * only if they are asked for. Each subpopulation is followed only while it has members.
 */
final class MixtureGrid implements Gridded.Grid, Creased {
  /** A subpopulation with this share of the oldest group's deaths no longer moves any rate. */
  private static final double UNFELT = 1e-20;

  /**
   * A crease hardly bends the loss if its subpopulation has a smaller share of its group's deaths.
   */
  private static final double SMOOTH = 1e-6;

  /** Further from a crease than this, nobody asks whether it matters. */
  private static final double NEAR = 0.002;

  private final int size;
  private final boolean open;

  /** For each year of age, the position of its group, or the one after the last if it has none. */
  private final int[] groupOf;

  private final double[] deaths;
  private final double[] lived;
  private final double[] rate;
  private final double[] weight;
  private final double[] unused;
  private final Strand[] strands;
  private double[] last = new double[0];

  /** One subpopulation by year of age, per birth of the whole. */
  private final class Strand {
    private final double[] alive = new double[groupOf.length + 1];

    /** The years lived by each who enters the age: 1 / (1 + m / 2). */
    private final double[] exposed = new double[groupOf.length];

    private double m0;
    private double growth;
    private int end;

    /** Adds its deaths and person-years, until they fall below the floor. */
    void live(double level, double beta, double share, double floor) {
      m0 = level;
      growth = Math.exp(beta);
      double own = m0;
      double left = share;
      int age = 0;
      for (; age < groupOf.length && own < Part.CERTAIN_DEATH && left >= floor; age++) {
        double years = 1 / (1 + own / 2);
        alive[age] = left;
        exposed[age] = years;
        int group = groupOf[age];
        lived[group] += left * years;
        deaths[group] += left * years * own;
        left *= (1 - own / 2) * years;
        own *= growth;
      }
      end = age;
      alive[age] = left < floor ? 0 : left;
      if (age < groupOf.length) {
        deaths[groupOf[age]] += alive[age];
        lived[groupOf[age]] += alive[age] / Part.CERTAIN_DEATH;
      } else if (open) {
        deaths[size - 1] += alive[age];
        lived[size - 1] += alive[age] / own;
      }
    }

    /** A rate's derivative is that of deaths - rate * lived, with the rate held, over lived. */
    void differentiate(double[] byLevel, double[] bySlope, double[] byShare) {
      Arrays.fill(byLevel, 0);
      Arrays.fill(bySlope, 0);
      Arrays.fill(byShare, 0);
      double aliveByLevel = 0;
      double aliveBySlope = 0;
      double own = m0;
      double year = 0;
      for (int age = 0; age < end; age++) {
        double years = exposed[age];
        double dying = own < Thinning.NO_EFFECT ? 0 : alive[age] * own * years * years;
        int group = groupOf[age];
        if (group < size) {
          double excess = weight[group] * years * (own - rate[group]);
          double direct = weight[group] * dying * (1 + rate[group] / 2);
          byLevel[group] += aliveByLevel * excess + direct;
          bySlope[group] += aliveBySlope * excess + direct * year;
          byShare[group] += alive[age] * excess;
        }
        double survival = (1 - own / 2) * years;
        aliveByLevel = aliveByLevel * survival - dying;
        aliveBySlope = aliveBySlope * survival - dying * year;
        own *= growth;
        year++;
      }
      if (alive[end] == 0) {
        return;
      }
      // The last of them die within the year, or in an open group live 1 / own years.
      int group = end < groupOf.length ? groupOf[end] : open ? size - 1 : size;
      if (group < size) {
        double ratio = rate[group] / (end < groupOf.length ? Part.CERTAIN_DEATH : own);
        double direct =
            end == groupOf.length ? ratio : own == Part.CERTAIN_DEATH ? (1 + ratio) / 2 : 0;
        byLevel[group] += weight[group] * (aliveByLevel * (1 - ratio) + alive[end] * direct);
        bySlope[group] += weight[group] * (aliveBySlope * (1 - ratio) + alive[end] * direct * end);
        byShare[group] += weight[group] * alive[end] * (1 - ratio);
      }
      // After a rate of exactly 2 nobody is left, but a slightly lower one would leave some.
      if (own == Part.CERTAIN_DEATH && end + 1 < groupOf.length && groupOf[end + 1] < size) {
        int next = groupOf[end + 1];
        double spared = weight[next] * alive[end] / 2 * (1 - rate[next] / 2);
        byLevel[next] -= spared;
        bySlope[next] -= spared * end;
      }
    }
  }

  MixtureGrid(int parts, List<AgeGroup> groups) {
    size = groups.size();
    open = groups.get(size - 1).isOpen();
    groupOf = new int[Thinning.end(groups.get(size - 1))];
    Arrays.fill(groupOf, size);
    for (int i = 0; i < size; i++) {
      Arrays.fill(groupOf, groups.get(i).start(), Thinning.end(groups.get(i)), i);
    }
    deaths = new double[size + 1];
    lived = new double[size + 1];
    rate = new double[size];
    weight = new double[size];
    unused = new double[size];
    strands = Stream.generate(Strand::new).limit(parts).toArray(Strand[]::new);
  }

  @Override
  public void rates(double[] theta, double[] rates) {
    last = theta.clone();
    Arrays.fill(deaths, 0);
    Arrays.fill(lived, 0);
    double remainder = 1;
    for (int j = 2; j < theta.length; j += 3) {
      remainder -= theta[j];
    }
    if (!(remainder >= 0)) {
      Arrays.fill(rates, Double.NaN);
      return;
    }
    // The last is mostly the largest, and lets the others end sooner.
    for (int j = theta.length - 2; j >= 0; j -= 3) {
      double unfelt =
          UNFELT
              * Math.min(lived[size - 1], deaths[size - 1])
              * (theta[j + 1] < 0 ? 0 : Math.min(1, theta[j]));
      strands[j / 3].live(
          theta[j],
          theta[j + 1],
          j + 2 < theta.length ? theta[j + 2] : remainder,
          Math.max(Thinning.VANISHED, unfelt));
    }
    for (int i = 0; i < size; i++) {
      rate[i] = lived[i] <= Thinning.VANISHED ? Part.CERTAIN_DEATH : deaths[i] / lived[i];
    }
    System.arraycopy(rate, 0, rates, 0, size);
  }

  @Override
  public void slopes(double[] weights, double[][] slopes) {
    for (int i = 0; i < size; i++) {
      weight[i] = lived[i] <= Thinning.VANISHED ? 0 : weights[i] / lived[i];
    }
    for (int j = 0; j < slopes.length; j += 3) {
      strands[j / 3].differentiate(
          slopes[j], slopes[j + 1], j + 2 < slopes.length ? slopes[j + 2] : unused);
    }
  }

  /**
   * Where a subpopulation's rate reaches certain death exactly at a birthday. Those that no group
   * feels would only hold the search back.
   */
  @Override
  public List<double[]> creases(double[] theta) {
    List<double[]> felt = new ArrayList<>();
    for (int j = 0; j < theta.length; j += 3) {
      double level = Math.log(theta[j] / Part.CERTAIN_DEATH);
      double age = Math.rint(-level / theta[j + 1]);
      if (age >= 1
          && age < groupOf.length
          && Math.abs(level + theta[j + 1] * age) < NEAR
          && isFelt(theta, strands[j / 3], (int) age)) {
        double[] crease = new double[theta.length + 1];
        crease[j] = 1 / theta[j];
        crease[j + 1] = age;
        crease[theta.length] = level + theta[j + 1] * age;
        felt.add(crease);
      }
    }
    return felt;
  }

  private boolean isFelt(double[] theta, Strand strand, int age) {
    if (!Arrays.equals(theta, last)) {
      rates(theta, unused);
    }
    return age <= strand.end && strand.alive[age] > SMOOTH * deaths[groupOf[age]];
  }
}
