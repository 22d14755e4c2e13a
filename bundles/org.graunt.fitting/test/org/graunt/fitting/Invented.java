package org.graunt.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
import org.graunt.core.law.AgePoint;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Result;

/** Invented deaths and exposures. */
final class Invented {
  private Invented() {}

  static ScheduleKey key(int year) {
    return Stratum.of(Population.of("Invented"), Sex.FEMALE, Timeline.PERIOD).in(YearSpan.of(year));
  }

  static List<AgeGroup> groups(int first, int count, int width) {
    return IntStream.range(0, count).mapToObj(i -> AgeGroup.of(first + i * width, width)).toList();
  }

  /** Single ages from 0, each with 100 person-years. */
  static Schedule deaths(int year, double... deaths) {
    return Schedule.of(key(year), groups(0, deaths.length, 1))
        .with(Measure.DEATHS, deaths)
        .with(Measure.EXPOSURE, Arrays.stream(deaths).map(count -> 100).toArray());
  }

  /** Exactly the deaths that the law expects in 10,000 person-years. */
  static Schedule expected(Law law, double[] theta, List<AgeGroup> ages) {
    FittedLaw truth = FittedLaw.of(law, theta, AgePoint.MID);
    return Schedule.of(key(2000), ages)
        .with(Measure.DEATHS, ages.stream().mapToDouble(age -> 1e4 * truth.rate(age)).toArray())
        .with(Measure.EXPOSURE, ages.stream().mapToDouble(age -> 1e4).toArray());
  }

  /** Options come as ids and values in turn. */
  static Result fit(LawModel law, Schedule schedule, String... options) {
    Options given = Options.NONE;
    for (int i = 0; i < options.length; i += 2) {
      given = given.with(options[i], options[i + 1]);
    }
    return law.fit(Dataset.of(List.of(schedule)), given, Context.standard()).result();
  }
}
