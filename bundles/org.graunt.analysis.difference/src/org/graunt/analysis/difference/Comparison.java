package org.graunt.analysis.difference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Timeline;
import org.graunt.core.lifetable.LifeTable;

/** The gaps of one pair of life tables, with clauses on what to know and on what failed. */
record Comparison(List<Gap> gaps, List<String> warnings, List<String> failures) {
  private static final int ADULT_AGE = 10;

  /** Too few die after this age for their grouping to show in the spread. */
  private static final int EXTREME_AGE = 105;

  /** By default e0 and s10, each from the first shared age that is no younger. */
  static Comparison of(
      LifeTable reference,
      LifeTable compared,
      Optional<List<Statistic>> wanted,
      Optional<CauseShares> shares) {
    List<Statistic> statistics =
        wanted.orElseGet(
            () ->
                List.of(
                    new Statistic(false, sharedAge(reference, compared, 0)),
                    new Statistic(true, sharedAge(reference, compared, ADULT_AGE))));
    List<Gap> gaps =
        statistics.stream()
            .distinct()
            .map(one -> Gap.of(one, reference, compared, shares))
            .toList();
    List<String> warnings = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Gap gap : gaps) {
      Statistic statistic = gap.statistic();
      String subject = "the gap in " + statistic + " from " + reference.key().stratum();
      if (reference.at(statistic.age()).isEmpty() || compared.at(statistic.age()).isEmpty()) {
        failures.add(
            subject
                + " needs an age group that starts at "
                + statistic.age()
                + " on both sides; choose another age with measures");
      } else if (gap.parts().isEmpty()) {
        // A cohort that is still alive is no failure of its life table either.
        (compared.key().stratum().timeline() == Timeline.COHORT ? warnings : failures)
            .add(subject + " is not split, as a life table is incomplete or does not add up");
      } else if (statistic.isSpread()
          && !groups(reference, statistic).equals(groups(compared, statistic))) {
        warnings.add(subject + " comes partly from the two sides' different age groups");
      }
    }
    return new Comparison(gaps, warnings, failures);
  }

  private static int sharedAge(LifeTable reference, LifeTable compared, int youngest) {
    return reference.rows().stream()
        .map(row -> row.age().start())
        .filter(age -> age >= youngest && compared.at(age).isPresent())
        .findFirst()
        .orElse(youngest);
  }

  private static List<AgeGroup> groups(LifeTable table, Statistic from) {
    return table.rows().stream()
        .map(LifeTable.Row::age)
        .filter(age -> age.start() >= from.age() && age.start() < EXTREME_AGE)
        .toList();
  }
}
