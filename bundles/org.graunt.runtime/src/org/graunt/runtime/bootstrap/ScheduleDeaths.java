package org.graunt.runtime.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.Cause;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.runtime.Hashes;

/** One schedule's deaths, ready to be drawn again. Its exposures stay. */
final class ScheduleDeaths {
  private static final List<Measure> KEPT =
      List.of(Measure.EXPOSURE, Measure.HEADCOUNT, Measure.AX);

  private final Schedule schedule;
  private final long subject;

  /** All deaths and then each cause's, by age. */
  private final double[][] counts;

  /** By age; none without causes. */
  private final List<DeathShares> shares;

  ScheduleDeaths(Schedule schedule) {
    this.schedule = schedule;
    subject = Long.parseUnsignedLong(Hashes.of(schedule.key().toString()).substring(0, 16), 16);
    counts =
        Stream.concat(
                Stream.of(schedule.values(Measure.DEATHS)),
                schedule.causes().stream().map(cause -> schedule.deathsFrom(cause).orElseThrow()))
            .toArray(double[][]::new);
    List<BitSet> overlaps = overlaps(schedule);
    shares =
        IntStream.range(0, counts.length == 1 ? 0 : schedule.size())
            .mapToObj(
                age ->
                    new DeathShares(
                        Stream.of(counts).mapToDouble(byAge -> byAge[age]).toArray(), overlaps))
            .toList();
  }

  /** A published life table would stay as it is, whatever the deaths. */
  static boolean hasLifeTable(Schedule schedule) {
    return schedule.has(Measure.DEATHS) && schedule.has(Measure.QX);
  }

  Schedule schedule() {
    return schedule;
  }

  /** The schedule as observed, with only the measures that a drawn one has. */
  Schedule observed() {
    return with(counts);
  }

  /** The draws depend on the schedule's key, and not on which others are selected. */
  double[][] draw(int seed, int replicate, double dispersion) {
    Draws draws = new Draws(seed, replicate, subject);
    double[][] drawn = new double[counts.length][schedule.size()];
    for (int age = 0; age < schedule.size(); age++) {
      if (shares.isEmpty()) {
        drawn[0][age] =
            Double.isNaN(counts[0][age]) ? Double.NaN : draws.count(counts[0][age], dispersion);
      } else {
        double[] cell = shares.get(age).draw(draws, dispersion);
        for (int count = 0; count < cell.length; count++) {
          drawn[count][age] = cell[count];
        }
      }
    }
    return drawn;
  }

  /** Whether the others' counts add up to these, but for the rounding of each. */
  boolean isSumOf(ScheduleDeaths first, ScheduleDeaths second) {
    if (!Stream.of(first.schedule, second.schedule)
        .allMatch(
            part ->
                part.ages().equals(schedule.ages()) && part.causes().equals(schedule.causes()))) {
      return false;
    }
    double[] sum = sum(first.counts, second.counts)[0];
    return IntStream.range(0, sum.length)
        .allMatch(
            age ->
                Double.isNaN(sum[age])
                    ? Double.isNaN(counts[0][age])
                    : Math.abs(sum[age] - counts[0][age]) <= 0.02 + 1e-9 * sum[age]);
  }

  static double[][] sum(double[][] first, double[][] second) {
    return IntStream.range(0, first.length)
        .mapToObj(
            count ->
                IntStream.range(0, first[count].length)
                    .mapToDouble(age -> first[count][age] + second[count][age])
                    .toArray())
        .toArray(double[][]::new);
  }

  /** The schedule with other counts. A rate moves with its deaths. */
  Schedule with(double[][] drawn) {
    Schedule copy =
        Schedule.of(schedule.key(), schedule.ages())
            .withNotes(schedule.notes())
            .withTables(schedule.tables())
            .with(Measure.DEATHS, drawn[0]);
    for (Measure measure : KEPT) {
      if (schedule.has(measure) && !(measure == Measure.AX && hasLifeTable(schedule))) {
        copy = copy.with(measure, schedule.values(measure));
      }
    }
    if (schedule.has(Measure.RATE) && !(schedule.hasCounts() && hasLifeTable(schedule))) {
      double[] rates = schedule.values(Measure.RATE);
      Arrays.setAll(
          rates,
          age -> counts[0][age] > 0 ? rates[age] * (drawn[0][age] / counts[0][age]) : rates[age]);
      copy = copy.with(Measure.RATE, rates);
    }
    List<String> causes = schedule.causes();
    for (int cause = 0; cause < causes.size(); cause++) {
      copy = copy.withCause(schedule.cause(causes.get(cause)).orElseThrow(), drawn[cause + 1]);
    }
    return copy;
  }

  /** For the total and then each cause; every cause overlaps the total. */
  private static List<BitSet> overlaps(Schedule schedule) {
    List<Cause> causes =
        schedule.causes().stream().map(name -> schedule.cause(name).orElseThrow()).toList();
    List<BitSet> overlaps = new ArrayList<>(List.of(new BitSet()));
    for (Cause cause : causes) {
      BitSet others = new BitSet();
      others.set(0);
      for (int i = 0; i < causes.size(); i++) {
        others.set(
            i + 1,
            cause.overlaps().contains(causes.get(i).name())
                || causes.get(i).overlaps().contains(cause.name()));
      }
      overlaps.add(others);
    }
    return overlaps;
  }
}
