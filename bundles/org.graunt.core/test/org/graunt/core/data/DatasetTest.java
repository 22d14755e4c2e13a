package org.graunt.core.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.graunt.core.DataException;
import org.junit.jupiter.api.Test;

class DatasetTest {
  private static Schedule invented(Sex sex, int year) {
    return Schedule.of(
        Stratum.of(Population.of("Invented"), sex, Timeline.PERIOD).in(YearSpan.of(year)),
        AgeGroup.singleYears(0, 2));
  }

  @Test
  void ratesAreDeathsOverExposureAndMissingWhereNobodyLived() {
    Schedule schedule =
        invented(Sex.MALE, 2000)
            .with(Measure.DEATHS, new double[] {1, 0, 1})
            .with(Measure.EXPOSURE, new double[] {4, 2, 0});
    assertArrayEquals(new double[] {0.25, 0, Double.NaN}, schedule.values(Measure.RATE));
  }

  @Test
  void schedulesAreOrderedBySexAndYear() {
    List<Schedule> ordered =
        List.of(invented(Sex.FEMALE, 1999), invented(Sex.FEMALE, 2000), invented(Sex.MALE, 1990));
    assertEquals(
        ordered, Dataset.of(List.of(ordered.get(2), ordered.get(1), ordered.get(0))).schedules());
  }

  @Test
  void theSameScheduleTwiceIsRefused() {
    assertThrows(
        DataException.class,
        () -> Dataset.of(List.of(invented(Sex.MALE, 2000), invented(Sex.MALE, 2000))));
  }

  @Test
  void negativeDeathsAreRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> invented(Sex.MALE, 2000).with(Measure.DEATHS, new double[] {1, -1, 1}));
  }
}
