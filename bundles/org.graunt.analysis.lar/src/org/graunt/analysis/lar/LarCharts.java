package org.graunt.analysis.lar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.graunt.aging.AgingRate;
import org.graunt.aging.ByCause;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.option.Ranges;

/** The aging rate by age, with a panel for each cause, and its peak over time. */
final class LarCharts {
  private static final int YEARS_SHOWN = 5;

  /** Childhood's rates and the noise of extreme ages would dwarf the pattern between these. */
  private static final int FIRST_AGE = 30;

  private static final int LAST_AGE = 100;

  /** A rate is left out if its standard error is above this, and above twice its series' median. */
  private static final double VAGUE = 0.025;

  private LarCharts() {}

  static List<Chart> of(List<Profile> profiles, Ranges peakAges, boolean adjusted) {
    List<Chart> charts = new ArrayList<>();
    ScheduleKey.byStratum(profiles, profile -> ByCause.people(profile.key()))
        .forEach(
            (people, all) -> {
              Collection<List<Profile>> causes = ScheduleKey.byStratum(all, Profile::key).values();
              boolean withLaws = all.stream().anyMatch(one -> one.law().isPresent());
              charts.add(
                  Chart.of(
                      "lar",
                      adjusted ? "Aging rate adjusted for the time trend" : "Life-table aging rate",
                      people,
                      caption(all.get(0), all.size() == causes.size(), withLaws),
                      causes.stream().map(series -> byAge(series, withLaws)).toList()));
              if (causes.stream().anyMatch(series -> hasSeveralPeaks(series, peakAges))) {
                charts.add(
                    Chart.of(
                        "peak-age",
                        "Age at which the aging rate peaks",
                        people,
                        "The age of the highest rate at ages "
                            + peakAges
                            + ", if it is not at either end. Bars span the ages whose rates are"
                            + " within two standard errors of the highest.",
                        causes.stream().map(series -> overTime(series, peakAges)).toList()));
              }
            });
    return charts;
  }

  private static String caption(Profile first, boolean alone, boolean withLaws) {
    if (!first.isObserved()) {
      return "The law's d ln mu / dx at adult ages. Where it falls, mortality decelerates.";
    }
    return "The relative rise of the death rate with age. Where it falls, mortality decelerates."
        + (alone ? " Bars are two standard errors." : "")
        + (first.needsSmoothing() && !alone ? " Observed rates are moving averages." : "")
        + (withLaws && !alone ? " Points are observed, and lines are the fitted law's." : "")
        + " The table also has the youngest and oldest ages and the least certain rates.";
  }

  private static Panel byAge(List<Profile> series, boolean withLaws) {
    Profile first = series.get(0);
    List<Layer> layers = series.size() == 1 ? detail(first) : comparison(series, withLaws);
    return new Panel(ByCause.causeOf(first.key()), Axis.AGE, AgingRate.AXIS, layers);
  }

  private static List<Layer> detail(Profile profile) {
    if (!profile.isObserved()) {
      return List.of(AgingRate.line("", legible(profile.rates())));
    }
    List<Layer> layers = new ArrayList<>();
    layers.add(
        AgingRate.pointsWithErrors("Observed, " + profile.key().label(), legible(profile.rates())));
    if (profile.needsSmoothing()) {
      layers.add(AgingRate.line("Moving average", legible(profile.smooth())));
    }
    profile
        .law()
        .ifPresent(law -> layers.add(AgingRate.line("Fitted law", legible(LawRates.yearly(law)))));
    return layers;
  }

  private static List<Layer> comparison(List<Profile> series, boolean withLaws) {
    // The first and last cohorts are seen at only a few ages.
    int longest = series.stream().mapToInt(LarCharts::adultRates).max().orElseThrow();
    List<Profile> worthDrawing =
        series.size() <= YEARS_SHOWN
            ? series
            : series.stream().filter(one -> 2 * adultRates(one) >= longest).toList();
    List<Layer> layers = new ArrayList<>();
    for (Profile profile : Chart.spread(worthDrawing, YEARS_SHOWN)) {
      String label = profile.key().label();
      List<AgingRate> pattern = legible(profile.pattern());
      profile
          .law()
          .ifPresent(law -> layers.add(AgingRate.line(label, legible(LawRates.yearly(law)))));
      layers.add(withLaws ? AgingRate.points(label, pattern) : AgingRate.line(label, pattern));
    }
    return layers;
  }

  private static int adultRates(Profile profile) {
    return (int) profile.rates().stream().filter(LarCharts::isAdult).count();
  }

  private static boolean isAdult(AgingRate rate) {
    return rate.age() >= FIRST_AGE && rate.age() <= LAST_AGE;
  }

  private static List<AgingRate> legible(List<AgingRate> rates) {
    List<AgingRate> adult = rates.stream().filter(LarCharts::isAdult).toList();
    List<AgingRate> shown = 3 * adult.size() < rates.size() ? rates : adult;
    double[] errors =
        shown.stream()
            .mapToDouble(AgingRate::standardError)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double limit = errors.length == 0 ? VAGUE : Math.max(VAGUE, 2 * errors[errors.length / 2]);
    return shown.stream()
        .map(rate -> rate.standardError() > limit ? AgingRate.unknownAt(rate.age()) : rate)
        .toList();
  }

  private static boolean hasSeveralPeaks(List<Profile> series, Ranges ages) {
    return series.stream()
            .flatMap(one -> one.observedPeak(ages).stream())
            .filter(peak -> peak.shape() == Peak.Shape.PEAK)
            .count()
        > 1;
  }

  private static Panel overTime(List<Profile> series, Ranges ages) {
    List<Optional<Peak>> peaks =
        series.stream().map(profile -> profile.observedPeak(ages)).toList();
    Values years = Values.of(series, profile -> profile.key().year());
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Layer.Points(
            "Observed",
            years,
            values(peaks, Peak::age),
            values(peaks, Peak::plausibleFrom),
            values(peaks, Peak::plausibleTo)));
    if (series.stream().anyMatch(profile -> profile.law().isPresent())) {
      layers.add(
          Layer.Line.overTime(
              "Fitted law",
              series,
              Profile::key,
              profile -> profile.lawPeak(ages).map(Peak::interpolatedAge).orElse(Double.NaN)));
    }
    ScheduleKey key = series.get(0).key();
    return new Panel(ByCause.causeOf(key), Axis.of(key.stratum().timeline()), Axis.AGE, layers);
  }

  private static Values values(List<Optional<Peak>> peaks, Function<Peak, Double> valueOf) {
    return Values.of(peaks, peak -> peak.map(valueOf).orElse(Double.NaN));
  }
}
