package org.graunt.analysis.backtest;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.graunt.core.ComputationException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.option.Ranges;

/**
 * The periods on either side of one origin.
 *
 * @param training those to fit, of which the origin is the last
 * @param targets those to forecast
 */
record Plan(List<Schedule> training, List<Schedule> targets) {
  private static final int USUAL_ORIGINS = 10;
  private static final int FEWEST_PERIODS = 3;

  private static final Option<Ranges> ORIGINS =
      Option.of(
          "origins",
          "Origins",
          OptionType.ranges(),
          "The last fitted year of each forecast, as in 1980-2005/5. Default: the last ten in the"
              + " later half of the years that have the whole horizon after them.");

  private static final Option<Integer> HORIZON =
      Option.of("horizon", "Horizon", OptionType.integer(1, 300), "How far each forecast runs.")
          .withDefault("10")
          .withUnit("years");

  private static final Option<Integer> WINDOW =
      Option.of(
              "fit-window",
              "Years to fit",
              OptionType.integer(FEWEST_PERIODS, 9999),
              "Fits only this many years up to each origin. Default: all from the first selected.")
          .withUnit("years");

  static List<Option<?>> options() {
    return List.of(ORIGINS, HORIZON, WINDOW);
  }

  /**
   * Those of one stratum's periods.
   *
   * @throws ComputationException with a clause, if there are none
   */
  static List<Plan> of(List<Schedule> series, Options options, Consumer<String> warn) {
    int horizon = options.get(HORIZON);
    List<Plan> possible =
        series.stream()
            .map(
                origin ->
                    around(
                        origin.key(),
                        series,
                        horizon,
                        options.find(WINDOW).orElse(Integer.MAX_VALUE)))
            .filter(plan -> plan.training().size() >= FEWEST_PERIODS && !plan.targets().isEmpty())
            .toList();
    if (possible.isEmpty()) {
      throw new ComputationException(
          "no origin has three periods to fit and one within the horizon; select more years, or"
              + " lengthen horizon or fit-window");
    }
    Optional<Ranges> chosen = options.find(ORIGINS);
    if (chosen.isEmpty()) {
      return usual(possible, series, horizon);
    }
    List<Plan> plans =
        possible.stream().filter(plan -> chosen.get().contains(plan.origin().year())).toList();
    if (plans.isEmpty()) {
      throw new ComputationException(
          "none of the origins has periods before and after it; choose among "
              + Ranges.of(possible.stream().mapToInt(plan -> plan.origin().year())));
    }
    String unusable =
        Ranges.of(
                chosen.get().stream()
                    .filter(
                        year ->
                            plans.stream()
                                .map(plan -> plan.origin().years())
                                .noneMatch(span -> span.first() <= year && year <= span.last())))
            .toString();
    if (!unusable.isEmpty()) {
      warn.accept(
          "the origins "
              + unusable
              + " are not selected, or lack periods before or after them, and are left out");
    }
    return plans;
  }

  private static Plan around(ScheduleKey origin, List<Schedule> series, int horizon, int window) {
    ToIntFunction<Schedule> ahead = one -> one.key().year() - origin.year();
    return new Plan(
        series.stream()
            .filter(
                one ->
                    ahead.applyAsInt(one) <= 0 && origin.years().last() - one.key().year() < window)
            .toList(),
        series.stream()
            .filter(one -> ahead.applyAsInt(one) > 0 && ahead.applyAsInt(one) <= horizon)
            .toList());
  }

  /** In a series too short for the whole horizon, the origins run up to its end. */
  private static List<Plan> usual(List<Plan> possible, List<Schedule> series, int horizon) {
    int middle =
        Math.min(
            series.get((series.size() - 1) / 2).key().year(),
            possible.get(possible.size() - 1).origin().year());
    int end = series.get(series.size() - 1).key().year();
    List<Plan> later = possible.stream().filter(plan -> plan.origin().year() >= middle).toList();
    List<Plan> whole =
        later.stream().filter(plan -> plan.origin().year() + horizon <= end).toList();
    List<Plan> plans = whole.isEmpty() ? later : whole;
    return plans.subList(Math.max(0, plans.size() - USUAL_ORIGINS), plans.size());
  }

  ScheduleKey origin() {
    return training.get(training.size() - 1).key();
  }

  /**
   * A dataset that holds nothing from after the origin, not even among its unselected ages and
   * sexes.
   */
  Dataset knownAtOrigin(Dataset data) {
    List<Schedule> whole =
        training.stream()
            .map(Schedule::key)
            .flatMap(
                key ->
                    Stream.of(Sex.values()).map(sex -> key.stratum().withSex(sex).in(key.years())))
            .flatMap(key -> data.whole(key).stream())
            .toList();
    return Dataset.of(whole).narrowedTo(training);
  }
}
