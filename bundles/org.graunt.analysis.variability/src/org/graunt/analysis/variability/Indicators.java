package org.graunt.analysis.variability;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.lifespan.AgesAtDeath;
import org.graunt.lifespan.CompleteTables;

/** Measures of the centre and the spread of one life table's deaths. What is unknown is NaN. */
record Indicators(LifeTable table, AgesAtDeath all) {
  static final int ADULT_AGE = 10;

  /** About a third of adults die after the mode, so a fuller open group may well hold it. */
  private static final double SHARE_AFTER_MODE = 1.0 / 3;

  static Indicators of(LifeTable table) {
    return new Indicators(table, AgesAtDeath.of(table));
  }

  /** Per year of age; NaN in the open group. */
  static double density(AgesAtDeath.Deaths deaths) {
    AgeGroup age = deaths.row().age();
    return age.isOpen() ? Double.NaN : deaths.share() / age.width();
  }

  ScheduleKey key() {
    return table.key();
  }

  int firstAge() {
    return CompleteTables.firstAge(table);
  }

  double ex() {
    return table.rows().get(0).ex();
  }

  double sd() {
    return table.rows().get(0).sd();
  }

  double e0() {
    return firstAge() == 0 ? ex() : Double.NaN;
  }

  double s10() {
    return table.at(ADULT_AGE).map(LifeTable.Row::sd).orElse(Double.NaN);
  }

  /** The top of a parabola through the highest adult peak and its neighbours. */
  double mode() {
    AgesAtDeath adults = all.in(age -> age.start() >= ADULT_AGE);
    if (adults.in(AgeGroup::isOpen).probability() > SHARE_AFTER_MODE * adults.probability()) {
      return Double.NaN;
    }
    List<AgesAtDeath.Deaths> closed = adults.in(age -> !age.isOpen()).deaths();
    double[] x = closed.stream().mapToDouble(one -> one.row().age().position()).toArray();
    double[] y = closed.stream().mapToDouble(Indicators::density).toArray();
    int last = y.length - 1;
    int peak =
        IntStream.rangeClosed(1, last)
            .filter(i -> y[i] > y[i - 1])
            .reduce((best, i) -> y[i] > y[best] ? i : best)
            .orElse(last);
    if (peak == last) {
      return Double.NaN;
    }
    double rise = (y[peak] - y[peak - 1]) / (x[peak] - x[peak - 1]);
    double fall = (y[peak] - y[peak + 1]) / (x[peak + 1] - x[peak]);
    return (x[peak - 1] + x[peak] + (x[peak + 1] - x[peak - 1]) * rise / (rise + fall)) / 2;
  }

  /** The age by which this share has died, with lx linear in a group; NaN in the open group. */
  double quantile(double share) {
    double dead = 0;
    for (AgesAtDeath.Deaths one : all.deaths()) {
      if (dead + one.share() >= share) {
        return one.row().age().start() + (share - dead) / density(one);
      }
      dead += one.share();
    }
    return Double.NaN;
  }

  double interquartileRange() {
    return quantile(0.75) - quantile(0.25);
  }

  /** Half the mean difference between two people's remaining lives, over their mean. */
  double gini() {
    double dead = 0;
    double halfDifference = 0;
    for (AgesAtDeath.Deaths one : all.deaths()) {
      // Each age counts for those who die before it, and against those who die after.
      halfDifference += one.share() * one.age() * (2 * dead + one.share() - 1);
      dead += one.share();
    }
    return halfDifference / (all.mean() - firstAge());
  }

  /** The mean life expectancy that is left at death, with ex linear within a group. */
  double yearsLost() {
    List<AgesAtDeath.Deaths> deaths = all.deaths();
    double lost = all.isKnown() ? 0 : Double.NaN;
    for (int i = 0; i < deaths.size(); i++) {
      LifeTable.Row row = deaths.get(i).row();
      double next = i + 1 < deaths.size() ? deaths.get(i + 1).row().ex() : 0;
      lost += deaths.get(i).share() * (row.ex() + (next - row.ex()) * row.ax() / row.age().width());
    }
    return lost;
  }

  /** Keyfitz's entropy of the life table. */
  double entropy() {
    return yearsLost() / ex();
  }

  /** A clause on the measures that are missing although the table is whole. */
  Optional<String> doubt() {
    return all.isKnown() && (Double.isNaN(mode()) || Double.isNaN(interquartileRange()))
        ? Optional.of(
            "the mode or a quartile is not within the closed adult age groups, so the table summary"
                + " leaves it empty")
        : Optional.empty();
  }
}
