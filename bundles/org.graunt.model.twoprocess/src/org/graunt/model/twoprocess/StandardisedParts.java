package org.graunt.model.twoprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The age-standardised intrinsic and extrinsic rates of fits, and their male-to-female ratios. */
final class StandardisedParts {

  static final Option<Standard> STANDARD =
      Option.of(
              "parts-standard",
              "Standard population of the parts",
              OptionType.choice(Standard.class),
              "The age weights of the intrinsic and extrinsic rates: the WHO's world standard, or"
                  + " the European one of 2013.")
          .withDefault("who");

  private static final TableLayout PARTS =
      TableLayout.of(
          "parts",
          "Age-standardised parts of each schedule's hazard",
          Column.number("first_age", "The first age with a weight"),
          Column.number("last_age", "The last age with a weight"),
          Column.number("intrinsic", "Standardised intrinsic rate, per year"),
          Column.number("intrinsic_se", "Its standard error, by the delta method"),
          Column.number("extrinsic", "Standardised extrinsic rate, per year"),
          Column.number("extrinsic_se", "Its standard error, by the delta method"));
  private static final TableLayout RATIOS =
      TableLayout.of(
          "sex-ratios",
          "Standardised parts of males over those of females, where both are fitted",
          Column.number("intrinsic_ratio", "Male over female intrinsic rate"),
          Column.number("intrinsic_ratio_se", "Its standard error, by the delta method"),
          Column.number("extrinsic_ratio", "Male over female extrinsic rate"),
          Column.number("extrinsic_ratio_se", "Its standard error, by the delta method"));

  static final List<TableLayout> TABLES = List.of(PARTS, RATIOS);

  private final List<FittedLaw> laws;
  private final Standard standard;
  private final Map<ScheduleKey, FittedLaw> byKey = new HashMap<>();

  /** The same for every schedule, so that all their rates can be compared. */
  private final List<Integer> ages;

  StandardisedParts(List<FittedLaw> laws, Dataset data, Options options) {
    this.laws = laws;
    standard = options.get(STANDARD);
    laws.forEach(law -> byKey.put(law.key(), law));
    List<AgeGroup> selected =
        data.schedules().stream().flatMap(schedule -> schedule.ages().stream()).distinct().toList();
    ages =
        IntStream.range(0, standard.end())
            .filter(
                age ->
                    selected.isEmpty()
                        || selected.stream()
                            .anyMatch(group -> group.start() <= age && age < group.end()))
            .boxed()
            .toList();
  }

  Result addedTo(Result result) {
    TableBuilder parts = Table.builder(PARTS);
    TableBuilder ratios = Table.builder(RATIOS);
    if (ages.isEmpty()) {
      return result
          .withTables(List.of(parts.build(), ratios.build()))
          .withWarnings(
              List.of(
                  "The standard population has nobody at these ages, so no part is standardised."));
    }
    for (FittedLaw law : laws) {
      parts.row(law.key()).add(ages.get(0)).add(ages.get(ages.size() - 1));
      addCells(parts, part -> rate(law, part));
    }
    List<FittedLaw> males =
        laws.stream()
            .filter(law -> law.key().stratum().sex() == Sex.MALE && byKey.containsKey(female(law)))
            .toList();
    males.forEach(male -> addCells(ratios.row(male.key()), part -> ratio(male, part)));
    List<Chart> charts = new ArrayList<>();
    ScheduleKey.byStratum(males, FittedLaw::key)
        .forEach(
            (stratum, series) -> {
              if (series.size() > 1) {
                charts.add(chart(stratum, series));
              }
            });
    return result.withTables(List.of(parts.build(), ratios.build())).withCharts(charts);
  }

  private static void addCells(TableBuilder row, Function<Part, Measured> valueOf) {
    Stream.of(Part.values()).map(valueOf).forEach(one -> row.add(one.value()).add(one.error()));
  }

  private static ScheduleKey female(FittedLaw male) {
    return male.key().stratum().withSex(Sex.FEMALE).in(male.key().years());
  }

  private Measured ratio(FittedLaw male, Part part) {
    return rate(male, part).over(rate(byKey.get(female(male)), part));
  }

  private Measured rate(FittedLaw law, Part part) {
    Vitality vitality = Vitality.of(law.theta());
    double people = ages.stream().mapToDouble(standard::weight).sum();
    double[] gradient = new double[law.theta().length];
    double rate = 0;
    for (int age : ages) {
      double share = standard.weight(age) / people;
      double[] atAge = new double[gradient.length];
      rate += share * part.hazard(vitality, law.agePoint().of(age), atAge);
      Arrays.setAll(gradient, j -> gradient[j] + share * atAge[j]);
    }
    return new Measured(rate, error(law, gradient));
  }

  /** A parameter on a bound counts as known, but one that is undetermined leaves no error. */
  private static double error(FittedLaw law, double[] gradient) {
    int[] estimated =
        IntStream.range(0, gradient.length).filter(j -> law.standardError(j) > 0).toArray();
    double variance =
        estimated.length == 0 || law.status() == FitStatus.UNIDENTIFIED ? Double.NaN : 0;
    for (int first : estimated) {
      for (int second : estimated) {
        variance += gradient[first] * law.covariance(first, second) * gradient[second];
      }
    }
    return Math.sqrt(variance);
  }

  private Chart chart(Stratum stratum, List<FittedLaw> males) {
    Values years = Values.of(males, law -> law.key().year());
    return Chart.of(
        "sex-ratios",
        "Parts of mortality relative to females",
        stratum,
        "The male-to-female ratio of each age-standardised part, with 95% intervals that allow for"
            + " no misfit. A year is left out if either fit is on a bound, is undetermined,"
            + " or has the processes in swapped roles.",
        Stream.of(Part.values())
            .map(
                part ->
                    new Panel(
                        part.label(),
                        Axis.of(stratum.timeline()),
                        Axis.log("Male over female"),
                        List.of(
                            Measured.points(
                                "",
                                years,
                                males.stream().map(male -> drawnRatio(male, part)).toList()))))
            .toList());
  }

  private Measured drawnRatio(FittedLaw male, Part part) {
    return Stream.of(male, byKey.get(female(male)))
            .allMatch(
                law ->
                    law.status() == FitStatus.CONVERGED
                        && !Vitality.of(law.theta()).hasSwappedRoles())
        ? ratio(male, part)
        : new Measured(Double.NaN, Double.NaN);
  }
}
