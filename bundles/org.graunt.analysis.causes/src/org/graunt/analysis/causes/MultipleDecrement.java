package org.graunt.analysis.causes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.lifetable.LifeTable;

/**
 * One schedule's life table, divided by cause.
 *
 * @param notes clauses that a reader of its numbers should know
 */
record MultipleDecrement(LifeTable table, List<Decrement> causes, List<String> notes) {
  static final int S10_AGE = 10;

  /** Spreading unknown ages cause by cause leaves less than this; an overlap usually more. */
  private static final double LARGEST_EXCESS = 0.01;

  private static final double CROWDED_OPEN_GROUP = 0.05;

  static MultipleDecrement of(LifeTable table, Schedule schedule, List<String> names) {
    List<Decrement> causes = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    double[] rest = schedule.values(Measure.DEATHS);
    for (String name : names) {
      double[] deaths =
          schedule
              .deathsFrom(name)
              .orElseGet(
                  () -> DoubleStream.generate(() -> Double.NaN).limit(schedule.size()).toArray());
      Arrays.setAll(rest, i -> rest[i] - deaths[i]);
      Decrement cause = new Decrement(name, table, schedule, deaths);
      causes.add(cause);
      schedule.cause(name).ifPresent(known -> notes.addAll(known.notes()));
    }
    Optional<String> overlap = CauseChoice.overlapping(names, schedule);
    double excess =
        new Decrement(
                    "",
                    table,
                    schedule,
                    Arrays.stream(rest).map(deaths -> Math.max(0, -deaths)).toArray())
                .dx(AgeGroup.openFrom(0))
            / LifeTable.RADIX;
    if (overlap.isPresent()) {
      notes.add(
          "the causes "
              + overlap.get()
              + " overlap, so the rows must not be added up, and there is none for other causes");
    } else if (excess > LARGEST_EXCESS) {
      notes.add(
          "the causes have more deaths than all causes, so the rows must not be added up, and there"
              + " is none for other causes");
    } else {
      if (excess > 1e-9) {
        notes.add(
            "at some ages the causes have slightly more deaths than all causes, so the"
                + " probabilities add up to more than 1, by less than "
                + (excess < 0.001 ? "0.001" : "0.01"));
      }
      boolean taken = names.stream().anyMatch("other"::equalsIgnoreCase);
      causes.add(
          new Decrement(
              taken ? "all remaining" : "other",
              table,
              schedule,
              Arrays.stream(rest).map(deaths -> deaths < 1e-9 ? 0 : deaths).toArray()));
    }
    causes.forEach(cause -> doubt(cause, table).ifPresent(notes::add));
    if (table.at(S10_AGE).isEmpty()) {
      notes.add("no age group of the table starts at 10, so S10 is left empty");
    }
    if (table.shareInOpenGroup() > CROWDED_OPEN_GROUP) {
      notes.add(
          "over 5% of the deaths are in the open age group, so S10 is too small, and the gain from"
              + " removing a cause of old age is rough");
    }
    return new MultipleDecrement(table, causes, notes.stream().distinct().toList());
  }

  private static Optional<String> doubt(Decrement cause, LifeTable table) {
    String name = cause.cause();
    if (Double.isNaN(cause.deaths())) {
      return Optional.of(
          "the deaths from " + name + " are missing at some ages, so its results are left empty");
    }
    int last = table.rows().size() - 1;
    double before = table.rows().get(last).ex();
    double after = cause.without().rows().get(last).ex();
    if (Double.isNaN(after) && !Double.isNaN(before)) {
      return Optional.of(
          "without "
              + name
              + " nobody in the open age group dies, so there is no life expectancy without it");
    }
    return after > 2 * before
        ? Optional.of(
            name
                + " has most of the deaths in the open age group, so life expectancy without it is"
                + " a far extrapolation")
        : Optional.empty();
  }

  ScheduleKey key() {
    return table.key();
  }

  int firstAge() {
    return table.rows().get(0).age().start();
  }

  double ex() {
    return table.rows().get(0).ex();
  }

  double gain(Decrement cause) {
    return cause.without().rows().get(0).ex() - ex();
  }

  Optional<Decrement> cause(String name) {
    return causes.stream().filter(one -> one.cause().equals(name)).findFirst();
  }
}
