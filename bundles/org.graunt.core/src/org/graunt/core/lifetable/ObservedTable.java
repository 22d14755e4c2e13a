package org.graunt.core.lifetable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Timeline;

/** The life table of one selected schedule, computed from all the older ages of its source. */
final class ObservedTable {
  /** An open group that starts younger has far from the constant hazard that 1/m assumes. */
  private static final int YOUNGEST_SOUND_OPEN_GROUP = 80;

  private final Dataset data;
  private final Schedule selected;
  private final Schedule whole;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  ObservedTable(Dataset data, Schedule selected) {
    this.data = data;
    this.selected = selected;
    whole = data.whole(selected.key()).orElse(selected);
  }

  Outcome compute(boolean smooth) {
    LifeTable table =
        whole.has(Measure.AX) && whole.has(Measure.QX)
            ? PublishedTable.of(whole, firstKnown(whole))
            : fromRates(rates(smooth));
    diagnose(table.rows());
    return new Outcome(table.inGroups(groupsToShow(table)), warnings, failures);
  }

  private Schedule rates(boolean smooth) {
    Schedule complete = withoutAgeGaps(whole);
    Optional<Schedule> smoothed =
        smooth ? new OldAgeSmoothing(complete, sexes()).apply(warnings::add) : Optional.empty();
    return smoothed.orElseGet(() -> TableClosing.apply(complete, warnings::add));
  }

  private LifeTable fromRates(Schedule rates) {
    double[] mx = rates.values(Measure.RATE);
    double[] ax = TimeOfDeath.of(rates.ages(), mx, selected.key().stratum().sex());
    if (rates.ages().get(0).equals(AgeGroup.of(0, 1))) {
      infantsOfBothSexes().ifPresent(a0 -> ax[0] = a0);
    }
    keepGivenTimesOfDeath(rates, ax);
    int from = firstKnown(rates);
    return LifeTable.of(
        selected.key(),
        rates.ages().subList(from, mx.length),
        Arrays.copyOfRange(mx, from, mx.length),
        Arrays.copyOfRange(ax, from, mx.length));
  }

  /** Rates that come with their ax keep it, so that a printed table is rebuilt exactly. */
  private void keepGivenTimesOfDeath(Schedule rates, double[] ax) {
    for (int i = 0; whole.has(Measure.AX) && i < whole.size(); i++) {
      AgeGroup age = whole.ages().get(i);
      int row = rates.ages().indexOf(age);
      double given = whole.value(Measure.AX, i);
      double rate = whole.value(Measure.RATE, i);
      boolean possible = !age.isOpen() && given <= age.width() && given * rate < 1;
      if (possible && row >= 0 && Double.compare(rates.value(Measure.RATE, row), rate) == 0) {
        ax[row] = given;
      }
    }
  }

  /** The protocol's a0 for both sexes together: theirs, weighted by their deaths. */
  private OptionalDouble infantsOfBothSexes() {
    List<Schedule> sexes = sexes();
    if (selected.key().stratum().sex() != Sex.TOTAL || sexes.size() < 2) {
      return OptionalDouble.empty();
    }
    double deaths = 0;
    double years = 0;
    for (Schedule sex : sexes) {
      deaths += sex.value(Measure.DEATHS, 0);
      years +=
          sex.value(Measure.DEATHS, 0)
              * TimeOfDeath.infant(sex.value(Measure.RATE, 0), sex.key().stratum().sex());
    }
    return Double.isFinite(years / deaths)
        ? OptionalDouble.of(years / deaths)
        : OptionalDouble.empty();
  }

  private List<Schedule> sexes() {
    ScheduleKey key = selected.key();
    return Stream.of(Sex.FEMALE, Sex.MALE)
        .flatMap(sex -> data.whole(key.stratum().withSex(sex).in(key.years())).stream())
        .filter(one -> one.hasCounts() && one.ages().equals(whole.ages()))
        .toList();
  }

