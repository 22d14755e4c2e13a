package org.graunt.importer.who;

import static org.graunt.importer.who.Invented.DEATHS;
import static org.graunt.importer.who.Invented.POP;
import static org.graunt.importer.who.Invented.assertSays;
import static org.graunt.importer.who.Invented.counts;
import static org.graunt.importer.who.Invented.infants;
import static org.graunt.importer.who.Invented.only;
import static org.graunt.importer.who.Invented.read;
import static org.graunt.importer.who.Invented.residents;
import static org.graunt.importer.who.Invented.row;
import static org.graunt.importer.who.Invented.year;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.option.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgesTest {
  private static String male(int format, int each, int unknown) {
    return DEATHS
        + Stream.of("AAA", "I219")
            .map(code -> row(2000, "104", code, 1, format, counts(format, each, unknown)))
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "0,24,1,5-9,95+,1",
    "1,22,1,5-9,85+,3",
    "2,19,1-4,5-9,85+,3",
    "3,20,1,5-9,75+,5",
    "4,17,1-4,5-9,75+,5",
    "5,16,1-4,5-9,70+,6",
    "6,15,1-4,5-9,65+,7",
    "7,10,1-4,5-14,75+,5",
    "8,9,1-4,5-14,65+,7"
  })
  void eachFormatHasItsGroupsWhetherOfDeathsOrOfPopulation(
      int format, int size, String second, String fromFive, String open, int columnsInOpen) {
    for (Schedule schedule :
        List.of(
            only(male(format, 2, 0), POP + residents(2000, 1, 0, 100)),
            only(male(0, 2, 0), POP + residents(2000, 1, format, 100)))) {
      List<String> ages = schedule.ages().stream().map(AgeGroup::toString).toList();
      assertEquals(size, ages.size());
      assertEquals(
          List.of("0", second, open), List.of(ages.get(0), ages.get(1), ages.get(size - 1)));
      assertTrue(ages.contains(fromFive));
      assertEquals(2 * columnsInOpen, schedule.value(Measure.DEATHS, size - 1));
      assertTrue(Arrays.stream(schedule.values(Measure.RATE)).allMatch(rate -> rate == 0.02));
      assertEquals(List.of(), schedule.notes());
    }
  }

  @Test
  void noAgeDetailKeepsTheDeathsAndGivesNoRate() {
    Schedule schedule = only(male(9, 2, 0), POP + residents(2000, 1, 0, 100));
    assertEquals(List.of(AgeGroup.openFrom(0)), schedule.ages());
    assertEquals(48, infants(schedule, "circulatory"));
    assertEquals(Double.NaN, schedule.value(Measure.RATE, 0));
    assertSays("no age detail", schedule.notes());
    assertSays(
        "population has no age detail",
        only(male(0, 2, 0), POP + residents(2000, 1, 9, 100)).notes());
  }

  @Test
  void aYearWithoutPopulationIsNotFilledFromItsNeighbours() {
    Schedule schedule =
        only(male(0, 2, 0), POP + residents(1999, 1, 0, 100) + residents(2001, 1, 0, 100));
    assertTrue(Arrays.stream(schedule.values(Measure.RATE)).allMatch(Double::isNaN));
    assertSays("no population", schedule.notes());
  }

  @Test
  void deathsWithoutExposureNameThePopulationsLine() {
    Schedule schedule =
        only(male(0, 2, 0), POP + residents(2000, 1, 0, 100).replace("2400,100,", "2300,0,"));
    assertEquals(Double.NaN, schedule.value(Measure.RATE, 0));
    assertSays("age 0 has deaths but no population in file1, line 2", schedule.notes());
  }

  @Test
  void unknownAgesAreSpreadLikeTheCausesOwnDeaths() {
    String young = "9,6" + ",0".repeat(23) + ",3";
    String rest = "237,4" + ",10".repeat(23) + ",3";
    Schedule schedule =
        only(
            DEATHS
                + row(2000, "104", "AAA", 1, 0, counts(0, 10, 6))
                + row(2000, "104", "P220", 1, 0, young)
                + row(2000, "104", "I219", 1, 0, rest));
    assertEquals(10.25, schedule.value(Measure.DEATHS, 5), 1e-12);
    assertEquals(9, infants(schedule, "perinatal"), 1e-12);
    assertEquals(4 * 237 / 234.0, infants(schedule, "circulatory"), 1e-12);
  }

  @Test
  void theTotalAddsUnspecifiedSexAndLeavesOutRegions() {
    StringBuilder deaths = new StringBuilder(DEATHS);
    for (String code : List.of("AAA", "X700")) {
      deaths
          .append(row(2000, "104", code, 1, 0, counts(0, 5, 0)))
          .append(row(2000, "104", code, 2, 2, counts(2, 3, 0)))
          .append(row(2000, "104", code, 9, 9, counts(9, 1, 0)))
          .append(row(2000, "104", code, 1, 0, counts(0, 7, 0)).replace("9001,,,", "9001,901,,"))
          .append(row(2000, "104", code, 1, 0, counts(0, 7, 0)).replace("9001,,,", "9001,,A70,"));
    }
    List<Schedule> sexes =
        read(deaths.toString(), POP + residents(2000, 1, 0, 100) + residents(2000, 2, 0, 200))
            .schedules();
    assertEquals(
        List.of(3.0, 5.0, 9.0), sexes.stream().map(one -> infants(one, "suicide")).toList());
    assertEquals(0.03, sexes.get(2).value(Measure.RATE, 1), 1e-12);
    assertSays("unspecified sex", sexes.get(0).notes());
  }

  @Test
  void oneSexWithoutAgesLeavesTheTotalWithoutThem() {
    String women = row(2000, "104", "AAA", 2, 9, counts(9, 1, 0));
    Schedule total = read(male(0, 2, 0) + women).schedules().get(2);
    assertArrayEquals(new double[] {72}, total.values(Measure.DEATHS));
  }

  @Test
  void aCauseWithoutAgesSaysSo() {
    Schedule schedule =
        only(
            DEATHS
                + year(2000, "104", "AAA=100 I64=99")
                + row(2000, "104", "X70", 1, 9, counts(9, 1, 0)));
    assertEquals(1, infants(schedule, "suicide"), 1e-12);
    assertSays("from suicide are of unknown age", schedule.cause("suicide").orElseThrow().notes());
  }

  @Test
  void commonAgesAreTheCoarsestOfAllYears() {
    List<Schedule> years =
        read(
                Options.NONE.with("who-common-ages", "true"),
                DEATHS + year(2000, "104", "AAA=1 I219=1") + year(2001, "104", "AAA=1 I219=1"),
                POP + residents(2000, 1, 3, 9) + residents(2001, 1, 2, 9))
            .schedules();
    assertEquals(List.of(17, 17), years.stream().map(Schedule::size).toList());
  }
}
