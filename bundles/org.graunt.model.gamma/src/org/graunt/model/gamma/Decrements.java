package org.graunt.model.gamma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.aging.ByCause;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.result.Remarks;

/** Divides the deaths at closed adult ages among causes that do not overlap, and the rest. */
final class Decrements {
  private static final String OTHER = "other";

  /** By default a cause with a smaller share of the deaths stays among the others. */
  private static final double LEAST_SHARE = 0.02;

  /** What is left of the deaths is rounding if it is a smaller share than this. */
  private static final double NEGLIGIBLE = 1e-6;

  private final List<Schedule> schedules;
  private final List<String> causes = new ArrayList<>();
  private final boolean hasOthers;

  Decrements(Dataset data, Optional<List<String>> named) {
    schedules = data.schedules();
    for (String cause :
        named.map(names -> ByCause.spelt(names, data)).orElseGet(() -> ByCause.present(data))) {
      Optional<String> overlapped =
          causes.stream().filter(earlier -> overlap(earlier, cause)).findFirst();
      if (named.isPresent() && overlapped.isPresent()) {
        throw new UsageException(
            "The causes "
                + overlapped.get()
                + " and "
                + cause
                + " share deaths, so they cannot be added up; leave one out of cause-groups.");
      }
      if (named.isPresent()
          || overlapped.isEmpty() && share(one -> deaths(one, cause)) >= LEAST_SHARE) {
        causes.add(cause);
      }
    }
    hasOthers = share(this::others) > NEGLIGIBLE;
  }

  List<String> names() {
    String rest = causes.contains(OTHER) ? "remaining-" + OTHER : OTHER;
    return Stream.concat(causes.stream(), Stream.of(rest).filter(name -> hasOthers)).toList();
  }

  /** A schedule for each of the {@link #names}, without the open group. */
  List<Schedule> of(Schedule all) {
    List<String> names = names();
    List<AgeGroup> closed = all.ages().stream().filter(age -> !age.isOpen()).toList();
    List<Schedule> parts = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      double[] deaths = i < causes.size() ? deaths(all, causes.get(i)) : others(all);
      parts.add(
          Schedule.of(ByCause.key(all.key(), names.get(i)), closed)
              .with(Measure.DEATHS, Arrays.copyOf(deaths, closed.size()))
              .with(Measure.EXPOSURE, Arrays.copyOf(all.values(Measure.EXPOSURE), closed.size())));
    }
    return parts;
  }

  /** What the source says of the chosen causes, and where they exceed the deaths from all. */
  List<String> warnings() {
    Remarks remarks = new Remarks();
    for (Schedule all : schedules) {
      causes.forEach(
          cause ->
              ByCause.schedule(all, cause).notes().forEach(note -> remarks.add(all.key(), note)));
      if (sum(remainder(all)) < -LEAST_SHARE * sum(all.values(Measure.DEATHS))) {
        remarks.add(
            all.key(),
            "the causes add up to more than all deaths, so some overlap; choose others with"
                + " cause-groups");
      }
    }
    return remarks.sentences();
  }

  private double[] others(Schedule all) {
    return Arrays.stream(remainder(all)).map(deaths -> Math.max(0, deaths)).toArray();
  }

  private double[] remainder(Schedule all) {
    double[] rest = all.values(Measure.DEATHS);
    for (String cause : causes) {
      double[] deaths = deaths(all, cause);
      Arrays.setAll(rest, i -> rest[i] - deaths[i]);
    }
    return rest;
  }

  private double share(Function<Schedule, double[]> deathsOf) {
    return schedules.stream().mapToDouble(one -> sum(deathsOf.apply(one))).sum()
        / schedules.stream().mapToDouble(one -> sum(one.values(Measure.DEATHS))).sum();
  }

  private boolean overlap(String first, String second) {
    return schedules.stream()
        .flatMap(one -> one.cause(first).stream())
        .anyMatch(cause -> cause.overlaps().contains(second));
  }

  private static double[] deaths(Schedule all, String cause) {
    return ByCause.schedule(all, cause).values(Measure.DEATHS);
  }

  private static double sum(double[] deaths) {
    return Arrays.stream(deaths).filter(Double::isFinite).sum();
  }
}
