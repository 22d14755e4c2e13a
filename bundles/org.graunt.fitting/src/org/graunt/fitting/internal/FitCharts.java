package org.graunt.fitting.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.YearSpan;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Parameter;

/** The charts of a law's fit: curves against the data, residuals, and parameters over time. */
public final class FitCharts {
  private static final int YEARS_SHOWN = 6;
  private static final double NORMAL_95 = 1.959963984540054;

  private FitCharts() {}

  public static List<Chart> of(String title, List<ScheduleFit> fits) {
    List<Chart> charts = new ArrayList<>();
    List<ScheduleFit> fitted = fits.stream().filter(fit -> fit.law().isPresent()).toList();
    ScheduleKey.byStratum(fitted, fit -> fit.schedule().key())
        .forEach(
            (stratum, series) -> {
              List<FittedLaw> laws = series.stream().flatMap(fit -> fit.law().stream()).toList();
              String parts =
                  laws.get(0).law().components().isEmpty()
                      ? ""
                      : ", with the components that add up to it";
              charts.add(
                  Chart.of(
                      "rates",
                      title + " and the observed rates",
                      stratum,
                      "Observed central death rates and the fitted law"
                          + parts
                          + ". Ages with no deaths cannot be drawn on a log scale.",
                      Chart.spread(series, YEARS_SHOWN).stream().map(FitCharts::rates).toList()));
              boolean alike = laws.stream().map(one -> one.theta().length).distinct().count() == 1;
              if (series.size() > 1 && alike) {
                charts.add(
                    Chart.of(
                        "parameters",
                        title + " parameters over time",
                        stratum,
                        "Estimates with 95% intervals from the Hessian, "
                            + (series.get(0).criterion().isQuasi()
                                ? "widened for overdispersion."
                                : "which allow for no misfit.")
                            + " An estimate that the data cannot determine is not drawn.",
                        IntStream.range(0, laws.get(0).theta().length)
                            .mapToObj(j -> parameter(laws, j))
                            .toList()));
              }
              charts.add(
                  Chart.of(
                      "residuals",
                      "Residuals of " + title,
                      stratum,
                      "Residuals under the objective "
                          + series.get(0).criterion().id()
                          + ". They are positive where more people died than the law says.",
                      List.of(residuals(series))));
            });
    return charts;
  }

  public static Chart of(String title, FittedLaw given) {
    List<AgeGroup> ages =
        IntStream.rangeClosed(0, 110).mapToObj(age -> AgeGroup.of(age, 1)).toList();
    return Chart.of(
        "rates",
        title + " hazard",
        given.key().stratum(),
        "The hazard at the given parameters.",
        List.of(
            new Panel(
                "", Axis.AGE, Axis.DEATH_RATE, curves(given, ages, Double.POSITIVE_INFINITY))));
  }

