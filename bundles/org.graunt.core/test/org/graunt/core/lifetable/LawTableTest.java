package org.graunt.core.lifetable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LawTableTest {
  /** A constant hazard, and one of which the second parameter's worth is spent just after birth. */
  private static final class EarlyDeaths implements Law {
    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.of("level", "Constant hazard"),
          Parameter.of("early", "Cumulative early hazard"));
    }

    @Override
    public double hazard(double age, double[] theta) {
      return theta[0] + theta[1] * 30 * Math.exp(-30 * age);
    }
  }

  private static FittedLaw law(double level, double early) {
    return FittedLaw.of(new EarlyDeaths(), new double[] {level, early}, AgePoint.MID);
  }

  private static FittedLaw fittedTo(FittedLaw law, List<AgeGroup> ages, double variance) {
    return law.estimatedFrom(
        Invented.KEY, ages, FitStatus.CONVERGED, new double[][] {{variance, 0}, {0, 0}});
  }

  @Test
  void anIntegratedConstantHazardHasItsReciprocalAsLifeExpectancyAtEveryAge() {
    for (LifeTable.Row row : LawTable.of(law(0.2, 0), Optional.empty(), true).table().rows()) {
      assertEquals(5, row.ex(), 1e-9);
    }
  }

  @Test
  void aLawFittedToWideGroupsKeepsTheDeathsThatPrecedeTheAgePoint() {
    LifeTable table =
        LawTable.of(fittedTo(law(0.02, 0.1), Invented.groups(0, 95, 5), 0), Optional.empty(), false)
            .table();
    assertEquals(Math.exp(-0.2), table.at(5).orElseThrow().lx() / LifeTable.RADIX, 1e-9);
  }

  @Test
  void aLawFittedToSingleYearsGivesItsHazardAtTheAgePoint() {
    LifeTable table =
        LawTable.of(fittedTo(law(0.02, 0.1), Invented.groups(0, 95, 1), 0), Optional.empty(), false)
            .table();
    assertEquals(0.02 + 3 * Math.exp(-15), table.rows().get(0).mx(), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.01})
  void aHazardThatKillsNobodyOrIsNegativeIsAFailure(double level) {
    Outcome outcome = LawTable.of(law(level, 0), Optional.empty(), false);
    assertEquals(Double.NaN, outcome.table().rows().get(0).ex());
    assertEquals(1, outcome.failures().size());
  }

  @Test
  void extrapolationFromFourGroupsIsCalledUndeterminedAndAbsurd() {
    String warnings =
        LawTable.of(fittedTo(law(0.01, 0), Invented.groups(40, 55, 5), 1e-4), Optional.of(0), false)
            .warnings()
            .toString();
    for (String part :
        List.of("younger ages are extrapolated", "only below age 60", "undetermined", "absurd")) {
      assertTrue(warnings.contains(part), warnings);
    }
  }
}
