package org.graunt.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.graunt.core.data.AgeGroup;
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
import org.graunt.core.result.TableLayout;

/** Invented human mortality for tests: a Siler curve that falls over time, with Poisson deaths. */
public final class InventedData {
  private static final int OPEN_AGE = 100;
  private static final int FIRST_YEAR = 1980;
  private static final double BIRTHS = 100_000;

  private InventedData() {}

  /** Women and men in some years from 1980, by single years of age up to an open group at 100. */
  public static Dataset of(int firstAge, int years) {
    List<AgeGroup> ages = AgeGroup.singleYears(firstAge, OPEN_AGE);
    RandomDataGenerator random = new RandomDataGenerator(new Well19937c(1));
    List<Schedule> schedules = new ArrayList<>();
    for (Sex sex : List.of(Sex.FEMALE, Sex.MALE)) {
      for (int year = 0; year < years; year++) {
        double level = (sex == Sex.MALE ? 1.5 : 1) * Math.exp(-0.012 * year);
        double[] deaths = new double[ages.size()];
        double[] exposure = new double[ages.size()];
        double alive = BIRTHS;
        for (int i = 0; i < deaths.length; i++) {
          double age = ages.get(i).position();
          double rate = level * (0.02 * Math.exp(-1.2 * age) + 4e-4 + 2e-5 * Math.exp(0.1 * age));
          exposure[i] = alive;
          deaths[i] = random.nextPoisson(alive * rate);
          alive *= Math.exp(-rate);
        }
        ScheduleKey key =
            Stratum.of(Population.of("Invented"), sex, Timeline.PERIOD)
                .in(YearSpan.of(FIRST_YEAR + year));
        schedules.add(
            Schedule.of(key, ages).with(Measure.DEATHS, deaths).with(Measure.EXPOSURE, exposure));
      }
    }
    return Dataset.of(schedules);
  }

  /** Data that users have and authors forget, by a description of each. */
  static Map<String, Dataset> awkward(int firstAge) {
    Schedule one = of(firstAge, 1).schedules().get(0);
    double[] sparse =
        Arrays.stream(one.values(Measure.DEATHS)).map(deaths -> Math.floor(deaths / 500)).toArray();
    double[] few = Arrays.stream(one.values(Measure.EXPOSURE)).map(years -> years / 500).toArray();
    double[] gap = one.values(Measure.DEATHS);
    gap[gap.length / 2] = Double.NaN;
    Map<String, Dataset> cases = new LinkedHashMap<>();
    cases.put("one year of one sex", alone(one));
    cases.put(
        "rates without deaths or exposures",
        alone(Schedule.of(one.key(), one.ages()).with(Measure.RATE, one.values(Measure.RATE))));
    cases.put(
        "a small population with no deaths at many ages",
        alone(one.with(Measure.DEATHS, sparse).with(Measure.EXPOSURE, few)));
    cases.put("deaths that are missing (NaN) at one age", alone(one.with(Measure.DEATHS, gap)));
    cases.put(
        "a single five-year age group",
        alone(
            Schedule.of(one.key(), List.of(AgeGroup.of(60, 5)))
                .with(Measure.DEATHS, new double[] {50})
                .with(Measure.EXPOSURE, new double[] {5000})));
    cases.put(
        "individual records in place of rates",
        Dataset.ofRecords(
            Table.builder(
                    TableLayout.of("records", "Invented records", Column.number("time", "Years")))
                .row()
                .add(1)
                .build()));
    return cases;
  }

  private static Dataset alone(Schedule schedule) {
    return Dataset.of(List.of(schedule));
  }
}
