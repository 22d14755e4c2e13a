package org.graunt.runtime.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Cause;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Sex;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.option.Ranges;
import org.graunt.core.result.Remarks;

/** Chooses the part of a dataset that a step works on, and pools it. */
public final class Selection {
  public static final Option<List<Sex>> SEX =
      Option.of(
          "sex",
          "Sex",
          OptionType.listOf(OptionType.choice(Sex.class)),
          "Default: each that the data has.");
  public static final Option<String> POPULATION =
      Option.of(
          "population",
          "Population",
          OptionType.text(),
          "By name or code, where the data holds several; commas separate several.");
  public static final Option<Ranges> YEARS =
      Option.of(
          "years",
          "Years",
          OptionType.ranges(),
          "Inclusive ranges and lists; 1900-2000/5 takes every fifth. A group counts by its first"
              + " year.");
  public static final Option<Ranges> COHORTS =
      Option.of(
          "cohorts",
          "Cohorts",
          OptionType.ranges(),
          "Years of birth, from cohort data or else from the diagonals of period data.");
  public static final Option<Ranges> AGES =
      Option.of(
          "ages", "Ages", OptionType.ranges(), "Such as 0-100. A group counts by its first age.");
  static final Option<Integer> AGE_WIDTH =
      Option.of(
              "age-width",
              "Pool ages by",
              OptionType.integer(1, 200),
              "Pools deaths and exposures into groups of ages, from the first selected.")
          .withUnit("years");
  static final Option<Integer> YEAR_WIDTH =
      Option.of(
              "year-width",
              "Pool years by",
              OptionType.integer(1, 9999),
              "Pools deaths and exposures into groups of years, from the first selected.")
          .withUnit("years");
  static final Option<String> CAUSE =
      Option.of(
          "cause",
          "Cause",
          OptionType.text(),
          "Counts only the deaths from this cause, where the data has causes.");
  static final Option<String> WITHOUT_CAUSE =
      Option.of(
          "without-cause",
          "Without cause",
          OptionType.text(),
          "Leaves out the deaths from this cause.");

  private final Options options;
  private final Remarks remarks = new Remarks();
  private final List<String> warnings = new ArrayList<>();

  private Selection(Options options) {
    this.options = options;
  }

  public static List<Option<?>> options() {
    return List.of(
        SEX, POPULATION, YEARS, COHORTS, AGES, AGE_WIDTH, YEAR_WIDTH, CAUSE, WITHOUT_CAUSE);
  }

  /**
   * The selected part, with warnings for what was asked for and is not there.
   *
   * @throws UsageException if that is nothing
   */
  public static Dataset apply(Dataset data, Options options) {
    return narrow(whole(data, options), options);
  }

  /** The first half of {@link #apply}: the populations, causes and years, at all sexes and ages. */
  public static Dataset whole(Dataset data, Options options) {
    if (data.schedules().isEmpty() && !options.given().isEmpty()) {
      throw new UsageException(
          "The option "
              + new TreeSet<>(options.given().keySet()).first()
              + " selects from death rates by age, and there are none here.");
    }
    return data.schedules().isEmpty() ? data : new Selection(options).wholeOf(data);
  }

  /** The second half: the sexes and ages. */
  public static Dataset narrow(Dataset whole, Options options) {
    return whole.schedules().isEmpty() ? whole : new Selection(options).partOf(whole);
  }

  /** Whether the deaths are only those of some causes. */
  public static boolean isByCause(Options options) {
    return options.find(CAUSE).isPresent() || options.find(WITHOUT_CAUSE).isPresent();
  }

  /**
   * Leaves out the schedules that have no rate at any age, as nothing can be computed from them.
   */
  public static Dataset withoutMissing(Dataset data) {
    Remarks missing = new Remarks();
    List<Schedule> kept = new ArrayList<>();
    for (Schedule schedule : data.schedules()) {
      if (schedule.has(Measure.RATE)
          && Arrays.stream(schedule.values(Measure.RATE)).allMatch(Double::isNaN)) {
        missing.add(schedule.key(), "the data is missing, so there are no results");
      } else {
        kept.add(schedule);
      }
    }
    if (kept.isEmpty() && !data.schedules().isEmpty()) {
      // An error is shown without the warnings, which hold the reason.
      Schedule first = data.schedules().get(0);
      throw new UsageException(
          first.notes().isEmpty()
              ? missing.sentences().get(0).replaceFirst("\\.$", "; select other years or ages.")
              : "Nothing that is selected has death rates. "
                  + first.key()
                  + ": "
                  + String.join("; ", first.notes())
                  + ".");
    }
    return data.narrowedTo(kept).withWarnings(missing.sentences());
  }

  private Dataset wholeOf(Dataset data) {
    List<Schedule> schedules =
        new TimeSelection(options, warnings).from(populations(data.schedules()));
    schedules = schedules.stream().map(this::causes).toList();
    Optional<Integer> yearWidth = options.find(YEAR_WIDTH).filter(width -> width > 1);
    if (yearWidth.isPresent()) {
      schedules =
          Pooling.years(
              schedules,
              yearWidth.get(),
              options
                  .find(YEARS)
                  .or(() -> options.find(COHORTS))
                  .map(years -> years.stream().min().orElseThrow()),
              warnings);
    }
    return Dataset.of(schedules)
        .withWarnings(data.warnings())
        .withWarnings(warnings.stream().distinct().toList());
  }

