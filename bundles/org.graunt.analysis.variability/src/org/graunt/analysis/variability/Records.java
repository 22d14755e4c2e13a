package org.graunt.analysis.variability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.core.data.ScheduleKey;
import org.graunt.lifespan.Division;

/**
 * The best of the populations in one year, for one sex and set of labels.
 *
 * @param key with "all" as its population
 */
record Records(ScheduleKey key, List<Indicators> populations) {
  /** Each series in order of time. A law at given parameters is no population. */
  static List<Records> of(List<Indicators> all) {
    Map<ScheduleKey, List<Indicators>> years = new LinkedHashMap<>();
    for (Indicators one :
        all.stream().filter(one -> !one.key().equals(ScheduleKey.NONE)).toList()) {
      years
          .computeIfAbsent(Division.POPULATION.pooled(one.key()), key -> new ArrayList<>())
          .add(one);
    }
    return ScheduleKey.byStratum(List.copyOf(years.keySet()), key -> key).values().stream()
        .flatMap(series -> series.stream().sorted(Comparator.comparingInt(ScheduleKey::year)))
        .map(key -> new Records(key, years.get(key)))
        .toList();
  }

  double highestE0() {
    return longestLived().map(Indicators::e0).orElse(Double.NaN);
  }

  double lowestS10() {
    return leastSpread().map(Indicators::s10).orElse(Double.NaN);
  }

  Optional<Indicators> longestLived() {
    return populations.stream()
        .filter(one -> !Double.isNaN(one.e0()))
        .max(Comparator.comparingDouble(Indicators::e0));
  }

  Optional<Indicators> leastSpread() {
    return populations.stream()
        .filter(one -> !Double.isNaN(one.s10()))
        .min(Comparator.comparingDouble(Indicators::s10));
  }
}