  /** The index of the first selected age that has a rate, as old cohorts lack their early years. */
  private int firstKnown(Schedule rates) {
    int first = selected.ages().get(0).start();
    int[] candidates =
        IntStream.range(0, rates.size()).filter(i -> rates.ages().get(i).end() > first).toArray();
    int known =
        Arrays.stream(candidates)
            .filter(i -> !Double.isNaN(rates.value(Measure.RATE, i)))
            .findFirst()
            .orElse(rates.size() - 1);
    if (candidates.length > 0 && known > candidates[0]) {
      warnings.add(
          "the youngest ages have no rate, so the table starts at the first age that has one");
    }
    return known;
  }

  private void diagnose(List<LifeTable.Row> rows) {
    LifeTable.Row last = rows.get(rows.size() - 1);
    if (!Double.isNaN(rows.get(0).ex())) {
      if (last.age().isOpen() && last.age().start() < YOUNGEST_SOUND_OPEN_GROUP) {
        warnings.add(
            "the open group starts at "
                + last.age().start()
                + ", and life expectancy there is only 1/m, which is rough so young");
      }
      return;
    }
    int[] unknown =
        IntStream.range(0, rows.size()).filter(i -> Double.isNaN(rows.get(i).ax())).toArray();
    boolean endsEarly = unknown.length == 0 || unknown[0] + unknown.length == rows.size();
    if (!endsEarly) {
      failures.add(
          "age "
              + rows.get(unknown[0]).age()
              + " has no rate, so life expectancy up to it and survivors after it are left empty");
    } else if (selected.key().stratum().timeline() == Timeline.COHORT) {
      warnings.add("the cohort has not died out in the data, so its life expectancy is left empty");
    } else {
      int end = unknown.length == 0 ? (int) last.age().end() : rows.get(unknown[0]).age().start();
      failures.add(
          "the rates end at age "
              + end
              + " with people still alive, so life expectancy is left empty; if the last age group"
              + " is open, write it with a +, or else fit a law with --model");
    }
  }

  /**
   * The selected groups, and the table's extension if the selection runs to the end of the data.
   */
  private List<AgeGroup> groupsToShow(LifeTable table) {
    double end = selected.ages().get(selected.size() - 1).end();
    Stream<AgeGroup> extension =
        end < whole.ages().get(whole.size() - 1).end()
            ? Stream.empty()
            : table.rows().stream().map(LifeTable.Row::age).filter(age -> age.start() >= end);
    return Stream.concat(selected.ages().stream(), extension).toList();
  }

  /** Gives absent ages a missing value, and takes a last age of 110 or more for the open group. */
  private static Schedule withoutAgeGaps(Schedule schedule) {
    List<AgeGroup> ages = new ArrayList<>();
    IntStream.Builder positions = IntStream.builder();
    for (int i = 0; i < schedule.size(); i++) {
      AgeGroup age = schedule.ages().get(i);
      for (int absent = i == 0 ? age.start() : (int) schedule.ages().get(i - 1).end();
          absent < age.start();
          absent++) {
        ages.add(AgeGroup.of(absent, 1));
        positions.add(-1);
      }
      boolean extreme = i == schedule.size() - 1 && age.start() >= OldAgeSmoothing.OPEN_AGE;
      ages.add(extreme ? AgeGroup.openFrom(age.start()) : age);
      positions.add(i);
    }
    if (ages.equals(schedule.ages())) {
      return schedule;
    }
    int[] sources = positions.build().toArray();
    Schedule complete = Schedule.of(schedule.key(), ages);
    for (Measure measure : List.of(Measure.DEATHS, Measure.EXPOSURE, Measure.RATE)) {
      if (schedule.has(measure)) {
        complete =
            complete.with(
                measure,
                IntStream.of(sources)
                    .mapToDouble(i -> i < 0 ? Double.NaN : schedule.value(measure, i))
                    .toArray());
      }
    }
    return complete;
  }
}
