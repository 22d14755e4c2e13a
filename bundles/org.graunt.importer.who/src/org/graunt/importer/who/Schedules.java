package org.graunt.importer.who;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;

/** Brings a year's deaths and population to common age groups. Nothing is ever filled in. */
final class Schedules {
  private Schedules() {}

  /** The finest groups that the year allows. */
  static AgeFormat formatOf(Deaths deaths, Optional<Residents> residents) {
    return deaths.hasAges()
        ? deaths.format().commonWith(residents.map(Residents::format).orElse(AgeFormat.NO_DETAIL))
        : AgeFormat.NO_DETAIL;
  }

  static Schedule of(
      ScheduleKey key, AgeFormat format, Deaths deaths, Optional<Residents> residents) {
    Function<double[], double[]> inGroups =
        counts -> format.hasDetail() ? format.regroup(counts) : new double[] {Counts.total(counts)};
    double[] all = inGroups.apply(deaths.all());
    List<String> notes = new ArrayList<>(deaths.notes());
    Optional<String> obstacle = obstacleToRates(deaths, residents);
    obstacle.ifPresent(notes::add);
    double[] exposure =
        inGroups.apply(obstacle.isPresent() ? Counts.missing() : residents.orElseThrow().counts());
    if (obstacle.isEmpty()) {
      notes.addAll(residents.orElseThrow().notes());
    }
    List<AgeGroup> ages = format.groups();
    if (obstacle.isEmpty() && all[all.length - 1] > Arrays.stream(all).sum() / 3) {
      notes.add(
          "over a third of the deaths are in the open group "
              + ages.get(all.length - 1)
              + ", so life expectancy rests on that one rate and is rough");
    }
    for (int i = 0; i < all.length; i++) {
      if (all[i] > 0 && exposure[i] == 0) {
        notes.add(
            "age "
                + ages.get(i)
                + " has deaths but no population in "
                + residents.orElseThrow().place()
                + ", so it has no rate");
      }
    }
    Schedule schedule =
        Schedule.of(key, ages)
            .with(Measure.DEATHS, all)
            .with(Measure.EXPOSURE, exposure)
            .withNotes(notes);
    for (Deaths.FromCause cause : deaths.causes()) {
      double[] counts = inGroups.apply(cause.counts());
      boolean outside =
          IntStream.range(0, all.length)
              .anyMatch(i -> counts[i] < -1e-6 || counts[i] > all[i] + 1e-6);
      Arrays.setAll(counts, i -> Math.max(0, Math.min(all[i], counts[i])));
      schedule =
          schedule.withCause(
              outside
                  ? cause
                      .noting(
                          "at some age "
                              + cause.cause().name()
                              + " comes to less than none or more than all of the deaths, and is"
                              + " held at that limit")
                      .cause()
                  : cause.cause(),
              counts);
    }
    return schedule;
  }

  /** A crude rate is withheld, as a life table would take it for the rate at every age. */
  private static Optional<String> obstacleToRates(Deaths deaths, Optional<Residents> residents) {
    if (!deaths.hasAges() && !Double.isNaN(Counts.total(deaths.all()))) {
      return Optional.of("the deaths have no age detail, so there are no rates");
    }
    if (residents.isEmpty()) {
      return Optional.of(
          "there is no population for these deaths in a file like WHO's pop, so there are no"
              + " rates");
    }
    return residents.get().format().hasDetail()
        ? Optional.empty()
        : Optional.of("the population has no age detail, so there are no rates");
  }
}
