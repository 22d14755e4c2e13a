package org.graunt.runtime.bootstrap;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;

/**
 * Draws every cell's deaths anew around the number observed (Brouhns, Denuit and Van Keilegom,
 * 2005).
 */
final class DeathResampler {
  private record Sexes(ScheduleKey female, ScheduleKey male) {}

  private final Dataset data;
  private final Map<ScheduleKey, ScheduleDeaths> counted = new LinkedHashMap<>();
  private final Map<ScheduleKey, Sexes> totals = new HashMap<>();

  DeathResampler(Dataset data) {
    this.data = data;
    data.schedules().stream()
        .filter(schedule -> schedule.has(Measure.DEATHS))
        .forEach(schedule -> counted.put(schedule.key(), new ScheduleDeaths(schedule)));
    counted.forEach(
        (key, deaths) -> {
          Sexes sexes = new Sexes(of(Sex.FEMALE, key), of(Sex.MALE, key));
          if (key.stratum().sex() == Sex.TOTAL
              && counted.containsKey(sexes.female())
              && counted.containsKey(sexes.male())
              && deaths.isSumOf(counted.get(sexes.female()), counted.get(sexes.male()))) {
            totals.put(key, sexes);
          }
        });
  }

  /** The data that the estimates come from. */
  Dataset observed() {
    return replacing(
            deaths ->
                ScheduleDeaths.hasLifeTable(deaths.schedule())
                    ? deaths.observed()
                    : deaths.schedule())
        .withWarnings(data.warnings());
  }

  /** Both sexes together stay the sum of each, unless their dispersions differ. */
  Dataset draw(int seed, int replicate, ToDoubleFunction<ScheduleKey> dispersion) {
    Map<ScheduleKey, double[][]> drawn = new HashMap<>();
    Function<ScheduleKey, double[][]> own =
        key ->
            drawn.computeIfAbsent(
                key,
                absent -> counted.get(key).draw(seed, replicate, dispersion.applyAsDouble(key)));
    return replacing(
        deaths -> {
          ScheduleKey key = deaths.schedule().key();
          return deaths.with(
              Optional.ofNullable(totals.get(key))
                  .filter(
                      sexes ->
                          Stream.of(key, sexes.female(), sexes.male())
                                  .mapToDouble(dispersion)
                                  .distinct()
                                  .count()
                              == 1)
                  .map(
                      sexes ->
                          ScheduleDeaths.sum(own.apply(sexes.female()), own.apply(sexes.male())))
                  .orElseGet(() -> own.apply(key)));
        });
  }

  private Dataset replacing(Function<ScheduleDeaths, Schedule> replacement) {
    return Dataset.of(
        data.schedules().stream()
            .map(
                schedule ->
                    Optional.ofNullable(counted.get(schedule.key()))
                        .map(replacement)
                        .orElse(schedule))
            .toList());
  }

  private static ScheduleKey of(Sex sex, ScheduleKey key) {
    return key.stratum().withSex(sex).in(key.years());
  }
}
