package org.graunt.lawparts;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;

/** Reads a rough death rate off a schedule, whatever its age groups, gaps and zeros. */
public final class RateNear {

  private RateNear() {}

  /** The positive rate whose group lies nearest to the age; NaN if there is none. */
  public static double age(Schedule schedule, double age) {
    List<AgeGroup> ages = schedule.ages();
    return IntStream.range(0, ages.size())
        .filter(i -> schedule.value(Measure.RATE, i) > 0)
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(ages.get(i).position() - age)))
        .map(i -> schedule.value(Measure.RATE, i))
        .orElse(Double.NaN);
  }
}
