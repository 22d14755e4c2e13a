package org.graunt.model.gamma;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.fitting.LogLine;

/** Values of m0, beta and the variance from which a fit starts. */
final class GammaStarts {
  private static final double USUAL_VARIANCE = 0.15;
  private static final double LEAST_SLOPE = 0.01;

  private GammaStarts() {}

  /**
   * The line through the older ages, without and with selection; a hazard that falls from birth,
   * which can suit data with children best; and steps up to a plateau, which can suit sparse data.
   */
  static List<double[]> of(Schedule schedule) {
    LogLine old = LogLine.senescent(schedule);
    double slope = Math.max(LEAST_SLOPE, old.slope());
    int[] ages =
        IntStream.range(0, schedule.size())
            .filter(i -> schedule.value(Measure.RATE, i) > 0)
            .map(i -> schedule.ages().get(i).start())
            .toArray();
    int youngest = ages[0];
    int oldest = ages[ages.length - 1];
    double middle = (youngest + 3.0 * oldest) / 4;
    double level = old.rateAt(middle) * Math.exp(-slope * middle);
    double overall = LogLine.through(schedule, youngest, oldest).rateAt((youngest + oldest) / 2.0);
    List<double[]> starts = new ArrayList<>();
    starts.add(new double[] {level, slope, 0});
    starts.add(new double[] {level, slope, USUAL_VARIANCE});
    starts.add(new double[] {1, LEAST_SLOPE, LEAST_SLOPE / overall});
    for (double share : new double[] {0.1, 0.4, 0.7, 0.95}) {
      double age = youngest + share * (oldest - youngest);
      double plateau = old.rateAt((age + oldest) / 2);
      starts.add(new double[] {plateau * Math.exp(-age), 1, 1 / plateau});
    }
    return starts;
  }
}
