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
    LifeTable table =
        integrate
            ? integrated(law, ages)
            : LifeTable.ofRates(
                law.key(),
                ages,
                ages.stream()
                    .mapToDouble(law::rate)
                    .map(rate -> rate >= 0 ? rate : Double.NaN)
                    .toArray());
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

  private static LifeTable integrated(FittedLaw fitted, List<AgeGroup> ages) {
    Law law = fitted.law();
    double[] theta = fitted.theta();
    double[] mx = new double[ages.size()];
    double[] ax = new double[ages.size()];
    for (int i = 0; i < mx.length; i++) {
      AgeGroup age = ages.get(i);
      double rate = law.centralRate(age, theta, new double[theta.length]);
      mx[i] = rate >= 0 ? rate : Double.NaN;
      // From L = d / m: a = 1/m - p/q, which cancels to 1/2 where next to nobody dies.
      double odds =
          age.isOpen() ? 0 : 1 / Math.expm1(law.cumulativeHazard(age.start(), age.end(), theta));
      ax[i] = !age.isOpen() && mx[i] < 1e-8 ? 0.5 : 1 / mx[i] - odds;
    }
    return LifeTable.of(fitted.key(), ages, mx, ax);
  }
}
