package org.graunt.importer.hmd;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.YearSpan;

/** Sums fine groups into coarse ones, but only where they fill them exactly. */
final class Pooling {
  private final NavigableMap<Integer, Schedule> byFirstYear = new TreeMap<>();
  private final boolean additive;

  Pooling(Series series) {
    series.schedules().forEach(schedule -> byFirstYear.put(schedule.key().year(), schedule));
    additive = series.kind() != Kind.RATES;
  }

  /** The schedules that make up exactly these years, or none. */
  List<Schedule> parts(YearSpan years) {
    List<Schedule> parts =
        List.copyOf(byFirstYear.subMap(years.first(), true, years.last(), true).values());
    int next = years.first();
    for (Schedule part : parts) {
      if (part.key().year() != next) {
        return List.of();
      }
      next = part.key().years().last() + 1;
    }
    return next == years.last() + 1 && (additive || parts.size() == 1) ? parts : List.of();
  }

  /** Whether the schedule's groups make up exactly these ages. */
  boolean fills(Schedule schedule, AgeGroup group) {
    double next = group.start();
    int count = 0;
    for (AgeGroup age : schedule.ages()) {
      if (age.start() == next && age.end() <= group.end()) {
        next = age.end();
        count++;
      }
    }
    return next >= group.end() && (additive || count == 1);
  }

  /** The measure summed over the parts, in groups that each part fills. NaN spreads to its sum. */
  static double[] sum(List<Schedule> parts, Measure measure, List<AgeGroup> groups) {
    if (parts.size() == 1 && parts.get(0).ages().equals(groups)) {
      return parts.get(0).values(measure);
    }
    double[] sums = new double[groups.size()];
    for (Schedule part : parts) {
      int group = 0;
      for (int i = 0; i < part.size(); i++) {
        int age = part.ages().get(i).start();
        while (group < sums.length && groups.get(group).end() <= age) {
          group++;
        }
        if (group < sums.length && groups.get(group).start() <= age) {
          sums[group] += part.value(measure, i);
        }
      }
    }
    return sums;
  }
}
