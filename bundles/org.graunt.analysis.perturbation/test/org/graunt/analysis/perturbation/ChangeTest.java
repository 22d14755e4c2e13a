package org.graunt.analysis.perturbation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ChangeTest {
  private static final PerturbedLaw EARLY = InventedLaw.at(2e-4, 0.08, 6e-3);

  @Property(tries = 10, seed = "1")
  void thePartsAddUpToTheWholeChange(
      @ForAll @DoubleRange(min = -14, max = -8) double logLevel,
      @ForAll @DoubleRange(min = 0.07, max = 0.13) double slope) {
    Change change = new Change(EARLY, InventedLaw.at(Math.exp(logLevel), slope, 2e-4));
    for (Moment moment : Moment.values()) {
      for (int age = 0; age <= MarkovChain.LAST_AGE; age++) {
        assertEquals(
            change.total(moment, age),
            change.part(moment, age, 0) + change.part(moment, age, 1) + change.part(moment, age, 2),
            1e-8);
      }
    }
  }

  @Test
  void theOnlyParameterThatChangesGetsAllOfIt() {
    Change change = new Change(EARLY, InventedLaw.at(2e-4, 0.08, 1e-3));
    assertEquals(0, change.part(Moment.SD, 0, 0), 1e-15);
    assertEquals(change.total(Moment.SD, 0), change.part(Moment.SD, 0, 2), 1e-10);
  }

  @Test
  void goingBackReversesEachPart() {
    PerturbedLaw late = InventedLaw.at(1e-5, 0.11, 2e-4);
    assertEquals(
        -new Change(EARLY, late).part(Moment.SD, 50, 1),
        new Change(late, EARLY).part(Moment.SD, 50, 1),
        1e-10);
  }
}
