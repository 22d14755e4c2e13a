package org.graunt.lifespan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;
import org.junit.jupiter.api.Test;

class AgesAtDeathTest {
  private static LifeTable invented(double... rates) {
    return LifeTable.ofRates(ScheduleKey.NONE, AgeGroup.singleYears(0, rates.length - 1), rates);
  }

  @Property(tries = 100, seed = "1")
  void momentsFromAnyAgeAreThoseOfTheLifeTablesRecursion(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 29) int age) {
    LifeTable table = invented(new Random(seed).doubles(30, -6, 0.5).map(Math::exp).toArray());
    AgesAtDeath deaths = AgesAtDeath.of(table, age);
    LifeTable.Row row = table.at(age).orElseThrow();
    assertEquals(age + row.ex(), deaths.mean(), 1e-9);
    assertEquals(row.sd() * row.sd(), deaths.variance(), 1e-8);
  }

  @Test
  void aMissingRateLeavesOnlyTheOlderAgesKnown() {
    LifeTable table = invented(0.1, Double.NaN, 2.0 / 3, 1);
    assertFalse(AgesAtDeath.of(table).isKnown());
    assertEquals(Double.NaN, AgesAtDeath.of(table).variance());
    // Half die at 2.5, and half at 4.
    assertEquals(0.75 * 0.75, AgesAtDeath.of(table, 2).variance(), 1e-12);
  }
}
