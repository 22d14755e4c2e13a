package org.graunt.importer.hmd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;

/** What one file holds for one stratum, in order of time. */
record Series(String file, Title title, Kind kind, Grouping grouping, List<Schedule> schedules) {
  Stratum stratum() {
    return schedules.get(0).key().stratum();
  }

  /** The same numbers under another spelling of the population's name. */
  Series renamed(Population population) {
    if (population.equals(stratum().population())) {
      return this;
    }
    Stratum stratum = Stratum.of(population, stratum().sex(), stratum().timeline());
    List<Schedule> renamed = new ArrayList<>();
    for (Schedule schedule : schedules) {
      Schedule copy = Schedule.of(stratum.in(schedule.key().years()), schedule.ages());
      for (Measure measure : Measure.values()) {
        copy = schedule.has(measure) ? copy.with(measure, schedule.values(measure)) : copy;
      }
      renamed.add(copy);
    }
    return new Series(file, title, kind, grouping, renamed);
  }

  boolean hasSameNumbersAs(Series other) {
    return schedules.size() == other.schedules.size()
        && IntStream.range(0, schedules.size())
            .allMatch(i -> same(schedules.get(i), other.schedules.get(i)));
  }

  private boolean same(Schedule one, Schedule other) {
    return one.key().equals(other.key())
        && one.ages().equals(other.ages())
        && kind.measures().stream()
            .allMatch(measure -> Arrays.equals(one.values(measure), other.values(measure)));
  }
}
