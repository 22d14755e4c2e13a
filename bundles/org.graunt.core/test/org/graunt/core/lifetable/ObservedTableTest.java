package org.graunt.core.lifetable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObservedTableTest {
  private static final Schedule COUNTS = Invented.counts(Invented.KEY, 1e5);

  private static Outcome compute(Schedule schedule, Schedule... others) {
    Dataset data = Dataset.of(Stream.concat(Stream.of(schedule), Stream.of(others)).toList());
    return new ObservedTable(data, schedule).compute(true);
  }

  private static LifeTable.Row row(Outcome outcome, int age) {
    return outcome.table().at(age).orElseThrow();
  }

  private static void assertSays(String part, List<String> clauses) {
    assertTrue(clauses.stream().anyMatch(clause -> clause.contains(part)), clauses::toString);
  }

  @Test
  void smoothingRecoversAKannistoCurve() {
    Outcome outcome = compute(COUNTS);
    assertEquals(Invented.rate(103.5), row(outcome, 103).mx(), 1e-7);
    assertEquals(List.of(), outcome.warnings());
  }

  @Test
  void smoothingStartsWhereEitherSexHasAtMostAHundredDeaths() {
    double[] deaths = COUNTS.values(Measure.DEATHS);
    Arrays.setAll(deaths, age -> COUNTS.value(Measure.DEATHS, age) + (age % 2 == 0 ? 500 : 0));
    Schedule females = COUNTS.with(Measure.DEATHS, deaths);
    Schedule males =
        Invented.changed(
            Invented.counts(Invented.key(Sex.MALE, Timeline.PERIOD), 1e5), Measure.DEATHS, 88, 100);
    assertEquals(deaths[87] / 1e5, row(compute(females, males), 87).mx());
    assertNotEquals(deaths[88] / 1e5, row(compute(females, males), 88).mx(), 1e-3);
    assertEquals(deaths[94] / 1e5, row(compute(females), 94).mx());
    assertNotEquals(deaths[95] / 1e5, row(compute(females), 95).mx(), 1e-3);
  }

  @Test
  void ratesThatFallAtTheOldestAgesGiveAFlatCurveAndAWarning() {
    double[] deaths = COUNTS.values(Measure.DEATHS);
    Arrays.setAll(deaths, age -> age < 80 ? deaths[age] : 15_000 - 100 * (age - 95));
    Outcome outcome = compute(COUNTS.with(Measure.DEATHS, deaths));
    assertEquals(0.15, row(outcome, 100).mx(), 1e-12);
    assertSays("not credible", outcome.warnings());
  }

  @Test
  void aTableClosedAt85HasTheReciprocalRateThereAndTheSameLifeExpectancy() {
    Outcome full = compute(COUNTS);
    double open = 1 / row(full, 85).ex();
    Outcome closed =
        compute(
            Invented.changed(Invented.rates(AgeGroup.singleYears(0, 85)), Measure.RATE, 85, open));
    assertEquals(1 / open, row(closed, 85).ex(), 1e-12);
    assertEquals(row(full, 0).ex(), row(closed, 0).ex(), 1e-6);
  }

  @Test
  void aMissingRateLeavesYoungerExpectanciesEmptyAndNamesItsAge() {
    Outcome outcome = compute(Invented.changed(COUNTS, Measure.DEATHS, 40, Double.NaN));
    assertEquals(Double.NaN, row(outcome, 0).ex());
    assertEquals(row(compute(COUNTS), 41).ex(), row(outcome, 41).ex());
    assertSays("age 40 has no rate", outcome.failures());
  }

  @Test
  void anAbsentAgeCountsAsAMissingRate() {
    Outcome outcome =
        compute(
            Invented.rates(
                AgeGroup.singleYears(0, 110).stream().filter(age -> age.start() != 40).toList()));
    assertEquals(Double.NaN, row(outcome, 0).ex());
    assertSays("age 40 has no rate", outcome.failures());
  }

  @Test
  void aTableThatStartsAt60HasTheFullTablesExpectancy() {
    Outcome late = compute(Invented.rates(AgeGroup.singleYears(60, 110)));
    assertEquals(LifeTable.RADIX, row(late, 60).lx());
    assertEquals(row(compute(COUNTS), 60).ex(), row(late, 60).ex(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 85, 90})
  void closedGroupsThatEndWithManyAliveGiveNoExpectancy(int last) {
    Outcome outcome = compute(Invented.rates(Invented.groups(0, last, 5)));
    assertEquals(Double.NaN, row(outcome, 0).ex());
    assertSays("the rates end at age " + (last + 5), outcome.failures());
  }

  @Test
  void aLivingCohortIsAWarningAndNoFailure() {
    Schedule young = Invented.rates(Invented.groups(0, 50, 1));
    Outcome outcome =
        compute(
            Schedule.of(Invented.key(Sex.MALE, Timeline.COHORT), young.ages())
                .with(Measure.RATE, young.values(Measure.RATE)));
    assertEquals(Double.NaN, row(outcome, 0).ex());
    assertSays("has not died out", outcome.warnings());
    assertEquals(List.of(), outcome.failures());
  }

  @Test
  void anOpenGroupWithoutDeathsIsMergedWithTheOneBefore() {
    Outcome outcome =
        compute(
            Schedule.of(
                    Invented.KEY,
                    List.of(AgeGroup.of(90, 5), AgeGroup.of(95, 5), AgeGroup.openFrom(100)))
                .with(Measure.DEATHS, new double[] {30, 6, 0})
                .with(Measure.EXPOSURE, new double[] {100, 14, 1}));
    assertEquals(15.0 / 6, row(outcome, 95).ex(), 1e-12);
    assertSays("the table is closed", outcome.warnings());
  }

  @Test
  void ratesThatComeWithTheirAxKeepIt() {
    Outcome outcome =
        compute(
            Schedule.of(Invented.KEY, List.of(AgeGroup.of(80, 5), AgeGroup.openFrom(85)))
                .with(Measure.RATE, new double[] {0.125, 0.25})
                .with(Measure.AX, new double[] {3, 4}));
    assertEquals(0.5, row(outcome, 80).qx(), 1e-12);
    assertEquals(0.5 * 3 + 0.5 * 9, row(outcome, 80).ex(), 1e-12);
  }

  private static Schedule published(List<AgeGroup> ages) {
    Map<Measure, double[]> columns =
        Map.of(
            Measure.RATE,
            new double[] {0.222, 0.667, 1},
            Measure.QX,
            new double[] {0.2, 0.5, 1},
            Measure.AX,
            new double[] {0.5, 0.5, 1},
            Measure.SURVIVORS,
            new double[] {1000, 800, 400},
            Measure.DX,
            new double[] {200, 400, 400},
            Measure.EX,
            new double[] {1.91, 1.25, 1});
    Schedule schedule = Schedule.of(Invented.KEY, ages);
    for (Map.Entry<Measure, double[]> column : columns.entrySet()) {
      schedule = schedule.with(column.getKey(), Arrays.copyOf(column.getValue(), ages.size()));
    }
    return schedule;
  }

  @Test
  void aPublishedTableKeepsItsColumnsAndGetsItsSpreadFromThem() {
    LifeTable.Row first = row(compute(published(AgeGroup.singleYears(90, 92))), 90);
    assertEquals(1.91, first.ex());
    assertEquals(20_000, first.dx());
    assertEquals(Math.sqrt(0.94), first.sd(), 1e-12);
  }

  @Test
  void aPublishedTableCutShortKeepsItsExpectancyButHasNoSpread() {
    LifeTable.Row first = row(compute(published(Invented.groups(90, 91, 1))), 90);
    assertEquals(1.91, first.ex());
    assertEquals(Double.NaN, first.sd());
  }
}
