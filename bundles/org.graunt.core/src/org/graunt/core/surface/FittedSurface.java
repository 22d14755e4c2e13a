package org.graunt.core.surface;

import java.util.List;
import java.util.Optional;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;

/**
 * One stratum's death rates as a function of a few indexes that change over time. A forecast
 * carries the indexes forward as a random walk with drift, and asks for the rates that they give.
 * It calls these methods from several threads.
 */
public interface FittedSurface {
  /** The fitted periods, in order of time. They may have gaps. */
  List<ScheduleKey> periods();

  /** The groups that it gives rates for, in rising order. */
  List<AgeGroup> ages();

  /** The names of the period indexes. */
  List<String> indexNames();

  /** A new array with the indexes of the period at this position in {@link #periods}. */
  double[] indexes(int period);

  /**
   * A new array with the central death rate of each of the {@link #ages}, before any cohort effect,
   * or NaN where the model has none.
   *
   * @param indexes any real numbers, which it does not change
   */
  double[] rates(double[] indexes);

  /** What the year of birth adds to the log of the {@link #rates}, if anything. */
  default Optional<CohortEffects> cohortEffects() {
    return Optional.empty();
  }

  /**
   * Whether its rates are smooth up to an open group that next to nobody reaches, so that a life
   * table takes them as they are. Otherwise the oldest ages come from the data's life table.
   */
  default boolean closesLifeTable() {
    return false;
  }
}
