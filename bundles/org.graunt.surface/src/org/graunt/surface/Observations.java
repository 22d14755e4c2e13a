package org.graunt.surface;

import java.util.List;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;

/** One stratum's deaths and exposures on the age groups of its last period. */
final class Observations {
  private final List<ScheduleKey> periods;
  private final List<AgeGroup> ages;
  private final int[] years;
  private final int[] starts;
  private final boolean counts;
  private final double[][] deaths;
  private final double[][] exposures;
  private final int size;

  Observations(List<Schedule> schedules) {
    periods = schedules.stream().map(Schedule::key).toList();
    ages = schedules.get(schedules.size() - 1).ages();
    years = periods.stream().mapToInt(ScheduleKey::year).toArray();
    starts = ages.stream().mapToInt(AgeGroup::start).toArray();
    counts = schedules.stream().allMatch(Schedule::hasCounts);
    deaths = new double[periods.size()][ages.size()];
    exposures = new double[periods.size()][ages.size()];
    size = schedules.stream().mapToInt(Schedule::size).sum();
    for (int t = 0; t < periods.size(); t++) {
      read(schedules.get(t), deaths[t], exposures[t]);
    }
  }

  private void read(Schedule schedule, double[] died, double[] lived) {
    List<AgeGroup> own = schedule.ages();
    boolean sameGroups = own.equals(ages);
    for (int x = 0; x < ages.size(); x++) {
      int i = sameGroups ? x : own.indexOf(ages.get(x));
      if (i >= 0) {
        double dead = schedule.value(counts ? Measure.DEATHS : Measure.RATE, i);
        double exposure = counts ? schedule.value(Measure.EXPOSURE, i) : 1;
        if (dead >= 0 && exposure > 0) {
          died[x] = dead;
          lived[x] = exposure;
        }
      }
    }
  }

  List<ScheduleKey> periods() {
    return periods;
  }

  List<AgeGroup> ages() {
    return ages;
  }

  boolean hasCounts() {
    return counts;
  }

  /** How many cells were selected, in whatever groups. */
  int size() {
    return size;
  }

  /** The rate, where there are no counts. */
  double deaths(int period, int age) {
    return deaths[period][age];
  }

  /** 0 for a missing cell, and otherwise 1 where there are no counts. */
  double exposure(int period, int age) {
    return exposures[period][age];
  }

  int cohort(int period, int age) {
    return years[period] - starts[age];
  }
}
