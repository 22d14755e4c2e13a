package org.graunt.core.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;

/** The life table of a law, in single years up to the open group at 110. */
final class LawTable {
  private LawTable() {}

  static Outcome of(FittedLaw law, Optional<Integer> firstAge, boolean integrate) {
    List<AgeGroup> fitted = law.ages();
    int first = firstAge.orElse(fitted.isEmpty() ? 0 : fitted.get(0).start());
    int open =
        Math.max(
            OldAgeSmoothing.OPEN_AGE, fitted.isEmpty() ? 0 : fitted.get(fitted.size() - 1).start());
    List<AgeGroup> ages = AgeGroup.singleYears(first, open);
    LifeTable table = table(law, ages, integrate);
    List<String> failures =
        Double.isFinite(table.rows().get(0).ex())
            ? List.of()
            : List.of(
                "the law's hazard is negative or undefined at some age, or lets some people live"
                    + " for ever, so it has no life expectancy");
    List<String> warnings = new ArrayList<>(law.doubts(first, open));
    if (integrate && fitted.contains(AgeGroup.of(0, 1)) && first == 0) {
      warnings.add(
          "the law met the infant rate at a single age, so its integral over the first year can be"
              + " far from the data");
    }
    return new Outcome(table, warnings, failures);
  }

  /**
   * A year inside a wider fitted group is always integrated, because that is how the law met the
   * data. Within 0-4, its hazard at the age point can miss nearly all the infant deaths.
   */
  private static LifeTable table(FittedLaw fitted, List<AgeGroup> ages, boolean integrate) {
    double[] mx = ages.stream().mapToDouble(age -> unlessNegative(fitted.rate(age))).toArray();
    double[] ax = TimeOfDeath.of(ages, mx, fitted.key().stratum().sex());
    Law law = fitted.law();
    double[] theta = fitted.theta();
    List<AgeGroup> wide =
        fitted.ages().stream().filter(group -> !group.isSingleYear() && !group.isOpen()).toList();
    for (int i = 0; i < mx.length; i++) {
      AgeGroup age = ages.get(i);
      if (!age.isOpen() && (integrate || liesInOne(age, wide))) {
        mx[i] = unlessNegative(law.centralRate(age, theta, new double[theta.length]));
        // From L = d / m: a = 1/m - p/q, which cancels to 1/2 where next to nobody dies.
        double odds = 1 / Math.expm1(law.cumulativeHazard(age.start(), age.end(), theta));
        ax[i] = mx[i] < 1e-8 ? 0.5 : 1 / mx[i] - odds;
      }
    }
    return LifeTable.of(fitted.key(), ages, mx, ax);
  }

  private static boolean liesInOne(AgeGroup year, List<AgeGroup> groups) {
    return !groups.isEmpty()
        && groups.stream()
            .anyMatch(group -> group.start() <= year.start() && year.end() <= group.end());
  }

  private static double unlessNegative(double rate) {
    return rate >= 0 ? rate : Double.NaN;
  }
}
