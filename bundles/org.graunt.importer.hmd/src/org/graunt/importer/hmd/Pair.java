package org.graunt.importer.hmd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Ranges;

/**
 * Two series of one stratum that together give deaths and exposures.
 *
 * @param first deaths, or else rates
 * @param second exposures or population sizes, or rates where the first is deaths
 */
record Pair(Series first, Series second) {
  Grouping grouping() {
    return first.grouping().pooledWith(second.grouping());
  }

  /** Rates cannot be summed, so their partner must be at least as fine. */
  boolean isPossible() {
    return (first.kind() != Kind.RATES || second.grouping().isAsFineAs(first.grouping()))
        && (second.kind() != Kind.RATES || first.grouping().isAsFineAs(second.grouping()));
  }

  /** The schedules for the years and ages that both cover, in the coarser of their groups. */
  List<Schedule> schedules(Consumer<String> warn) {
    Pooling firstPool = new Pooling(first);
    Pooling secondPool = new Pooling(second);

    List<Schedule> paired = new ArrayList<>();
    BitSet agesLeftOut = new BitSet();
    for (YearSpan years : both().map(schedule -> schedule.key().years()).distinct().toList()) {
      List<Schedule> firsts = firstPool.parts(years);
      List<Schedule> seconds = secondPool.parts(years);
      if (firsts.isEmpty() || seconds.isEmpty()) {
        continue;
      }
      List<Schedule> parts = Stream.concat(firsts.stream(), seconds.stream()).toList();
      List<AgeGroup> ages = parts.get(0).ages();
      if (!parts.stream().allMatch(part -> part.ages().equals(parts.get(0).ages()))) {
        ages =
            agesOf(parts)
                .filter(age -> firsts.stream().allMatch(part -> firstPool.fills(part, age)))
                .filter(age -> seconds.stream().allMatch(part -> secondPool.fills(part, age)))
                .sorted(Comparator.comparingInt(AgeGroup::start))
                .toList();
        agesLeftOut.or(startsOutside(parts, ages));
      }
      if (!ages.isEmpty()) {
        Schedule empty = Schedule.of(first.stratum().in(years), ages);
        paired.add(filled(empty, firsts, seconds));
      }
    }
    if (paired.isEmpty()) {
      throw new DataException(
          Problem.of(
              first.file(),
              "Its "
                  + first.kind()
                  + " have no years and ages in common with the "
                  + second.kind()
                  + " of "
                  + second.file()
                  + "; download both from one release, in the same grouping."));
    }
    warnOfDifferences(paired, agesLeftOut, warn);
    return paired;
  }

  private Schedule filled(Schedule empty, List<Schedule> firsts, List<Schedule> seconds) {
    double[] given = Pooling.sum(firsts, first.kind().measures().get(0), empty.ages());
    double[] derived = new double[given.length];
    if (second.kind() == Kind.RATES) {
      double[] rates = Pooling.sum(seconds, Measure.RATE, empty.ages());
      Arrays.setAll(derived, i -> rates[i] > 0 && given[i] > 0 ? given[i] / rates[i] : Double.NaN);
      return empty
          .with(Measure.DEATHS, given)
          .with(Measure.EXPOSURE, derived)
          .with(Measure.RATE, rates);
    }
    double[] exposures = Pooling.sum(seconds, Measure.EXPOSURE, empty.ages());
    Schedule exposed = empty.with(Measure.EXPOSURE, exposures);
    if (first.kind() == Kind.RATES) {
      Arrays.setAll(derived, i -> exposures[i] == 0 ? 0 : given[i] * exposures[i]);
      return exposed.with(Measure.DEATHS, derived);
    }
    return second.kind() == Kind.HEADCOUNTS
        ? exposed
            .with(Measure.DEATHS, given)
            .with(
                Measure.HEADCOUNT,
                Pooling.sum(seconds.subList(0, 1), Measure.HEADCOUNT, empty.ages()))
        : exposed.with(Measure.DEATHS, given);
  }

  private void warnOfDifferences(List<Schedule> paired, BitSet agesLeftOut, Consumer<String> warn) {
    String files = first.file() + " and " + second.file();
    BitSet yearsLeftOut = years(first.schedules());
    BitSet secondYears = years(second.schedules());
    if (second.kind() == Kind.HEADCOUNTS) {
      // The last 1 January only closes the year before it.
      secondYears.clear(secondYears.length() - 1);
    }
    yearsLeftOut.or(secondYears);
    yearsLeftOut.andNot(years(paired));
    if (!yearsLeftOut.isEmpty()) {
      warn.accept(
          files
              + " cover different years, so these are left out: "
              + Ranges.of(yearsLeftOut.stream())
              + ".");
    }
    if (!agesLeftOut.isEmpty()) {
      warn.accept(
          files
              + " cover different ages, so these are left out: "
              + Ranges.of(agesLeftOut.stream())
              + ".");
    }
    if (first.title().isOfAnotherReleaseThan(second.title())) {
      warn.accept(
          files
              + " are from different releases ('"
              + first.title().release()
              + "' and '"
              + second.title().release()
              + "') and may not match; download them together.");
    }
  }

  private Stream<Schedule> both() {
    return Stream.concat(first.schedules().stream(), second.schedules().stream());
  }

  private static Stream<AgeGroup> agesOf(List<Schedule> parts) {
    return parts.stream().flatMap(part -> part.ages().stream()).distinct();
  }

  private static BitSet startsOutside(List<Schedule> parts, List<AgeGroup> kept) {
    BitSet starts = new BitSet();
    agesOf(parts)
        .filter(
            age ->
                kept.stream()
                    .noneMatch(group -> group.start() <= age.start() && age.end() <= group.end()))
        .forEach(age -> starts.set(age.start(), age.isOpen() ? age.start() + 1 : (int) age.end()));
    return starts;
  }

  private static BitSet years(List<Schedule> schedules) {
    BitSet years = new BitSet();
    schedules.forEach(
        schedule -> years.set(schedule.key().year(), schedule.key().years().last() + 1));
    return years;
  }
}
