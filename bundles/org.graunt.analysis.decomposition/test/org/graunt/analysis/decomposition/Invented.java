package org.graunt.analysis.decomposition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.result.Result;

/** Invented tables that can be worked by hand. */
final class Invented {
  private Invented() {}

  /** A share q dies at 9.5 and the rest at 10 + ex. Each age has this exposure. */
  static Schedule schedule(
      String population, Sex sex, String race, double q, double ex, double exposure) {
    Map<String, String> labels = race.isEmpty() ? Map.of() : Map.of("race", race);
    return Schedule.of(
            new Stratum(Population.of(population), sex, Timeline.PERIOD, labels)
                .in(YearSpan.of(2000)),
            AgeGroup.singleYears(9, 10))
        .with(Measure.RATE, new double[] {q / (1 - q / 2), 1 / ex})
        .with(Measure.EXPOSURE, new double[] {exposure, exposure});
  }

  static Result run(Options options, Schedule... schedules) {
    return new VarianceDecomposition()
        .run(Dataset.of(List.of(schedules)), Optional.empty(), options, Context.standard());
  }
}
