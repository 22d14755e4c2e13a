package org.graunt.runtime.data;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Ranges;

/**
 * What the data holds for one stratum, in words.
 *
 * @param gaps the years that are absent or have missing values; empty if there are none
 */
public record Coverage(Stratum stratum, String holds, String years, String ages, String gaps) {

  public static List<Coverage> of(Dataset data) {
    return data.surfaces().entrySet().stream()
        .map(entry -> of(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** A whole dataset in one sentence; empty if it holds nothing. */
  public static String summary(Dataset data) {
    List<Coverage> all = of(data);
    if (all.isEmpty()) {
      return data.records()
          .map(records -> "Selected: " + records.rowCount() + " individual records.")
          .orElse("");
    }
    Coverage first = all.get(0);
    String others =
        all.size() == 1
            ? ""
            : all.size() == 2
                ? "; and " + all.get(1).stratum()
                : "; and " + (all.size() - 1) + " more series";
    return "Selected: "
        + first.stratum()
        + ", "
        + first.years()
        + ", ages "
        + first.ages()
        + others
        + ".";
  }

  private static Coverage of(Stratum stratum, List<Schedule> series) {
    Schedule first = series.get(0);
    YearSpan span =
        new YearSpan(first.key().year(), series.get(series.size() - 1).key().years().last());
    Measure main =
        Stream.of(Measure.RATE, Measure.DEATHS, Measure.HEADCOUNT)
            .filter(first::has)
            .findFirst()
            .orElse(Measure.EXPOSURE);
    // An age at which nobody was alive has no rate, and is no gap.
    Predicate<Schedule> complete =
        schedule ->
            IntStream.range(0, schedule.size())
                .noneMatch(
                    i ->
                        Double.isNaN(schedule.value(main, i))
                            && schedule.value(Measure.EXPOSURE, i) != 0
                            && schedule.value(Measure.SURVIVORS, i) != 0);
    Ranges whole =
        Ranges.of(
            series.stream()
                .filter(complete)
                .flatMapToInt(
                    schedule ->
                        IntStream.rangeClosed(
                            schedule.key().year(), schedule.key().years().last())));
    return new Coverage(
        stratum,
        holds(first, main),
        span.toString(),
        first.ages().get(0)
            + (first.size() == 1 ? "" : " to " + first.ages().get(first.size() - 1)),
        Ranges.of(
                IntStream.rangeClosed(span.first(), span.last())
                    .filter(year -> !whole.contains(year)))
            .toString());
  }

  private static String holds(Schedule schedule, Measure main) {
    if (schedule.hasCounts()) {
      return "deaths and exposures";
    }
    if (schedule.has(Measure.QX)) {
      return "life tables";
    }
    return switch (main) {
      case RATE -> "rates";
      case DEATHS -> "deaths alone";
      case HEADCOUNT -> "population sizes";
      default -> "exposures alone";
    };
  }
}
