package org.graunt.runtime.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Options;
import org.graunt.core.option.Ranges;

/** Chooses periods or cohorts. A table has a column for one or the other, so never both. */
final class TimeSelection {
  static final String SHORTFALL = " has no data that starts in the selected ";

  private final Optional<Ranges> years;
  private final Optional<Ranges> cohorts;
  private final List<String> warnings;

  TimeSelection(Options options, List<String> warnings) {
    years = options.find(Selection.YEARS);
    cohorts = options.find(Selection.COHORTS);
    this.warnings = warnings;
  }

  List<Schedule> from(List<Schedule> schedules) {
    if (years.isPresent() && cohorts.isPresent()) {
      throw new UsageException("Give years or cohorts, not both.");
    }
    List<Schedule> periods = on(Timeline.PERIOD, schedules);
    List<Schedule> born = new ArrayList<>(on(Timeline.COHORT, schedules));
    if (cohorts.isPresent()) {
      Set<Population> covered =
          born.stream().map(TimeSelection::population).collect(Collectors.toSet());
      ScheduleKey.byStratum(periods, Schedule::key)
          .forEach(
              (stratum, series) -> {
                if (!covered.contains(stratum.population())) {
                  born.addAll(diagonals(stratum, series));
                }
              });
      return within(born, cohorts.get(), "cohorts");
    }
    if (periods.isEmpty()) {
      if (years.isPresent()) {
        throw new UsageException("The data is by birth cohort, so select with cohorts, not years.");
      }
      return born;
    }
    if (years.isEmpty() && !born.isEmpty()) {
      warnings.add(
          "The data has periods and cohorts. The periods are used; the option cohorts selects the"
              + " others.");
    }
    return years.map(wanted -> within(periods, wanted, "years")).orElse(periods);
  }

  private List<Schedule> within(List<Schedule> schedules, Ranges wanted, String noun) {
    List<Schedule> selected =
        schedules.stream().filter(schedule -> wanted.contains(schedule.key().year())).toList();
    if (selected.isEmpty()) {
      throw new UsageException(
          "The data has none of the "
              + noun
              + " "
              + wanted
              + "; it has "
              + (schedules.stream().allMatch(one -> one.key().years().width() == 1)
                  ? ""
                  : "groups that start in ")
              + Ranges.of(schedules.stream().mapToInt(one -> one.key().year()))
              + ".");
    }
    Map<Population, List<Schedule>> byPopulation = new LinkedHashMap<>();
    schedules.forEach(
        one -> byPopulation.computeIfAbsent(population(one), key -> new ArrayList<>()));
    selected.forEach(one -> byPopulation.get(population(one)).add(one));
    for (Map.Entry<Population, List<Schedule>> own : byPopulation.entrySet()) {
      Ranges covered =
          Ranges.of(
              own.getValue().stream()
                  .flatMapToInt(
                      one -> IntStream.rangeClosed(one.key().year(), one.key().years().last())));
      Ranges absent = Ranges.of(wanted.stream().filter(year -> !covered.contains(year)));
      if (absent.stream().findAny().isPresent()) {
        warnings.add(own.getKey().name() + SHORTFALL + noun + " " + absent + ".");
      }
    }
    return selected;
  }

  /** The cohort born in c takes its age x from the year c + x. */
  private List<Schedule> diagonals(Stratum stratum, List<Schedule> periods) {
    Schedule template = periods.get(0);
    List<AgeGroup> ages = template.ages();
    if (!periods.stream().allMatch(one -> one.key().years().width() == 1 && one.ages().equals(ages))
        || !ages.stream().allMatch(age -> age.isSingleYear() || age.isOpen())) {
      throw new UsageException(
          "Cohorts of "
              + stratum.population().name()
              + " can be taken from periods only in single years and the same single ages; use"
              + " cohort files.");
    }
    warnings.add(
        "The cohorts of "
            + stratum.population().name()
            + " come from the diagonals of period data (year = cohort + age), so each is mixed with"
            + " the cohort before it.");
    Map<Integer, Schedule> byYear =
        periods.stream().collect(Collectors.toMap(one -> one.key().year(), one -> one));
    Stratum born =
        new Stratum(stratum.population(), stratum.sex(), Timeline.COHORT, stratum.labels());
    IntStream possible =
        IntStream.rangeClosed(
            Math.max(0, template.key().year() - ages.get(ages.size() - 1).start()),
            periods.get(periods.size() - 1).key().year() - ages.get(0).start());
    List<Integer> all = possible.boxed().toList();
    List<Integer> wanted = all.stream().filter(cohorts.orElseThrow()::contains).toList();
    // With none wanted, all are made, so that the error can say which there are.
    return (wanted.isEmpty() ? all : wanted)
        .stream()
            .map(
                cohort ->
                    Rebuild.of(
                        born.in(YearSpan.of(cohort)),
                        ages,
                        periods,
                        Set.of(Measure.DEATHS, Measure.EXPOSURE, Measure.RATE),
                        valuesOf ->
                            IntStream.range(0, ages.size())
                                .mapToDouble(
                                    i ->
                                        Optional.ofNullable(
                                                byYear.get(cohort + ages.get(i).start()))
                                            .map(year -> valuesOf.apply(year)[i])
                                            .orElse(Double.NaN))
                                .toArray()))
            .toList();
  }

  private static List<Schedule> on(Timeline timeline, List<Schedule> schedules) {
    return schedules.stream().filter(one -> one.key().stratum().timeline() == timeline).toList();
  }

  private static Population population(Schedule schedule) {
    return schedule.key().stratum().population();
  }
}