  private Dataset partOf(Dataset whole) {
    List<Schedule> selected = ages(sexes(whole.schedules()));
    selected.forEach(one -> one.notes().forEach(note -> remarks.add(one.key(), note)));
    return whole
        .narrowedTo(selected)
        .withWarnings(warnings.stream().distinct().toList())
        .withWarnings(remarks.sentences());
  }

  private List<Schedule> populations(List<Schedule> schedules) {
    Optional<String> wanted = options.find(POPULATION);
    if (wanted.isEmpty()) {
      return schedules;
    }
    List<Population> present =
        schedules.stream()
            .map(schedule -> schedule.key().stratum().population())
            .distinct()
            .toList();
    // Some names hold a comma themselves.
    List<String> names =
        present.stream().anyMatch(one -> one.answersTo(wanted.get()))
            ? List.of(wanted.get())
            : Arrays.stream(wanted.get().split(",", -1)).map(String::strip).toList();
    for (String name : names) {
      if (present.stream().noneMatch(one -> one.answersTo(name))) {
        throw new UsageException(
            "The data has no population '"
                + name
                + "'; it has "
                + present.stream()
                    .map(
                        one ->
                            one.code().equals(one.name())
                                ? one.name()
                                : one.name() + " (" + one.code() + ")")
                    .collect(Collectors.joining("; "))
                + ".");
      }
    }
    return schedules.stream()
        .filter(
            schedule -> names.stream().anyMatch(schedule.key().stratum().population()::answersTo))
        .toList();
  }

  private List<Schedule> sexes(List<Schedule> schedules) {
    List<Sex> present =
        schedules.stream()
            .map(schedule -> schedule.key().stratum().sex())
            .distinct()
            .sorted()
            .toList();
    List<Sex> wanted = options.find(SEX).orElse(present);
    for (Sex sex : wanted) {
      if (!present.contains(sex)) {
        throw new UsageException(
            "The data has no sex '"
                + sex.id()
                + "'; it has "
                + present.stream().map(Sex::id).collect(Collectors.joining(", "))
                + ".");
      }
    }
    return schedules.stream()
        .filter(schedule -> wanted.contains(schedule.key().stratum().sex()))
        .toList();
  }

  private Schedule causes(Schedule schedule) {
    if (!isByCause(options)) {
      return schedule;
    }
    if (options.find(CAUSE).isPresent() && options.find(WITHOUT_CAUSE).isPresent()) {
      throw new UsageException("Give cause or without-cause, not both.");
    }
    Cause cause = named(options.find(CAUSE).orElseGet(() -> options.get(WITHOUT_CAUSE)), schedule);
    double[] deaths = schedule.deathsFrom(cause.name()).orElseThrow();
    if (options.find(CAUSE).isEmpty()) {
      Arrays.setAll(deaths, i -> Math.max(0, schedule.value(Measure.DEATHS, i) - deaths[i]));
    }
    return Schedule.of(schedule.key(), schedule.ages())
        .with(Measure.DEATHS, deaths)
        .with(Measure.EXPOSURE, schedule.values(Measure.EXPOSURE))
        .withNotes(schedule.notes())
        .withNotes(cause.notes())
        .withTables(schedule.tables());
  }

  private static Cause named(String name, Schedule schedule) {
    return schedule
        .cause(name)
        .or(
            () ->
                schedule.causes().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .flatMap(schedule::cause))
        .orElseThrow(
            () ->
                new UsageException(
                    schedule.causes().isEmpty()
                        ? "The data has no causes of death to select '" + name + "' from."
                        : "The data has no cause '"
                            + name
                            + "'; it has "
                            + String.join(", ", schedule.causes())
                            + "."));
  }

  private List<Schedule> ages(List<Schedule> schedules) {
    Optional<Ranges> wanted = options.find(AGES);
    Optional<Integer> width = options.find(AGE_WIDTH).filter(years -> years > 1);
    List<Schedule> selected = new ArrayList<>();
    for (Schedule schedule : schedules) {
      int[] kept =
          IntStream.range(0, schedule.size())
              .filter(
                  i -> wanted.isEmpty() || wanted.get().contains(schedule.ages().get(i).start()))
              .toArray();
      if (kept.length == 0) {
        remarks.add(
            schedule.key(), "no age group starts at the selected ages, so there are no results");
      } else {
        Schedule part =
            kept.length == schedule.size()
                ? schedule
                : Rebuild.of(
                    schedule.key(),
                    IntStream.of(kept).mapToObj(schedule.ages()::get).toList(),
                    List.of(schedule),
                    Rebuild.ALL,
                    valuesOf -> {
                      double[] values = valuesOf.apply(schedule);
                      return IntStream.of(kept).mapToDouble(i -> values[i]).toArray();
                    });
        selected.add(width.map(years -> Pooling.ages(part, years, warnings)).orElse(part));
      }
    }
    if (selected.isEmpty()) {
      List<AgeGroup> ages = schedules.get(0).ages();
      throw new UsageException(
          "No age group starts at the ages "
              + wanted.orElseThrow()
              + "; the data's groups run from "
              + ages.get(0)
              + " to "
              + ages.get(ages.size() - 1)
              + ".");
    }
    return selected;
  }
}
