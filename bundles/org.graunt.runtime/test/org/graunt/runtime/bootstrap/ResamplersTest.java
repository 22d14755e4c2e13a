package org.graunt.runtime.bootstrap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Cause;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;
import org.junit.jupiter.api.Test;

class ResamplersTest {
  private static ScheduleKey key(Sex sex, int year) {
    return Stratum.of(Population.of("Invented"), sex, Timeline.PERIOD).in(YearSpan.of(year));
  }

  private static Schedule invented(Sex sex, int year, double... deaths) {
    return Schedule.of(key(sex, year), AgeGroup.singleYears(0, deaths.length - 1))
        .with(Measure.DEATHS, deaths)
        .with(Measure.EXPOSURE, Arrays.stream(deaths).map(any -> 1000).toArray());
  }

  private static List<Schedule> draw(int replicate, Schedule... schedules) {
    return new DeathResampler(Dataset.of(List.of(schedules)))
        .draw(1, replicate, key -> 1)
        .schedules();
  }

  private static double from(Schedule schedule, String cause) {
    return schedule.deathsFrom(cause).orElseThrow()[0];
  }

  @Test
  void bothSexesStayTheSumOfEachAndRatesFollowTheDeaths() {
    List<Schedule> drawn =
        draw(
            0,
            invented(Sex.FEMALE, 2000, 300, 0, Double.NaN),
            invented(Sex.MALE, 2000, 400.5, 0, 1),
            invented(Sex.TOTAL, 2000, 700.5, 0, Double.NaN));
    double total = drawn.get(0).value(Measure.DEATHS, 0) + drawn.get(1).value(Measure.DEATHS, 0);
    assertArrayEquals(new double[] {total, 0, Double.NaN}, drawn.get(2).values(Measure.DEATHS));
    assertArrayEquals(
        new double[] {total / 1000, 0, Double.NaN}, drawn.get(2).values(Measure.RATE), 1e-15);
  }

  @Test
  void aTotalThatIsNotTheSumOfTheSexesKeepsItsOwnMean() {
    double total =
        draw(
                0,
                invented(Sex.FEMALE, 2000, 300),
                invented(Sex.MALE, 2000, 400),
                invented(Sex.TOTAL, 2000, 10_000))
            .get(2)
            .value(Measure.DEATHS, 0);
    assertEquals(10_000, total, 400);
  }

  @Test
  void aSchedulesDrawsDoNotDependOnTheOthersAndDifferFromTheirs() {
    Schedule own = invented(Sex.MALE, 2001, 500, 600, 700);
    List<Schedule> both = draw(7, invented(Sex.MALE, 2000, 500, 600, 700), own);
    assertArrayEquals(
        draw(7, own).get(0).values(Measure.DEATHS), both.get(1).values(Measure.DEATHS));
    assertFalse(
        Arrays.equals(both.get(0).values(Measure.DEATHS), both.get(1).values(Measure.DEATHS)));
  }

  @Test
  void causesKeepTheirMeansVariancesAndNesting() {
    Schedule schedule =
        invented(Sex.MALE, 2000, 100)
            .withCause("tumours", new double[] {40})
            .withCause("circulatory", new double[] {60})
            .withCause(new Cause("heart", List.of(), Set.of("circulatory")), new double[] {35})
            .withCause(new Cause("stroke", List.of(), Set.of("circulatory")), new double[] {25})
            .withCause(
                new Cause("smoking", List.of(), Set.of("tumours", "circulatory", "heart")),
                new double[] {50})
            .withCause("unknown", new double[] {Double.NaN});
    List<Schedule> drawn =
        IntStream.range(0, 4000).mapToObj(number -> draw(number, schedule).get(0)).toList();
    for (Schedule one : drawn) {
      assertEquals(one.value(Measure.DEATHS, 0), from(one, "tumours") + from(one, "circulatory"));
      assertEquals(from(one, "circulatory"), from(one, "heart") + from(one, "stroke"));
      assertTrue(from(one, "smoking") + from(one, "stroke") <= one.value(Measure.DEATHS, 0));
      assertEquals(Double.NaN, from(one, "unknown"));
    }
    for (String cause : List.of("tumours", "heart", "stroke", "smoking")) {
      DescriptiveStatistics deaths =
          new DescriptiveStatistics(drawn.stream().mapToDouble(one -> from(one, cause)).toArray());
      assertEquals(1, deaths.getMean() / from(schedule, cause), 0.015, cause);
      assertEquals(1, deaths.getVariance() / from(schedule, cause), 0.09, cause);
    }
  }

  @Test
  void aPublishedLifeTableIsSetAsideInTheEstimateToo() {
    Schedule published =
        invented(Sex.MALE, 2000, 5)
            .with(Measure.RATE, new double[] {0.4})
            .with(Measure.QX, new double[] {1})
            .with(Measure.AX, new double[] {2.5});
    for (Schedule one :
        List.of(
            new DeathResampler(Dataset.of(List.of(published))).observed().schedules().get(0),
            draw(0, published).get(0))) {
      assertFalse(one.has(Measure.QX) || one.has(Measure.AX));
      assertEquals(one.value(Measure.DEATHS, 0) / 1000, one.value(Measure.RATE, 0));
    }
  }

  @Property(seed = "1", tries = 50)
  void aPersonsSpellsAreDrawnTogether(
      @ForAll @IntRange(min = 2, max = 30) int people, @ForAll @IntRange(max = 999) int replicate) {
    TableBuilder records =
        Table.builder(
            TableLayout.of("records", "", Column.text("id", ""), Column.number("spell", "")));
    for (int row = 0; row < 2 * people; row++) {
      records.row().add("person " + row % people).add(row / people);
    }
    Table drawn =
        new RecordResampler(records.build(), Optional.of("id"))
            .draw(1, replicate)
            .records()
            .orElseThrow();
    assertEquals(2 * people, drawn.rowCount());
    for (int row = 0; row < people; row++) {
      assertEquals(drawn.text(row, "id"), drawn.text(people + row, "id"));
      assertEquals(1, drawn.number(people + row, "spell") - drawn.number(row, "spell"));
    }
  }
}
