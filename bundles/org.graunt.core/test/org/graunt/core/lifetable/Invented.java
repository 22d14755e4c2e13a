package org.graunt.core.lifetable;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;

/** Invented schedules from smooth formulas; no real population has these numbers. */
final class Invented {
  static final ScheduleKey KEY = key(Sex.FEMALE, Timeline.PERIOD);

  private Invented() {}

  static ScheduleKey key(Sex sex, Timeline timeline) {
    return Stratum.of(Population.of("Invented"), sex, timeline).in(YearSpan.of(2000));
  }

  /** A Kannisto curve, so that smoothing has a known answer. */
  static double rate(double age) {
    return 1 / (1 + Math.exp(11 - 0.11 * age));
  }

  static List<AgeGroup> groups(int first, int last, int width) {
    return IntStream.iterate(first, age -> age <= last, age -> age + width)
        .mapToObj(age -> AgeGroup.of(age, width))
        .toList();
  }

  static Schedule rates(List<AgeGroup> ages) {
    return Schedule.of(KEY, ages)
        .with(Measure.RATE, ages.stream().mapToDouble(age -> rate(age.position())).toArray());
  }

  /** Ages 0 to 110+, with the same exposure at each. */
  static Schedule counts(ScheduleKey key, double exposure) {
    List<AgeGroup> ages = AgeGroup.singleYears(0, 110);
    return Schedule.of(key, ages)
        .with(Measure.EXPOSURE, ages.stream().mapToDouble(age -> exposure).toArray())
        .with(
            Measure.DEATHS,
            ages.stream().mapToDouble(age -> exposure * rate(age.position())).toArray());
  }

  static Schedule changed(Schedule schedule, Measure measure, int index, double value) {
    double[] values = schedule.values(measure);
    values[index] = value;
    return schedule.with(measure, values);
  }
}
