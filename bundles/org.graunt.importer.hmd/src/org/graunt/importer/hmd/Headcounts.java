package org.graunt.importer.hmd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.YearSpan;

/** Makes schedules from the population on each 1 January. */
final class Headcounts {
  private Headcounts() {}

  /**
   * Each year's headcount, and its exposure as the mean of its start and its end. Both must refer
   * to the same territory: the one after this year's change, and before next year's.
   */
  static List<Schedule> schedules(Stratum stratum, List<Block> blocks, int column) {
    Map<Integer, Block> starts = new HashMap<>();
    Map<Integer, Block> ends = new HashMap<>();
    Map<YearSpan, List<AgeGroup>> years = new LinkedHashMap<>();
    for (Block block : blocks) {
      int year = block.time().years().first();
      years.put(block.time().years(), block.ages());
      if (block.time().territory() != Labels.Territory.BEFORE) {
        starts.put(year, block);
      }
      if (block.time().territory() != Labels.Territory.AFTER) {
        ends.put(year - 1, block);
      }
    }
    List<Schedule> schedules = new ArrayList<>();
    years.forEach(
        (span, ages) -> {
          double[] start = countsOn(starts, span.first(), ages, column);
          double[] end = countsOn(ends, span.last(), ages, column);
          double[] exposure = new double[start.length];
          Arrays.setAll(exposure, i -> (start[i] + end[i]) / 2 * span.width());
          schedules.add(
              Schedule.of(stratum.in(span), ages)
                  .with(Measure.HEADCOUNT, start)
                  .with(Measure.EXPOSURE, exposure));
        });
    return schedules;
  }

  private static double[] countsOn(
      Map<Integer, Block> blocks, int year, List<AgeGroup> ages, int column) {
    return Optional.ofNullable(blocks.get(year))
        .filter(block -> block.ages().equals(ages))
        .map(block -> block.column(column))
        .orElseGet(() -> ages.stream().mapToDouble(age -> Double.NaN).toArray());
  }
}
