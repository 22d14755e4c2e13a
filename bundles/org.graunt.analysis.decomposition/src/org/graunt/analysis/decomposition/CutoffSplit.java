package org.graunt.analysis.decomposition;

import java.util.Optional;
import java.util.function.Predicate;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.graunt.lifespan.AgesAtDeath;

/** Equations 4 and 5 of Tuljapurkar and Edwards for one life table. */
record CutoffSplit(LifeTable table, int cutoff, AgesAtDeath all) {
  /** The terms of equation 5, in the order of the table's columns. */
  enum Term {
    YOUNG_VARIANCE("Variance of young deaths"),
    YOUNG_MEAN("Mean of young deaths"),
    ADULT_VARIANCE("Variance of adult deaths"),
    ADULT_MEAN("Mean of adult deaths");

    private final String title;

    Term(String title) {
      this.title = title;
    }

    String title() {
      return title;
    }
  }

  static CutoffSplit of(LifeTable table, int cutoff) {
    return new CutoffSplit(table, cutoff, AgesAtDeath.of(table));
  }

  ScheduleKey key() {
    return table.key();
  }

  /** The age group that the cutoff lies inside, whose deaths are neither young nor adult. */
  Optional<AgeGroup> straddlingGroup() {
    return table.rows().stream()
        .map(LifeTable.Row::age)
        .filter(age -> age.start() < cutoff && cutoff < age.end())
        .findFirst();
  }

  Portion young() {
    return portion(age -> age.start() < cutoff);
  }

  Portion adult() {
    return portion(age -> age.start() >= cutoff);
  }

  double term(Term term) {
    return switch (term) {
      case YOUNG_VARIANCE -> young().within();
      case YOUNG_MEAN -> young().between(all.mean());
      case ADULT_VARIANCE -> adult().within();
      case ADULT_MEAN -> adult().between(all.mean());
    };
  }

  double share(Term term) {
    return term(term) / all.variance();
  }

  private Portion portion(Predicate<AgeGroup> ages) {
    if (!all.isKnown() || straddlingGroup().isPresent()) {
      return new Portion(Double.NaN, Double.NaN, Double.NaN);
    }
    return Portion.of(all.in(ages).probability(), all.in(ages));
  }
}
