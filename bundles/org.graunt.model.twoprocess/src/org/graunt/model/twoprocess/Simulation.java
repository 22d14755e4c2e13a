package org.graunt.model.twoprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.plugin.Context;

/**
 * The process beside the law, at one set of parameters.
 *
 * @param paths a few lives in detail, which are no part of the simulated cohort
 */
record Simulation(ScheduleKey key, Cohort process, Cohort law, List<Trajectory> paths) {

  /** People are drawn in batches with a generator each, so that threads change nothing. */
  private static final int BATCH = 25_000;

  private static final double YEARS_BETWEEN_LOOKS = 0.5;

  /** Below this, the law's survivors are lost in rounding and give no rate. */
  private static final double FEWEST_YEARS = 1e-10;

  /** One life. Its last moment is its end. */
  record Trajectory(List<Life.Moment> moments, Optional<Part> cause) {}

  private record Batch(Life life, int people) {}

  /** Every law starts from the same seed, so its result does not depend on the other laws. */
  static Simulation of(FittedLaw fitted, int people, int pathCount, Context context) {
    Vitality vitality = Vitality.of(fitted.theta());
    SplittableRandom random = new SplittableRandom(context.seed());
    Life watched = new Life(vitality, random.split());
    List<Trajectory> paths = new ArrayList<>();
    for (int path = 0; path < pathCount; path++) {
      List<Life.Moment> moments = new ArrayList<>();
      Life.End end = watched.draw(YEARS_BETWEEN_LOOKS, moments::add);
      paths.add(new Trajectory(moments, end.cause()));
    }
    List<Batch> batches = new ArrayList<>();
    for (int left = people; left > 0; left -= BATCH) {
      batches.add(new Batch(new Life(vitality, random.split()), Math.min(left, BATCH)));
    }
    List<Cohort> cohorts =
        context.map(
            "Simulating lives", batches, batch -> Cohort.simulated(batch.life(), batch.people()));
    return new Simulation(fitted.key(), Cohort.pooled(cohorts), Cohort.expected(vitality), paths);
  }

  /** The ages that someone in the simulated cohort reaches. */
  int agesReached() {
    return (int) IntStream.range(0, Life.HORIZON).filter(age -> process.survivors(age) > 0).count();
  }

  double lawRate(Part part, int age) {
    return law.personYears(age) > FEWEST_YEARS ? law.rate(part, age).value() : Double.NaN;
  }

  /** The simulated deaths over those that the law expects from the same person-years. */
  Measured ratio(Part part, int from, int to) {
    return Measured.countOver(
        process.deaths(part, from, to),
        IntStream.range(from, to)
            .mapToDouble(age -> process.personYears(age) * lawRate(part, age))
            .sum());
  }
}
