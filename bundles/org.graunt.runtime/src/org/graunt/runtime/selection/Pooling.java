package org.graunt.runtime.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.YearSpan;
import org.graunt.core.lifetable.LifeTable;

/** Sums deaths and exposures over ages or years. A sum with a missing part is missing. */
final class Pooling {
  private Pooling() {}

  /** Groups start at the origin, or without one at each stratum's first year. */
  static List<Schedule> years(
      List<Schedule> schedules, int width, Optional<Integer> origin, List<String> warnings) {
    List<Schedule> pooled = new ArrayList<>();
    for (List<Schedule> series : ScheduleKey.byStratum(schedules, Schedule::key).values()) {
      int first = origin.orElse(series.get(0).key().year());
      series.stream()
          .collect(
              Collectors.groupingBy(
                  one -> (one.key().year() - first) / width, TreeMap::new, Collectors.toList()))
          .forEach(
              (index, members) -> {
                Schedule sum = sum(members, first + (index + 1) * width - 1);
                if (sum.key().years().width() < width) {
                  warnings.add(
                      "The group "
                          + sum.key().years()
                          + " of "
                          + sum.key().stratum().population().name()
                          + " has fewer than "
                          + width
                          + " years.");
                }
                pooled.add(sum);
              });
    }
    return pooled;
  }

  /** A group that reaches the open one is open. */
  static Schedule ages(Schedule schedule, int width, List<String> warnings) {
    List<AgeGroup> ages = schedule.ages();
    int first = ages.get(0).start();
    List<List<Integer>> members =
        List.copyOf(
            IntStream.range(0, ages.size())
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        i -> (ages.get(i).start() - first) / width,
                        TreeMap::new,
                        Collectors.toList()))
                .values());
    List<AgeGroup> groups = new ArrayList<>();
    for (List<Integer> indices : members) {
      AgeGroup group =
          new AgeGroup(
              ages.get(indices.get(0)).start(), ages.get(indices.get(indices.size() - 1)).end());
      if (!group.isOpen()
          && (group.end() - 1 - first) / width >= (group.start() - first) / width + 1) {
        throw new UsageException(
            "The data's age groups do not fit into groups of "
                + width
                + " from age "
                + first
                + "; choose another age-width or first age.");
      }
      if (indices.stream().skip(1).anyMatch(i -> ages.get(i).start() != ages.get(i - 1).end())) {
        throw new UsageException(
            "The ages "
                + group
                + " of "
                + schedule.key()
                + " cannot be pooled, as some of them are not selected or not in the data.");
      }
      if (group.width() < width) {
        warnings.add("The age group " + group + " has fewer than " + width + " years.");
      }
      groups.add(group);
    }
    Schedule pooled =
        Rebuild.of(
            schedule.key(),
            groups,
            List.of(schedule),
            Rebuild.COUNTS,
            valuesOf -> {
              double[] values = valuesOf.apply(schedule);
              return members.stream()
                  .mapToDouble(indices -> indices.stream().mapToDouble(i -> values[i]).sum())
                  .toArray();
            });
    if (schedule.hasCounts() || !schedule.has(Measure.RATE)) {
      return pooled;
    }
    warnings.add(
        "The data has rates without counts, so ages are pooled with the life table's person-years"
            + " as weights.");
    List<LifeTable.Row> rows =
        LifeTable.ofRates(schedule.key(), ages, schedule.values(Measure.RATE))
            .inGroups(groups)
            .rows();
    return pooled.with(Measure.RATE, rows.stream().mapToDouble(LifeTable.Row::mx).toArray());
  }

  private static Schedule sum(List<Schedule> members, int latest) {
    Schedule first = members.get(0);
    YearSpan span =
        new YearSpan(first.key().year(), members.get(members.size() - 1).key().years().last());
    String subject =
        "The years " + span + " of " + first.key().stratum() + " cannot be pooled, as ";
    if (first.has(Measure.RATE) && !first.hasCounts()) {
      throw new UsageException(subject + "that needs deaths and exposures, not rates alone.");
    }
    if (span.last() > latest
        || members.stream().mapToInt(one -> one.key().years().width()).sum() != span.width()) {
      throw new UsageException(
          subject
              + "the selected years do not fill one group; choose other years or another"
              + " year-width.");
    }
    if (!members.stream().allMatch(one -> one.ages().equals(first.ages()))) {
      throw new UsageException(subject + "their age groups differ.");
    }
    return Rebuild.of(
        first.key().stratum().in(span),
        first.ages(),
        members,
        Rebuild.COUNTS,
        valuesOf -> {
          List<double[]> values = members.stream().map(valuesOf).toList();
          return IntStream.range(0, first.size())
              .mapToDouble(i -> values.stream().mapToDouble(year -> year[i]).sum())
              .toArray();
        });
  }
}
