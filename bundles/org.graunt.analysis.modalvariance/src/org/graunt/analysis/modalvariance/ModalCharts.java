package org.graunt.analysis.modalvariance;

import java.util.ArrayList;
import java.util.List;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Stratum;

/** The charts of one stratum. */
final class ModalCharts {
  private static final int LINES_SHOWN = 4;
  private static final Axis SD = Axis.linear("Standard deviation (years)");
  private static final String EXACT = "Exact";
  private static final String MODAL = "From the curvature at the mode";

  private ModalCharts() {}

  /** The spreads are in order of time, and within a year in order of frailty. */
  static List<Chart> of(Stratum stratum, List<Spread> spreads) {
    Spread last = spreads.get(spreads.size() - 1);
    List<Spread> lastYear = spreads.stream().filter(one -> one.key().equals(last.key())).toList();
    List<Spread> series =
        spreads.stream()
            .filter(one -> Double.compare(one.frailtyVariance(), last.frailtyVariance()) == 0)
            .toList();
    List<Chart> charts = new ArrayList<>();
    charts.add(
        Chart.of(
            "density",
            "Deaths and their normal approximation",
            stratum,
            "The density of deaths of those who reach age "
                + last.firstAge()
                + ", and the normal curve with the same height and curvature at the mode.",
            Chart.spread(lastYear.size() > 1 ? lastYear : series, LINES_SHOWN).stream()
                .map(ModalCharts::density)
                .toList()));
    if (series.size() > 1) {
      charts.add(
          Chart.of(
              "spread-over-time",
              "Exact and modal spread over time",
              stratum,
              "The exact standard deviation is that of the age at death of those who reach "
                  + last.firstAge()
                  + ".",
              List.of(
                  new Panel(
                      frailtyOf(last),
                      Axis.of(stratum.timeline()),
                      SD,
                      List.of(
                          Layer.Line.overTime(EXACT, series, Spread::key, Spread::exactSd),
                          Layer.Line.overTime(MODAL, series, Spread::key, Spread::modalSd))))));
    }
    if (lastYear.size() > 1) {
      Values variances = Values.of(lastYear, Spread::frailtyVariance);
      charts.add(
          Chart.of(
              "spread-by-frailty",
              "Exact and modal spread by frailty",
              stratum,
              "The spread of the age at death as frailty varies more, with the baseline unchanged.",
              List.of(
                  new Panel(
                      last.key().label(),
                      Axis.linear("Variance of frailty"),
                      SD,
                      List.of(
                          Layer.Line.of(EXACT, variances, Values.of(lastYear, Spread::exactSd)),
                          Layer.Line.of(
                              MODAL, variances, Values.of(lastYear, Spread::modalSd)))))));
    }
    return charts;
  }

  private static Panel density(Spread spread) {
    Values ages = Values.of(spread.density().size(), i -> spread.firstAge() + i + 0.5);
    Peak mode = spread.mode();
    return new Panel(
        (spread.key().label() + "  " + frailtyOf(spread)).strip(),
        Axis.AGE,
        Axis.linear("Density (per year)"),
        List.of(
            Layer.Line.of(EXACT, ages, spread.density()),
            new Layer.Line(
                MODAL, ages, Values.of(ages.size(), i -> mode.normalDensity(ages.get(i))), true)));
  }

  private static String frailtyOf(Spread spread) {
    return spread.frailtyVariance() > 0 ? "Variance of frailty " + spread.frailtyVariance() : "";
  }
}
