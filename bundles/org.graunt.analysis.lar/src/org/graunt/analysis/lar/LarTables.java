package org.graunt.analysis.lar;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.graunt.aging.AgingRate;
import org.graunt.aging.GroupRate;
import org.graunt.core.option.Ranges;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableBuilder;
import org.graunt.core.result.TableLayout;

/** The aging rates by age, and their peaks. */
final class LarTables {
  private static final TableLayout RATES =
      TableLayout.of(
          "lar",
          "Life-table aging rate by age",
          AgingRate.AGE,
          AgingRate.VALUE,
          AgingRate.ERROR,
          Column.number(
              "lar_smooth",
              "Centred moving average of lar; empty near the ends and where widths change"),
          Column.number(
              "lar_smooth_se",
              "Its standard error, which allows for the deaths that neighbours share; empty where"
                  + " there is no mean, or no counts"),
          Column.number("lar_unadjusted", "With adjust-trend: lar before the adjustment"),
          Column.number(
              "lar_fitted", "With a model: lar from the law's rates for the same two groups"),
          Column.number("lar_law", "With a model: the law's own d ln mu / dx at this exact age"),
          Column.text(
              "basis",
              "period, cohort-data, period-diagonal, quasi-cohort, or law for given parameters"));
  private static final TableLayout PEAKS =
      TableLayout.of(
          "peak",
          "The age at which the aging rate is highest",
          Column.text(
                  "series",
                  "The column of the main table that was searched: lar, lar_smooth or lar_law")
              .asKey(),
          Column.number("peak_age", "The age of the highest rate; empty unless shape is peak"),
          Column.number(
              "interpolated_age", "The top of the parabola through that rate and its neighbours"),
          Column.number("peak_lar", "The highest rate, per year"),
          Column.number("peak_lar_se", "The standard error of the rate at that age"),
          Column.number(
              "plausible_from",
              "The first age whose rate is within two standard errors of the highest"),
          Column.number("plausible_to", "The last such age"),
          Column.text(
              "shape",
              "peak; first-age or last-age if the highest is at an end of peak-ages; or flat"));

  private LarTables() {}

  static List<TableLayout> layouts() {
    return List.of(RATES, PEAKS);
  }

  static Table rates(List<Profile> profiles, boolean adjusted) {
    TableBuilder table = Table.builder(RATES);
    for (Profile profile : profiles) {
      List<GroupRate> groups = profile.source().rates();
      IntFunction<AgingRate> smooth = byAge(profile.smooth());
      IntFunction<AgingRate> unadjusted = byAge(adjusted ? AgingRate.along(groups) : List.of());
      IntFunction<AgingRate> fitted =
          byAge(
              profile
                  .law()
                  .filter(law -> profile.isObserved())
                  .map(law -> LawRates.between(law, groups.stream().map(GroupRate::age).toList()))
                  .orElse(List.of()));
      IntFunction<AgingRate> exact = byAge(profile.law().map(LawRates::exact).orElse(List.of()));
      for (AgingRate rate : profile.rates()) {
        int age = rate.age();
        table
            .row(profile.key())
            .add(age)
            .add(rate.value())
            .add(rate.standardError())
            .add(smooth.apply(age).value())
            .add(smooth.apply(age).standardError())
            .add(unadjusted.apply(age).value())
            .add(fitted.apply(age).value())
            .add(exact.apply(age).value())
            .add(profile.source().basis());
      }
    }
    return table.build();
  }

  static Table peaks(List<Profile> profiles, Ranges ages) {
    TableBuilder table = Table.builder(PEAKS);
    for (Profile profile : profiles) {
      profile
          .observedPeak(ages)
          .ifPresent(
              peak ->
                  add(
                      table.row(profile.key()),
                      profile.needsSmoothing() ? "lar_smooth" : "lar",
                      peak));
      profile.lawPeak(ages).ifPresent(peak -> add(table.row(profile.key()), "lar_law", peak));
    }
    return table.build();
  }

  private static void add(TableBuilder row, String series, Peak peak) {
    row.add(series)
        .add(peak.age())
        .add(peak.interpolatedAge())
        .add(peak.highest().value())
        .add(peak.highest().standardError())
        .add(peak.plausibleFrom())
        .add(peak.plausibleTo())
        .add(peak.shape().id());
  }

  private static IntFunction<AgingRate> byAge(List<AgingRate> rates) {
    Map<Integer, AgingRate> known =
        rates.stream().collect(Collectors.toMap(AgingRate::age, rate -> rate));
    return age -> known.getOrDefault(age, AgingRate.unknownAt(age));
  }
}
