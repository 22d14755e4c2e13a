package org.graunt.model.twoprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.graunt.core.data.Stratum;

/** The charts of {@link VitalityPaths}, with a panel for each of a few years. */
final class SimulationCharts {

  private static final int YEARS_SHOWN = 4;
  private static final int POOLED_AGES = 5;

  /** A rate from fewer deaths is mostly noise, and would set the scale. */
  private static final int FEWEST_DEATHS = 10;

  private SimulationCharts() {}

  static List<Chart> of(Stratum stratum, List<Simulation> series) {
    List<Simulation> shown = Chart.spread(series, YEARS_SHOWN);
    return List.of(
        Chart.of(
            "paths",
            "Simulated paths of vitality",
            stratum,
            "Each line is one simulated life. It ends when vitality reaches zero, or when a"
                + " challenge, drawn upright from zero, exceeds it. Dots are challenges that were"
                + " survived. After Li and Yang, Figure 3.",
            shown.stream().map(SimulationCharts::paths).toList()),
        Chart.of(
            "rates",
            "The process and the law",
            stratum,
            "Dots are the death rates of the simulated people, at the ages with at least ten such"
                + " deaths. Lines are the law's two terms at the same parameters.",
            shown.stream().map(SimulationCharts::rates).toList()),
        Chart.of(
            "approximation",
            "Error of the extrinsic approximation",
            stratum,
            "The simulated extrinsic rate over that of equation S8, in five-year groups with at"
                + " least ten such deaths, with 95% Monte Carlo intervals.",
            shown.stream().map(SimulationCharts::approximation).toList()));
  }

  private static Panel paths(Simulation simulation) {
    List<Layer> layers = new ArrayList<>();
    List<Life.Moment> gap = List.of(new Life.Moment(Double.NaN, Double.NaN, Double.NaN));
    for (Part part : Part.values()) {
      List<Life.Moment> joined =
          simulation.paths().stream()
              .filter(path -> path.cause().equals(Optional.of(part)))
              .flatMap(path -> Stream.concat(path.moments().stream(), gap.stream()))
              .toList();
      layers.add(
          Layer.Line.of(
              part.label() + " death",
              Values.of(joined, Life.Moment::age),
              Values.of(joined, Life.Moment::vitality)));
    }
    List<Life.Moment> moments =
        simulation.paths().stream().flatMap(path -> path.moments().stream()).toList();
    List<Life.Moment> fatal =
        moments.stream().filter(at -> at.challenge() > at.vitality()).toList();
    List<Life.Moment> survived =
        moments.stream().filter(at -> at.challenge() <= at.vitality()).toList();
    layers.add(
        Layer.Line.of(
            "Fatal challenge",
            Values.of(
                fatal.stream()
                    .flatMapToDouble(at -> DoubleStream.of(at.age(), at.age(), Double.NaN))
                    .toArray()),
            Values.of(
                fatal.stream()
                    .flatMapToDouble(at -> DoubleStream.of(0, at.challenge(), Double.NaN))
                    .toArray())));
    layers.add(
        Layer.Points.of(
            "Challenge survived",
            Values.of(survived, Life.Moment::age),
            Values.of(survived, Life.Moment::challenge)));
    return new Panel(
        simulation.key().label(), Axis.AGE, Axis.linear("Vitality, and size of challenge"), layers);
  }

  private static Panel rates(Simulation simulation) {
    List<Layer> layers = new ArrayList<>();
    for (Part part : Part.values()) {
      List<Integer> ages = agesWithDeaths(simulation, part, 1);
      Values x = Values.of(ages, age -> age + 0.5);
      layers.add(
          Layer.Points.of(
              part.label(),
              x,
              Values.of(ages, age -> simulation.process().rate(part, age).value())));
      layers.add(
          Layer.Line.of(part.label(), x, Values.of(ages, age -> simulation.lawRate(part, age))));
    }
    return new Panel(simulation.key().label(), Axis.AGE, Axis.DEATH_RATE, layers);
  }

  private static Panel approximation(Simulation simulation) {
    List<Integer> ages = agesWithDeaths(simulation, Part.EXTRINSIC, POOLED_AGES);
    Values x = Values.of(ages, age -> age + POOLED_AGES / 2.0);
    List<Measured> ratios =
        ages.stream().map(age -> simulation.ratio(Part.EXTRINSIC, age, age + POOLED_AGES)).toList();
    return new Panel(
        simulation.key().label(),
        Axis.AGE,
        Axis.linear("Process over approximation"),
        List.of(
            Measured.points("Simulated", x, ratios),
            new Layer.Line("No error", x, Values.of(ages, age -> 1), true)));
  }

  private static List<Integer> agesWithDeaths(Simulation simulation, Part part, int width) {
    return IntStream.iterate(0, age -> age < Life.HORIZON, age -> age + width)
        .filter(age -> simulation.process().deaths(part, age, age + width) >= FEWEST_DEATHS)
        .filter(age -> simulation.lawRate(part, age + width - 1) > 0)
        .boxed()
        .toList();
  }
}
