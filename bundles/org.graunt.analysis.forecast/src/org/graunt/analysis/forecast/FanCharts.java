package org.graunt.analysis.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Timeline;
import org.graunt.core.surface.CohortEffects;
import org.graunt.core.surface.FittedSurface;
import org.graunt.surface.projection.Indicator;
import org.graunt.surface.projection.Projection;
import org.graunt.surface.projection.Spread;

/** The past, and the percentiles of the future. */
final class FanCharts {
  private static final String OBSERVED = "Observed";

  private final PeriodForecast forecast;
  private final Projection projection;
  private final String interval;

  private FanCharts(PeriodForecast forecast) {
    this.forecast = forecast;
    projection = forecast.projection();
    interval = forecast.simulation().intervalLabel();
  }

  static List<Chart> of(PeriodForecast forecast) {
    FanCharts charts = new FanCharts(forecast);
    return Stream.concat(
            IntStream.range(0, forecast.projection().indicators().size())
                .mapToObj(charts::indicator),
            Stream.of(charts.rates(), charts.terms()))
        .toList();
  }

  private Chart indicator(int position) {
    Indicator indicator = projection.indicators().get(position);
    double start = indicator.of(forecast.centralTable(0));
    List<Layer> layers =
        fan(
            years(),
            step ->
                step == 0
                    ? Spread.at(start)
                    : forecast.outlooks().get(step - 1).indicators().get(position));
    layers.add(
        Layer.Line.overTime(
            OBSERVED,
            forecast.past(),
            key -> key,
            key -> forecast.history().value(key, indicator)));
    return Chart.of(
        "fan-" + indicator.id(),
        indicator.title(),
        forecast.stratum(),
        "Observed values, and the forecast from its jump-off. "
            + howToRead()
            + " After Tuljapurkar and Edwards, Figure 4.",
        List.of(
            new Panel(
                "",
                Axis.of(Timeline.PERIOD),
                Axis.linear(
                    (indicator.isSpread() ? "Standard deviation " : "")
                        + indicator.id()
                        + " (years)"),
                layers)));
  }

  private Chart rates() {
    List<AgeGroup> ages = forecast.ages();
    Values positions = Values.of(ages, AgeGroup::position);
    List<Layer> layers = fan(positions, forecast.last().rates()::get);
    layers.add(
        Layer.Points.of(
            OBSERVED + " in " + forecast.jumpOff().years(),
            positions,
            Values.of(ages, age -> forecast.history().rate(forecast.jumpOff(), age))));
    return Chart.of(
        "rates",
        "Death rates in " + forecast.last().key().years(),
        forecast.stratum(),
        "The model's rates in the last period of the forecast. " + howToRead(),
        List.of(new Panel("", Axis.AGE, Axis.DEATH_RATE, layers)));
  }

  private Chart terms() {
    FittedSurface surface = projection.surface();
    List<String> names = surface.indexNames();
    List<Integer> periods = IntStream.range(0, surface.periods().size()).boxed().toList();
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      int index = i;
      List<Layer> layers = fan(years(), step -> forecast.index(step, index));
      layers.add(
          Layer.Line.overTime(
              "Fitted", periods, surface.periods()::get, t -> surface.indexes(t)[index]));
      panels.add(
          new Panel(names.get(i), Axis.of(Timeline.PERIOD), Axis.linear(names.get(i)), layers));
    }
    surface.cohortEffects().ifPresent(effects -> panels.add(cohortEffects(effects)));
    return Chart.of(
        "indexes",
        "Projected terms",
        forecast.stratum(),
        "The terms that the forecast carries forward. " + howToRead(),
        panels);
  }

  private Panel cohortEffects(CohortEffects effects) {
    List<Integer> known = effects.byCohort().keySet().stream().sorted().toList();
    List<Integer> later =
        Stream.concat(
                Stream.of(known.get(known.size() - 1)),
                projection.projectedCohorts(forecast.steps()).stream())
            .toList();
    List<Layer> layers =
        fan(Values.of(later, cohort -> cohort), c -> forecast.cohortEffect(later.get(c)));
    layers.add(
        Layer.Line.of(
            "Fitted",
            Values.of(known, cohort -> cohort),
            Values.of(known, effects.byCohort()::get)));
    return new Panel("Cohort effect", Axis.of(Timeline.COHORT), Axis.linear("g"), layers);
  }

  private Values years() {
    return Values.of(forecast.steps() + 1, step -> projection.period(step).year());
  }

  /** The bands share a label, and so a colour, which deepens where they overlap. */
  private List<Layer> fan(Values across, IntFunction<Spread> spreadAt) {
    List<Spread> spreads = IntStream.range(0, across.size()).mapToObj(spreadAt).toList();
    String label = "Forecast: median, 50%, 80% and " + interval;
    return new ArrayList<>(
        List.of(
            new Layer.Band(
                label,
                across,
                Values.of(spreads, Spread::lower),
                Values.of(spreads, Spread::upper)),
            new Layer.Band(
                label, across, Values.of(spreads, Spread::p10), Values.of(spreads, Spread::p90)),
            new Layer.Band(
                label, across, Values.of(spreads, Spread::p25), Values.of(spreads, Spread::p75)),
            new Layer.Line(label, across, Values.of(spreads, Spread::median), true)));
  }

  private String howToRead() {
    return "The dashed line is the median, and the bands hold 50%, 80% and "
        + interval
        + " of the paths.";
  }
}
