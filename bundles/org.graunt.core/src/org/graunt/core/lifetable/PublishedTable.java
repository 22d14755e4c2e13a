package org.graunt.core.lifetable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;

/** An imported life table, which keeps its own columns. */
final class PublishedTable {
  /** Below this share of survivors, deaths in whole people have fewer digits than qx. */
  private static final double FEW_SURVIVORS = 0.01;

  private PublishedTable() {}

  static LifeTable of(Schedule schedule, int from) {
    double[] dx = schedule.values(Measure.DX);
    double[] ax = schedule.values(Measure.AX);
    Lifespans lifespans = new Lifespans(schedule.ages(), probabilities(schedule), ax);
    double scale = LifeTable.RADIX / schedule.value(Measure.SURVIVORS, from);
    List<LifeTable.Row> rows = new ArrayList<>();
    for (int i = from; i < schedule.size(); i++) {
      rows.add(
          new LifeTable.Row(
              schedule.ages().get(i),
              schedule.value(Measure.RATE, i),
              schedule.value(Measure.QX, i),
              ax[i],
              scale * schedule.value(Measure.SURVIVORS, i),
              scale * dx[i],
              scale * schedule.value(Measure.YEARS_LIVED, i),
              scale * schedule.value(Measure.YEARS_AHEAD, i),
              schedule.has(Measure.EX) ? schedule.value(Measure.EX, i) : lifespans.mean(i),
              lifespans.sd(i)));
    }
    return new LifeTable(schedule.key(), rows);
  }

  /** The most precise qx that the columns give, and NaN where the next age is not in the file. */
  private static double[] probabilities(Schedule schedule) {
    List<AgeGroup> ages = schedule.ages();
    double[] qx = schedule.values(Measure.QX);
    int[] beforeGaps =
        IntStream.range(0, qx.length)
            .filter(i -> !ages.get(i).isOpen() && qx[i] != 1)
            .filter(i -> i == qx.length - 1 || ages.get(i).end() < ages.get(i + 1).start())
            .toArray();
    if (beforeGaps.length > 0) {
      // The deaths of a table that was cut down do not add up to its survivors.
      IntStream.of(beforeGaps).forEach(i -> qx[i] = Double.NaN);
      return qx;
    }
    double[] dx = schedule.values(Measure.DX);
    double all = Arrays.stream(dx).sum();
    double remaining = all;
    for (int i = 0; i < dx.length && remaining > FEW_SURVIVORS * all; i++) {
      qx[i] = Math.min(1, dx[i] / remaining);
      remaining -= dx[i];
    }
    return qx;
  }
}
