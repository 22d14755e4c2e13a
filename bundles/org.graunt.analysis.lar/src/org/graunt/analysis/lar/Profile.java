package org.graunt.analysis.lar;

import java.util.List;
import java.util.Optional;
import org.graunt.aging.AgingRate;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.option.Ranges;

/**
 * Everything computed for one period or cohort.
 *
 * @param rates as the main table gives them
 * @param smooth their moving average, at the same ages
 */
record Profile(
    Trajectory source, List<AgingRate> rates, List<AgingRate> smooth, Optional<FittedLaw> law) {
  static Profile observed(Trajectory source, int points, Optional<FittedLaw> law) {
    return new Profile(
        source, AgingRate.along(source.adjusted()), source.movingAverage(points), law);
  }

  /** Of a law at given parameters, which has no data. */
  static Profile of(FittedLaw law) {
    List<AgingRate> rates = LawRates.exact(law);
    return new Profile(
        new Trajectory(law.key(), "law", List.of(), List.of()), rates, List.of(), Optional.of(law));
  }

  ScheduleKey key() {
    return source.key();
  }

  boolean isObserved() {
    return !source.rates().isEmpty();
  }

  /** One-year rates are too noisy to read, while wider groups are an average already. */
  boolean needsSmoothing() {
    return source.isMostlyInSingleYears() && smooth.stream().anyMatch(AgingRate::isKnown);
  }

  /** The series to read a pattern from. */
  List<AgingRate> pattern() {
    return needsSmoothing() ? smooth : rates;
  }

  Optional<Peak> observedPeak(Ranges ages) {
    return isObserved() ? Peak.of(pattern(), ages) : Optional.empty();
  }

  Optional<Peak> lawPeak(Ranges ages) {
    return law.flatMap(fitted -> Peak.of(LawRates.exact(fitted), ages));
  }
}
