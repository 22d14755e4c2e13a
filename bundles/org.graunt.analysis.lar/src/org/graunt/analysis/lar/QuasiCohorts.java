package org.graunt.analysis.lar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graunt.aging.AgingRate;
import org.graunt.aging.GroupRate;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Ranges;

/**
 * Cohorts approximated from one stratum's periods. With age groups of n years, those born in the n
 * years from c pass through the group from age x in the 2n years from c + x.
 */
final class QuasiCohorts {
  private final List<Schedule> periods;
  private final int width;
  private final List<AgeGroup> ages;

  /** The pooled rates of each 2n years that the periods cover, by their first year. */
  private final SortedMap<Integer, List<GroupRate>> windows = new TreeMap<>();

  QuasiCohorts(List<Schedule> periods) {
    this.periods = periods;
    List<AgeGroup> common = new ArrayList<>(periods.get(0).ages());
    periods.forEach(period -> common.retainAll(Set.copyOf(period.ages())));
    common.removeIf(AgeGroup::isOpen);
    width = commonestWidth(common);
    ages = common.stream().filter(age -> age.width() == width).toList();
    int last = periods.get(periods.size() - 1).key().years().last();
    // Grouped files can begin with a short period, which is out of step with the others.
    int origin =
        Collections.max(periods, Comparator.comparingInt(one -> one.key().years().width()))
            .key()
            .year();
    for (int first = origin; first <= last; first += width) {
      YearSpan window = new YearSpan(first, first + 2 * width - 1);
      List<Schedule> inside = within(window);
      if (inside.stream().mapToInt(one -> one.key().years().width()).sum() == window.width()) {
        windows.put(first, ages.stream().map(age -> pooled(inside, age)).toList());
      }
    }
  }

  /** How they were made, as a sentence. */
  String description() {
    return periods.get(0).key().stratum()
        + ": the quasi-cohorts take each "
        + width
        + "-year age group from the "
        + 2 * width
        + " calendar years in which they passed through it"
        + (periods.get(0).hasCounts() ? "." : ", as the mean of those years' rates.");
  }

  /** Those with at least two age groups, in order of birth. */
  List<Trajectory> trajectories(Ranges births, Optional<StandardPopulation> standard) {
    SortedMap<Integer, List<GroupRate>> rates = new TreeMap<>();
    Map<Integer, List<GroupRate>> adjusted = new HashMap<>();
    windows.forEach(
        (year, groups) -> {
          double level = standard.map(weights -> weights.rate(groups)).orElse(1.0);
          for (GroupRate group : groups) {
            int born = year - group.age().start();
            if (births.contains(born)) {
              rates.computeIfAbsent(born, key -> new ArrayList<>()).add(group);
              adjusted
                  .computeIfAbsent(born, key -> new ArrayList<>())
                  .add(new GroupRate(group.age(), group.rate() / level, group.deaths()));
            }
          }
        });
    Stratum people = periods.get(0).key().stratum();
    Stratum cohorts =
        new Stratum(people.population(), people.sex(), Timeline.COHORT, people.labels());
    return rates.entrySet().stream()
        .filter(entry -> !AgingRate.along(entry.getValue()).isEmpty())
        .map(
            entry ->
                new Trajectory(
                    cohorts.in(new YearSpan(entry.getKey(), entry.getKey() + width - 1)),
                    "quasi-cohort",
                    entry.getValue(),
                    adjusted.get(entry.getKey())))
        .toList();
  }

  StandardPopulation standard(Ranges wanted) {
    return StandardPopulation.of(
        periods, ages.stream().filter(age -> wanted.contains(age.start())).toList());
  }

  private List<Schedule> within(YearSpan window) {
    return periods.stream()
        .filter(
            one -> one.key().year() >= window.first() && one.key().years().last() <= window.last())
        .toList();
  }

  private static int commonestWidth(List<AgeGroup> ages) {
    return ages.stream()
        .collect(
            Collectors.groupingBy(age -> (int) age.width(), TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(1);
  }

  private static GroupRate pooled(List<Schedule> periods, AgeGroup age) {
    boolean counts = periods.stream().allMatch(Schedule::hasCounts);
    double events = 0;
    double time = 0;
    for (Schedule period : periods) {
      int index = period.ages().indexOf(age);
      int years = period.key().years().width();
      events +=
          counts ? period.value(Measure.DEATHS, index) : years * period.value(Measure.RATE, index);
      time += counts ? period.value(Measure.EXPOSURE, index) : years;
    }
    return new GroupRate(age, time > 0 ? events / time : Double.NaN, counts ? events : Double.NaN);
  }
}