  private static Panel rates(ScheduleFit fit) {
    FittedLaw law = fit.law().orElseThrow();
    List<Cell> cells = fit.cells();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.Points.of(
            "Observed",
            Values.of(cells, cell -> position(law, cell.age())),
            Values.of(cells, Cell::rate)));
    layers.addAll(
        curves(
            law,
            law.ages(),
            cells.stream().mapToDouble(Cell::rate).filter(rate -> rate > 0).min().orElseThrow()));
    return new Panel(law.key().years().toString(), Axis.AGE, Axis.DEATH_RATE, layers);
  }

  /** The components are cut off a little below everything else, or they would set the scale. */
  private static List<Layer> curves(FittedLaw law, List<AgeGroup> ages, double lowestObserved) {
    Values x = Values.of(ages, age -> position(law, age));
    Values rates = Values.of(ages, law::rate);
    double floor = Math.min(lowestObserved, rates.stream().min().orElseThrow()) / 10;
    List<Layer> layers = new ArrayList<>();
    layers.add(Layer.Line.of(law.ages().isEmpty() ? "Hazard" : "Fitted", x, rates));
    List<String> names = law.law().components();
    for (int part = 0; part < names.size(); part++) {
      int index = part;
      Values hazards =
          Values.of(
              x.stream()
                  .map(age -> law.law().componentHazards(age, law.theta())[index])
                  .map(hazard -> hazard < floor ? Double.NaN : hazard)
                  .toArray());
      String name = names.get(part).replace('_', ' ');
      layers.add(
          new Layer.Line(
              name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1), x, hazards, true));
    }
    return layers;
  }

  private static double position(FittedLaw law, AgeGroup age) {
    return age.isSingleYear() ? law.agePoint().of(age.start()) : age.position();
  }

  private static Panel parameter(List<FittedLaw> laws, int j) {
    Parameter parameter = laws.get(0).law().parameters().get(j);
    ToDoubleFunction<FittedLaw> estimate = law -> law.isDetermined(j) ? law.theta()[j] : Double.NaN;
    DoubleFunction<Values> limit =
        z ->
            Values.of(
                laws,
                law ->
                    parameter.isPositive()
                        ? law.theta()[j] * Math.exp(z * law.standardError(j) / law.theta()[j])
                        : law.theta()[j] + z * law.standardError(j));
    Layer points =
        new Layer.Points(
            "",
            Values.of(laws, law -> law.key().year()),
            Values.of(laws, estimate),
            limit.apply(-NORMAL_95),
            limit.apply(NORMAL_95));
    return new Panel(
        parameter.name(),
        Axis.of(laws.get(0).key().stratum().timeline()),
        new Axis(
            parameter.description(), parameter.isPositive() ? Axis.Scale.LOG : Axis.Scale.LINEAR),
        List.of(points));
  }

  private static Panel residuals(List<ScheduleFit> series) {
    String label =
        series.get(0).criterion().objective().isLikelihood()
            ? "Deviance residual"
            : "Residual of the log rate";
    if (series.size() > YEARS_SHOWN) {
      return new Panel(
          "",
          Axis.of(series.get(0).schedule().key().stratum().timeline()),
          Axis.AGE,
          List.of(residualMap(label, series)));
    }
    List<Layer> layers = new ArrayList<>();
    for (ScheduleFit fit : series) {
      layers.add(
          Layer.Points.of(
              fit.schedule().key().years().toString(),
              Values.of(fit.schedule().ages(), AgeGroup::position),
              Values.of(fit.cells().size(), fit::residual)));
    }
    return new Panel("", Axis.AGE, Axis.linear(label), layers);
  }

  private static Layer residualMap(String label, List<ScheduleFit> series) {
    List<AgeGroup> ages = series.get(0).schedule().ages();
    List<YearSpan> years = series.stream().map(fit -> fit.schedule().key().years()).toList();
    boolean tiled =
        series.stream().allMatch(fit -> fit.schedule().ages().equals(ages))
            && IntStream.range(1, ages.size())
                .allMatch(i -> ages.get(i).start() == ages.get(i - 1).end())
            && IntStream.range(1, years.size())
                .allMatch(t -> years.get(t).first() == years.get(t - 1).last() + 1);
    if (!tiled) {
      return Layer.HeatMap.lexis(label, residualsByYear(series), Layer.Colouring.DIFFERENCE);
    }
    // The usual case needs no search for each cell's place.
    AgeGroup oldest = ages.get(ages.size() - 1);
    double top = oldest.isOpen() ? oldest.start() + 1 : oldest.end();
    return new Layer.HeatMap(
        label,
        Values.of(
            years.size() + 1, t -> t == 0 ? years.get(0).first() : years.get(t - 1).last() + 1),
        Values.of(ages.size() + 1, i -> i < ages.size() ? ages.get(i).start() : top),
        Values.of(
            years.size() * ages.size(), i -> series.get(i / ages.size()).residual(i % ages.size())),
        Layer.Colouring.DIFFERENCE);
  }

  private static Map<YearSpan, Map<AgeGroup, Double>> residualsByYear(List<ScheduleFit> series) {
    Map<YearSpan, Map<AgeGroup, Double>> surface = new LinkedHashMap<>();
    for (ScheduleFit fit : series) {
      Map<AgeGroup, Double> residuals = new LinkedHashMap<>();
      for (int i = 0; i < fit.cells().size(); i++) {
        residuals.put(fit.cells().get(i).age(), fit.residual(i));
      }
      surface.put(fit.schedule().key().years(), residuals);
    }
    return surface;
  }
}
