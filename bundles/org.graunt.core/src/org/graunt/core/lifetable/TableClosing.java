package org.graunt.core.lifetable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;

/** Ends unsmoothed rates with an open group that has deaths, wherever the data allows one. */
final class TableClosing {
  /** From here, little depends on how the table is closed. */
  private static final int EXTREME_AGE = 100;

  /** From here, most of those who enter a wide group die in it, so it can stand for an open one. */
  private static final int OLD_AGE = 95;

  private TableClosing() {}

  /**
   * The rates with the oldest groups merged, or the schedule itself if it cannot or need not be.
   */
  static Schedule apply(Schedule schedule, Consumer<String> warn) {
    int last = schedule.size() - 1;
    int open = lastWithDeaths(schedule);
    if (open < 0 || open == last && schedule.ages().get(last).isOpen()) {
      return schedule;
    }
    AgeGroup group = schedule.ages().get(open);
    boolean restIsKnown =
        schedule.ages().get(last).isOpen()
            && IntStream.rangeClosed(open, last).allMatch(i -> isKnown(schedule, i));
    boolean extinct =
        open < last
            && IntStream.rangeClosed(open + 1, last)
                .allMatch(i -> schedule.value(Measure.EXPOSURE, i) == 0);
    if (!restIsKnown
        && !extinct
        && group.start() < (group.isSingleYear() ? EXTREME_AGE : OLD_AGE)) {
      return schedule;
    }
    warn.accept(
        "the data has no open age group with deaths, so the table is closed at the oldest usable"
            + " age that has some");
    List<AgeGroup> ages = new ArrayList<>(schedule.ages().subList(0, open));
    ages.add(AgeGroup.openFrom(group.start()));
    double[] rates = Arrays.copyOf(schedule.values(Measure.RATE), open + 1);
    if (restIsKnown) {
      rates[open] =
          sumFrom(schedule, Measure.DEATHS, open) / sumFrom(schedule, Measure.EXPOSURE, open);
    }
    return Schedule.of(schedule.key(), ages).with(Measure.RATE, rates);
  }

  /** The last group with a positive rate, before the first old age at which nobody was alive. */
  private static int lastWithDeaths(Schedule schedule) {
    int found = -1;
    for (int i = 0; i < schedule.size(); i++) {
      int age = schedule.ages().get(i).start();
      double rate = schedule.value(Measure.RATE, i);
      boolean nobody = age >= KannistoCurve.FIRST_AGE && schedule.value(Measure.EXPOSURE, i) == 0;
      if (found >= 0 && (nobody || age >= EXTREME_AGE && Double.isNaN(rate))) {
        break;
      }
      found = rate > 0 ? i : found;
    }
    return found;
  }

  private static boolean isKnown(Schedule schedule, int index) {
    return !Double.isNaN(
        schedule.value(Measure.DEATHS, index) + schedule.value(Measure.EXPOSURE, index));
  }

  private static double sumFrom(Schedule schedule, Measure measure, int from) {
    return Arrays.stream(schedule.values(measure)).skip(from).sum();
  }
}
