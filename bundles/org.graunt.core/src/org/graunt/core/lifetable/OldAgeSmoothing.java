package org.graunt.core.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Timeline;

/** Replaces the noisy or absent rates at the oldest single ages by a Kannisto curve. */
final class OldAgeSmoothing {
  static final int OPEN_AGE = 110;
  private static final int LATEST_START = 95;
  private static final double FEW_DEATHS = 100;

  /** Single ages from 80 that a curve needs; twice as many where a cohort is still alive. */
  private static final int FEWEST_AGES = 5;

  /** Whatever is extrapolated beyond this age is too little to warn of. */
  private static final int NEGLIGIBLE_FROM = 105;

  /** Human rates at 110 lie near 0.7. A few dozen deaths can give a flat curve far below that. */
  private static final double LOWEST_CREDIBLE_RATE = 0.25;

  private final Schedule schedule;
  private final List<Schedule> sexes;
  private final AgeGroup lastGroup;

  /** The sexes are the female and male schedules of the same people, where the data has them. */
  OldAgeSmoothing(Schedule schedule, List<Schedule> sexes) {
    this.schedule = schedule;
    this.sexes = sexes;
    lastGroup = schedule.ages().get(schedule.size() - 1);
  }

  /** The smoothed rates, or nothing if the data neither needs nor allows a curve. */
  Optional<Schedule> apply(Consumer<String> warn) {
    boolean singleYears =
        schedule.ages().stream()
            .allMatch(
                age -> age.end() <= KannistoCurve.FIRST_AGE || age.isSingleYear() || age.isOpen());
    if (!singleYears || lastGroup.isOpen() && lastGroup.start() < LATEST_START) {
      return Optional.empty();
    }
    int end = endOfData();
    int from = firstReplacedAge(end);
    List<KannistoCurve.Cell> cells = cells();
    boolean stillAlive =
        end < NEGLIGIBLE_FROM && schedule.key().stratum().timeline() == Timeline.COHORT;
    if (from == Integer.MAX_VALUE
        || cells.size() < (stillAlive ? 2 : 1) * FEWEST_AGES
        || cells.stream().allMatch(cell -> cell.deaths() == 0)) {
      return Optional.empty();
    }
    if (end < NEGLIGIBLE_FROM) {
      warn.accept(
          "the data ends with people still alive and no open age group, so a Kannisto curve"
              + " extrapolates the oldest ages");
    } else if (!schedule.hasCounts()) {
      warn.accept(
          "some of the oldest ages have no usable rate, so a Kannisto curve fitted to the rates"
              + " replaces those from 95, or from the first that is missing");
    }
    KannistoCurve curve = KannistoCurve.fit(cells);
    if (curve.rate(OPEN_AGE) < LOWEST_CREDIBLE_RATE) {
      warn.accept(
          "the Kannisto curve stays below a rate of 0.25 up to age 110, so life expectancy at the"
              + " oldest ages is not credible");
    }
    return Optional.of(smoothed(curve, Math.max(from, (int) cells.get(0).age())));
  }

  private Schedule smoothed(KannistoCurve curve, int from) {
    List<AgeGroup> ages = new ArrayList<>(schedule.ages());
    if (!lastGroup.isOpen()) {
      ages.addAll(
          AgeGroup.singleYears((int) lastGroup.end(), Math.max(OPEN_AGE, (int) lastGroup.end())));
    }
    double[] rates = new double[ages.size()];
    for (int i = 0; i < rates.length; i++) {
      AgeGroup age = ages.get(i);
      double observed = i < schedule.size() ? schedule.value(Measure.RATE, i) : Double.NaN;
      if (age.isOpen() && age.start() < OPEN_AGE) {
        rates[i] = observed > 0 ? observed : openRate(curve, age.start());
      } else {
        rates[i] = age.start() < from ? observed : curve.rate(age.start() + 0.5);
      }
    }
    return Schedule.of(schedule.key(), ages).with(Measure.RATE, rates);
  }

  private double openRate(KannistoCurve curve, int start) {
    List<AgeGroup> ages = AgeGroup.singleYears(start, OPEN_AGE);
    double[] rates = ages.stream().mapToDouble(age -> curve.rate(age.start() + 0.5)).toArray();
    return 1 / LifeTable.ofRates(schedule.key(), ages, rates).rows().get(0).ex();
  }

  /** The age after the last one that is known, even if only to be empty of people. */
  private int endOfData() {
    for (int i = schedule.size() - 1; i >= 0; i--) {
      if (schedule.value(Measure.EXPOSURE, i) == 0
          || !Double.isNaN(schedule.value(Measure.RATE, i))) {
        return (int) schedule.ages().get(i).end();
      }
    }
    return 0;
  }

  /** Rates without counts may be smooth already, so they are replaced only if one is unusable. */
  private int firstReplacedAge(int endOfData) {
    if (schedule.hasCounts()) {
      int fewDeaths =
          Stream.concat(Stream.of(schedule), sexes.stream())
              .mapToInt(one -> firstOldAge(one, i -> one.value(Measure.DEATHS, i) <= FEW_DEATHS))
              .min()
              .orElseThrow();
      return Math.min(Math.min(LATEST_START, fewDeaths), endOfData);
    }
    int unusable =
        firstOldAge(
            schedule,
            i -> {
              double rate = schedule.value(Measure.RATE, i);
              return Double.isNaN(rate) || rate == 0 && schedule.ages().get(i).isOpen();
            });
    return unusable == Integer.MAX_VALUE ? endOfData : Math.min(LATEST_START, unusable);
  }

  private static int firstOldAge(Schedule schedule, IntPredicate test) {
    return IntStream.range(0, schedule.size())
        .filter(test)
        .map(i -> schedule.ages().get(i).start())
        .filter(age -> age >= KannistoCurve.FIRST_AGE)
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  /** Rates without counts are weighted by the stationary population that they imply. */
  private List<KannistoCurve.Cell> cells() {
    List<KannistoCurve.Cell> cells = new ArrayList<>();
    double survivors = 1;
    for (int i = 0; i < schedule.size(); i++) {
      AgeGroup age = schedule.ages().get(i);
      double rate = schedule.value(Measure.RATE, i);
      // The protocol takes 110+ for age 110; a younger open group is far from one year wide.
      boolean oneYear = age.isSingleYear() || age.start() >= OPEN_AGE;
      if (age.start() >= KannistoCurve.FIRST_AGE && oneYear && !Double.isNaN(rate)) {
        double exposure = schedule.hasCounts() ? schedule.value(Measure.EXPOSURE, i) : survivors;
        survivors *= Math.exp(-rate);
        if (exposure > 0) {
          cells.add(new KannistoCurve.Cell(age.start() + 0.5, rate * exposure, exposure));
        }
      }
    }
    return cells;
  }
}
