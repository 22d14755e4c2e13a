package org.graunt.runtime.selection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
  private static final Stratum FEMALES =
      Stratum.of(new Population("Invented", "INV"), Sex.FEMALE, Timeline.PERIOD);

  /** Ages 0 to 4+ in 2000-2005. Deaths are 10 (year - 2000) + age + 1, and one is external. */
  private static Schedule invented(Stratum stratum, int year) {
    return Schedule.of(stratum.in(YearSpan.of(year)), AgeGroup.singleYears(0, 4))
        .with(
            Measure.DEATHS,
            IntStream.range(0, 5).mapToDouble(age -> 10 * (year - 2000) + age + 1).toArray())
        .with(Measure.EXPOSURE, new double[] {100, 200, 300, 400, 500})
        .withCause("external", new double[] {1, 1, 1, 1, 1});
  }

  private static Dataset select(List<Schedule> schedules, String options) {
    return Selection.apply(
        Dataset.of(schedules),
        Options.of(
            Stream.of(options.split(" "))
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]))));
  }

  private static Dataset select(String options) {
    return select(
        Stream.of(FEMALES, FEMALES.withSex(Sex.MALE))
            .flatMap(
                stratum ->
                    IntStream.rangeClosed(2000, 2005).mapToObj(year -> invented(stratum, year)))
            .toList(),
        options);
  }

  private static Schedule first(String options) {
    return select(options).schedules().get(0);
  }

  @Test
  void aSelectionShowsItsPartAndKeepsOtherAgesAndSexesForLifeTables() {
    Dataset data = select("population=inv sex=male years=2001-2005/4 ages=1-2");
    assertEquals(
        List.of(2001, 2005), data.schedules().stream().map(one -> one.key().year()).toList());
    assertArrayEquals(new double[] {12, 13}, data.schedules().get(0).values(Measure.DEATHS));
    assertEquals(5, data.whole(FEMALES.in(YearSpan.of(2001))).orElseThrow().size());
  }

  @Test
  void agesArePooledFromTheFirstSelectedAndAGroupThatReachesTheOpenOneIsOpen() {
    Schedule pooled = first("ages=1-4 age-width=2");
    assertEquals(List.of(AgeGroup.of(1, 2), AgeGroup.openFrom(3)), pooled.ages());
    assertArrayEquals(new double[] {5.0 / 500, 9.0 / 900}, pooled.values(Measure.RATE));
    assertArrayEquals(new double[] {2, 2}, pooled.deathsFrom("external").orElseThrow());
  }

  @Test
  void yearsArePooledFromTheFirstSelectedAndAShortGroupIsWarnedOf() {
    Dataset data = select("sex=female years=2001-2005 year-width=3");
    assertEquals(
        List.of(new YearSpan(2001, 2003), new YearSpan(2004, 2005)),
        data.schedules().stream().map(one -> one.key().years()).toList());
    assertEquals((11.0 + 21 + 31) / 300, data.schedules().get(0).value(Measure.RATE, 0));
    assertEquals(
        List.of("The group 2004-2005 of Invented has fewer than 3 years."), data.warnings());
  }

  @Property(tries = 30, seed = "1")
  void poolingLosesNoDeaths(
      @ForAll @IntRange(min = 1, max = 7) int ages, @ForAll @IntRange(min = 1, max = 7) int years) {
    Dataset data = select("sex=male age-width=" + ages + " year-width=" + years);
    assertEquals(
        5 * 150 + 6 * 15,
        data.schedules().stream()
            .flatMapToDouble(one -> Arrays.stream(one.values(Measure.DEATHS)))
            .sum());
  }

  @Test
  void aSumWithAMissingPartIsMissing() {
    Schedule gap =
        invented(FEMALES, 2001).with(Measure.DEATHS, new double[] {Double.NaN, 0, 0, 0, 0});
    assertArrayEquals(
        new double[] {Double.NaN, 2, 3, 4, 5},
        select(List.of(invented(FEMALES, 2000), gap), "year-width=2")
            .schedules()
            .get(0)
            .values(Measure.DEATHS));
  }

  @Test
  void aCauseAndItsComplementShareTheExposure() {
    assertArrayEquals(
        new double[] {2.0 / 200, 2.0 / 400},
        first("cause=external year-width=2 ages=0-1").values(Measure.RATE));
    assertArrayEquals(
        new double[] {10.0 / 200, 12.0 / 400},
        first("without-cause=external year-width=2 ages=0-1").values(Measure.RATE));
  }

  @Test
  void aCohortFollowsTheDiagonalAndIsMissingBeyondTheData() {
    Schedule cohort = first("cohorts=2002");
    assertEquals(Timeline.COHORT, cohort.key().stratum().timeline());
    assertArrayEquals(new double[] {21, 32, 43, 54, Double.NaN}, cohort.values(Measure.DEATHS));
    assertArrayEquals(
        new double[] {Double.NaN, 1, 12, 23, 34},
        first("cohorts=1999 without-cause=external").values(Measure.DEATHS));
  }

  @Test
  void ratesAloneArePooledByTheLifeTablesPersonYears() {
    // q = 0.2 and 0.5: deaths of 0.6 in 0.9 + 0.6 person-years.
    Schedule rates =
        Schedule.of(FEMALES.in(YearSpan.of(2000)), AgeGroup.singleYears(60, 62))
            .with(Measure.RATE, new double[] {2.0 / 9, 2.0 / 3, 1});
    assertArrayEquals(
        new double[] {0.4, 1},
        select(List.of(rates), "age-width=2").schedules().get(0).values(Measure.RATE),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "years=1900|it has 2000-2005",
        "sex=total|it has female, male",
        "ages=50|run from 0 to 4+",
        "population=Atlantis|Invented (INV)",
        "cause=old-age|it has external",
        "years=2000 cohorts=2000|not both",
        "ages=0,2 age-width=3|cannot be pooled",
        "years=2000,2002 year-width=3|cannot be pooled"
      })
  void anImpossibleSelectionSaysWhy(String options, String part) {
    String message = assertThrows(UsageException.class, () -> select(options)).getMessage();
    assertTrue(message.contains(part), message);
  }
}
