package org.graunt.core.lifetable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifeTableTest {
  private static final double EXACT = 1e-10;

  private static LifeTable ofRates(List<AgeGroup> ages, double... rates) {
    return LifeTable.ofRates(Invented.KEY, ages, rates);
  }

  @Test
  void threeAgesMatchATableWorkedByHand() {
    // q = 0.2, 0.5 and 1, so shares of 0.2, 0.4 and 0.4 die at 60.5, 61.5 and 63.
    LifeTable table = ofRates(AgeGroup.singleYears(60, 62), 2.0 / 9, 2.0 / 3, 1);
    LifeTable.Row second = table.at(61).orElseThrow();
    assertEquals(0.5, second.qx(), EXACT);
    assertEquals(80_000, second.lx(), EXACT);
    assertEquals(40_000, second.dx(), EXACT);
    assertEquals(60_000, second.yearsLived(), EXACT);
    assertEquals(100_000, second.yearsAhead(), EXACT);
    assertEquals(1.9, table.rows().get(0).ex(), EXACT);
    assertEquals(Math.sqrt(0.2 * 1.96 + 0.4 * 0.16 + 0.4 * 1.21), table.rows().get(0).sd(), EXACT);
    assertEquals(0.4, table.shareInOpenGroup(), EXACT);
  }

  /** Worked by hand from Andreev and Kingkade's three segments for each sex. */
  @ParameterizedTest
  @CsvSource({
    "FEMALE,0.01,0.1284773",
    "FEMALE,0.05,0.2407145",
    "FEMALE,0.1,0.31411",
    "MALE,0.01,0.1293355",
    "MALE,0.05,0.1913305",
    "MALE,0.1,0.29915"
  })
  void infantsDieEarlyInTheYear(Sex sex, double rate, double a0) {
    assertEquals(a0, TimeOfDeath.infant(rate, sex), EXACT);
  }

  @Test
  void aConstantRateInWideGroupsGivesExponentialSurvival() {
    LifeTable table =
        ofRates(
            List.of(AgeGroup.of(80, 5), AgeGroup.of(85, 5), AgeGroup.openFrom(90)), 0.6, 0.6, 0.6);
    assertEquals(1 - Math.exp(-3), table.rows().get(0).qx(), EXACT);
    assertEquals(1 / 0.6, table.rows().get(0).ex(), EXACT);
  }

  @Test
  void anAbridgedTableFromItsRatesAloneStaysCloseToTheFullOne() {
    Schedule single = Invented.rates(AgeGroup.singleYears(30, 110));
    LifeTable full = ofRates(single.ages(), single.values(Measure.RATE));
    List<AgeGroup> groups =
        Stream.concat(Invented.groups(30, 105, 5).stream(), Stream.of(AgeGroup.openFrom(110)))
            .toList();
    double[] rates = full.inGroups(groups).rows().stream().mapToDouble(LifeTable.Row::mx).toArray();
    assertEquals(full.rows().get(0).ex(), ofRates(groups, rates).rows().get(0).ex(), 0.02);
  }

  @Property(tries = 200, seed = "1")
  void anyRatesGiveAConsistentTable(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int width) {
    List<AgeGroup> ages =
        Stream.concat(
                Invented.groups(0, 9 * width, width).stream(),
                Stream.of(AgeGroup.openFrom(10 * width)))
            .toList();
    double[] rates = new Random(seed).doubles(ages.size(), -9, 1.2).map(Math::exp).toArray();
    List<LifeTable.Row> rows = ofRates(ages, rates).rows();
    for (LifeTable.Row row : rows) {
      assertTrue(row.lx() > 0 && (row.qx() < 1 || row.age().isOpen()), row::toString);
      assertTrue(row.ax() > 0 && row.ax() < row.age().width(), row::toString);
      assertEquals(row.mx(), row.dx() / row.yearsLived(), 1e-9 * row.mx());
    }
    double mean = rows.stream().mapToDouble(LifeTable.Row::yearsLived).sum() / LifeTable.RADIX;
    double variance =
        rows.stream()
                .mapToDouble(row -> row.dx() * Math.pow(row.age().start() + row.ax() - mean, 2))
                .sum()
            / LifeTable.RADIX;
    assertEquals(mean, rows.get(0).ex(), 1e-9 * mean);
    assertEquals(Math.sqrt(variance), rows.get(0).sd(), 1e-9 * mean);
  }

  @Test
  void regroupingKeepsExpectanciesAndSumsDeaths() {
    LifeTable merged =
        ofRates(AgeGroup.singleYears(60, 62), 2.0 / 9, 2.0 / 3, 1)
            .inGroups(List.of(AgeGroup.of(60, 2), AgeGroup.openFrom(62)));
    LifeTable.Row first = merged.rows().get(0);
    assertEquals(0.6, first.qx(), EXACT);
    assertEquals(0.6 / 1.5, first.mx(), EXACT);
    assertEquals(0.7 / 0.6, first.ax(), EXACT);
    assertEquals(1.9, first.ex(), EXACT);
  }

  @Test
  void aClosedGroupCannotBeSplit() {
    LifeTable table = ofRates(List.of(AgeGroup.of(60, 5), AgeGroup.openFrom(65)), 0.1, 0.2);
    assertThrows(UsageException.class, () -> table.inGroups(List.of(AgeGroup.of(60, 2))));
  }
}
