package org.graunt.analysis.variability;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.lifespan.AgesAtDeath;

/** The charts of the distribution of deaths as a whole. */
final class DistributionCharts {
  private static final int YEARS_SHOWN = 4;
  private static final int GROUPS_SHOWN = 7;
  private static final String DENSITY_CAPTION =
      "The life table's deaths per year of age, without the open group, and without the ages under"
          + " 10 that would be off the scale. After Tuljapurkar and Edwards, Figure ";

  private DistributionCharts() {}

  static List<Chart> of(List<Indicators> all, List<Records> records) {
    List<Indicators> known = all.stream().filter(one -> one.all().isKnown()).toList();
    List<Chart> charts = new ArrayList<>();
    ScheduleKey.byStratum(known, Indicators::key)
        .forEach(
            (stratum, series) -> {
              charts.add(
                  Chart.of(
                      "deaths",
                      "Distribution of the age at death",
                      stratum,
                      DENSITY_CAPTION + "2.",
                      densities(Chart.spread(series, YEARS_SHOWN), ScheduleKey::label)));
              if (series.size() > 1) {
                charts.add(overTime(stratum, series));
              }
            });
    charts.addAll(byGroup(known));
    if (records.stream().anyMatch(year -> year.populations().size() > 1)) {
      charts.add(records(records));
    }
    return charts;
  }

  /** For each sex its populations and labels, or if there is only one of those, its sexes. */
  private static List<Chart> byGroup(List<Indicators> all) {
    boolean onlySexes =
        all.stream().map(one -> one.key().stratum().withSex(Sex.TOTAL)).distinct().count() == 1;
    Collection<List<Indicators>> sets =
        onlySexes
            ? List.of(all)
            : all.stream()
                .collect(
                    Collectors.groupingBy(
                        one -> one.key().stratum().sex(), TreeMap::new, Collectors.toList()))
                .values();
    List<Chart> charts = new ArrayList<>();
    for (List<Indicators> set : sets) {
      List<Indicators> groups = fullestYear(set);
      if (groups.size() > 1) {
        ScheduleKey first = groups.get(0).key();
        charts.add(
            new Chart(
                "deaths-by-group",
                "Distribution of the age at death in "
                    + first.years()
                    + (onlySexes ? "" : ": " + first.stratum().sex().id()),
                DENSITY_CAPTION
                    + "1."
                    + (groups.size() > GROUPS_SHOWN ? " Seven of the groups are shown." : ""),
                densities(Chart.spread(groups, GROUPS_SHOWN), key -> key.stratum().toString())));
      }
    }
    return charts;
  }

  /** The latest of the years that have the most groups. */
  private static List<Indicators> fullestYear(List<Indicators> all) {
    return all.stream()
        .collect(Collectors.groupingBy(one -> one.key().year(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .reduce(List.of(), (best, year) -> year.size() >= best.size() ? year : best);
  }

  private static List<Panel> densities(List<Indicators> shown, Function<ScheduleKey, String> name) {
    double highest =
        shown.stream()
            .flatMap(
                one ->
                    one
                        .all()
                        .in(age -> age.start() >= Indicators.ADULT_AGE && !age.isOpen())
                        .deaths()
                        .stream())
            .mapToDouble(Indicators::density)
            .max()
            .orElse(1);
    List<Layer> lines = new ArrayList<>();
    for (Indicators one : shown) {
      List<AgesAtDeath.Deaths> deaths =
          one.all().deaths().stream().filter(at -> Indicators.density(at) <= highest).toList();
      String s10 =
          Double.isNaN(one.s10()) ? "" : String.format(Locale.ROOT, " (S10 %.1f)", one.s10());
      lines.add(
          Layer.Line.of(
              (name.apply(one.key()) + s10).strip(),
              Values.of(deaths, at -> at.row().age().position()),
              Values.of(deaths, Indicators::density)));
    }
    return List.of(new Panel("", Axis.AGE, Axis.linear("Density (per year)"), lines));
  }

  private static Chart overTime(Stratum stratum, List<Indicators> all) {
    int first = all.stream().mapToInt(Indicators::firstAge).min().orElseThrow();
    List<Indicators> series = all.stream().filter(one -> one.firstAge() == first).toList();
    BiFunction<String, ToDoubleFunction<Indicators>, Layer> line =
        (label, value) -> Layer.Line.overTime(label, series, Indicators::key, value);
    Axis time = Axis.of(stratum.timeline());
    return Chart.of(
        "summary-over-time",
        "Centre and spread of the age at death",
        stratum,
        "For those who reach age " + first + ". The mode is the highest peak after age 10.",
        List.of(
            new Panel(
                "Centre",
                time,
                Axis.AGE,
                List.of(
                    line.apply("Mean", one -> first + one.ex()),
                    line.apply("Median", one -> one.quantile(0.5)),
                    line.apply("Mode", Indicators::mode))),
            new Panel(
                "Spread",
                time,
                Axis.linear("Years"),
                List.of(
                    line.apply("Interquartile range", Indicators::interquartileRange),
                    line.apply("e-dagger", Indicators::yearsLost))),
            new Panel(
                "Relative spread",
                time,
                Axis.linear("Ratio to life expectancy"),
                List.of(
                    line.apply("Gini", Indicators::gini),
                    line.apply("Entropy", Indicators::entropy)))));
  }

  private static Chart records(List<Records> records) {
    Map<Stratum, List<Records>> strata = ScheduleKey.byStratum(records, Records::key);
    Function<ToDoubleFunction<Records>, List<Layer>> lines =
        value ->
            strata.entrySet().stream()
                .<Layer>map(
                    series ->
                        Layer.Line.overTime(
                            series.getKey().toString().split(", ", 2)[1],
                            series.getValue(),
                            Records::key,
                            value))
                .toList();
    Axis time = Axis.of(records.get(0).key().stratum().timeline());
    return new Chart(
        "records",
        "Records among the populations",
        "The best value of each year. A record can jump when a population enters or leaves the"
            + " data; the table records names the holders.",
        List.of(
            new Panel("Highest e0", time, Axis.linear("Years"), lines.apply(Records::highestE0)),
            new Panel("Lowest S10", time, Axis.linear("Years"), lines.apply(Records::lowestS10))));
  }
}
